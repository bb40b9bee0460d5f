/** What all readers fill and all writers draw on: the network in the making, and its names. Not exported. */
package foaf.io.format.graph;
