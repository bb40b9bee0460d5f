/** The values at which a rule is checked, and the outcome at each. */
package foaf.study.check;
