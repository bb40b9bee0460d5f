/** Progress counting and text layout that the reports share. */
package foaf.study.support;
