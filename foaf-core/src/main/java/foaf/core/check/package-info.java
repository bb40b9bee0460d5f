/** The tests of a rule's contract, behind {@link foaf.core.RuleCheck}. Not exported. */
package foaf.core.check;
