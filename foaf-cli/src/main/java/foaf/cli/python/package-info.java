/** The Java side of the Python package, which finds it on the class path. It is no API, and changes with that package. */
package foaf.cli.python;
