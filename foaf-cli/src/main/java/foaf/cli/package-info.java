/** The command line's entry point. */
package foaf.cli;
