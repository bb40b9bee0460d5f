/** What the readers of tables share: rows, cells, a sample of them, and the words of headers. Not exported. */
package foaf.io.format.cells;
