/** Bytes to lines and back: unpacking, decoding, limits and buffered output. Not exported. */
package foaf.io.format.text;
