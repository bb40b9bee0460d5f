/**
 * The formats with no specification, whose layout is detected from their first rows: lists and tables. Not exported.
 */
package foaf.io.format.table;
