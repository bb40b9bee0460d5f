/** Many runs of a rule over a grid of parameters and sizes, summarised point by point. */
package foaf.stats.ensemble;
