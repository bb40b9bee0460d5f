/**
 * The tests of a rule's contract. Not exported. It builds on engine, exact and contract, and {@link foaf.core.RuleCheck} is its
 * front.
 */
package foaf.core.check;
