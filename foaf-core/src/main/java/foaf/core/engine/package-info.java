/**
 * Grows networks by sampling: the engine, its implementation of {@link foaf.core.Step}, and its random numbers. Not
 * exported; {@link foaf.core.Growth} is the public entry point. It builds on the packages storage and contract.
 *
 * <p>Each step adds one vertex, the newcomer, and is numbered by it. In names, "friend" means neighbour. A vertex's
 * "slot" is the fixed-size record that holds its degree and first neighbours, and its "block" holds the rest; see
 * {@link foaf.core.storage.SlotAdjacency}.
 */
package foaf.core.engine;
