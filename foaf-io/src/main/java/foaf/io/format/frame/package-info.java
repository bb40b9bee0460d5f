/** Tables that need no parsing: a DataFrame from Python, or the edges of a graph with their attributes. */
package foaf.io.format.frame;
