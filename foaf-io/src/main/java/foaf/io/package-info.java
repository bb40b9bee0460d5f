/** Tables, JSON, and files that are written whole or not at all. */
package foaf.io;
