/** The formats that have a specification, each with its signature, reader and writer. Not exported. */
package foaf.io.format.syntax;
