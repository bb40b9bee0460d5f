/** Exact measures of one network, and the means and tables that pool them over many. */
package foaf.stats;
