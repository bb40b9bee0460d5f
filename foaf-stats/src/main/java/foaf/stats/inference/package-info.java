/** Tests and estimates with their errors: power-law tails, the paper's triangle test, and clustering. */
package foaf.stats.inference;
