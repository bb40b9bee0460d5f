/** The built-in rules, and the catalogue that finds a rule by its name. */
package foaf.core.rules;
