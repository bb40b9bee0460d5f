/** Joins ensembles to run folders, theory and charts, for the commands simulate and merge. */
package foaf.cli.study;
