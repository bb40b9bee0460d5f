/**
 * Growth by sampling: the engine, its {@link foaf.core.Step} and its random numbers. Not exported. It builds on storage
 * and contract, and {@link foaf.core.Growth} is its front.
 */
package foaf.core.engine;
