/** The formats with no specification, whose layout is told from their first rows: lists and tables. Not exported. */
package foaf.io.format.table;
