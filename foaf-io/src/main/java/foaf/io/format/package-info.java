/** Reads and writes network files, and reads columns of counts. Start at {@link foaf.io.format.Formats}. */
package foaf.io.format;
