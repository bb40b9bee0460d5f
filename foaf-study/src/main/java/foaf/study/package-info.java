/** What the commands do, as a library: studies and their run folders, theory, measures, tests, fits and the paper. */
package foaf.study;
