/**
 * Exact laws by enumerating a rule's choices. Not exported. It builds on storage and contract, and {@link
 * foaf.core.ExactLaw} is its front. It shares no choice with the engine, so that their agreement tests both.
 */
package foaf.core.exact;
