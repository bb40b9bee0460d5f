/** The result of a model fit as words, JSON and a web page. */
package foaf.study.fit;
