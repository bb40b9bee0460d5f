/** Estimates, tests and ranks growth rules against an observed network. Start from {@link foaf.stats.fit.ModelFit}. */
package foaf.stats.fit;
