/** Tables, JSON, files that are written whole or not at all, and the spelling of options in messages. */
package foaf.io;
