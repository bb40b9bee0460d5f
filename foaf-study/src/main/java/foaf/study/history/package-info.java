/** The words, tables and pictures of the analysis of a history. */
package foaf.study.history;
