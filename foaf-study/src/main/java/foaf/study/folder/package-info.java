/** Tells which kind of result a folder holds, so that no result overwrites another. */
package foaf.study.folder;
