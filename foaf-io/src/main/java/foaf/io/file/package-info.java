/** The temporary files behind {@link foaf.io.WholeFile}. Not exported. */
package foaf.io.file;
