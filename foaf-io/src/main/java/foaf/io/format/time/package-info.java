/** Times as files spell them: numbers and dates, read and written without the machine's zone or locale. */
package foaf.io.format.time;
