/**
 * How a network is held in memory, and what builds, copies and views it. Not exported. It knows nothing of rules, and
 * uses no other hidden package. Every network ends as an {@link foaf.core.storage.Adjacency}, whatever it was grown in.
 */
package foaf.core.storage;
