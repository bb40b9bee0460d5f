/** The quantitative statements of the paper, each tested by computation. Start from {@link foaf.cli.claims.Claims}. */
package foaf.cli.claims;
