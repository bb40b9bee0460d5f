/** Reads a column of numbers, or a table of values and counts. Not exported. */
package foaf.io.format.values;
