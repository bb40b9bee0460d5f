/** Lists and tables, which have no specification. Their first rows tell their layout. Not exported. */
package foaf.io.format.table;
