/**
 * What every reader of a table shares: its rows and cells, a sample of them, and the words of headers. Not exported.
 */
package foaf.io.format.cells;
