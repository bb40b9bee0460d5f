/** What all readers and writers share: building a network with its vertex names, and writing one. Not exported. */
package foaf.io.format.graph;
