/** Progress counting, text layout and small numerics that the reports share. */
package foaf.study.support;
