/** The figures of the paper and some beyond it, and the folder of pictures, tables and report that holds them. */
package foaf.cli.paper;
