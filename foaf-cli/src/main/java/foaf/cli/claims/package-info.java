/** The tested statements of the paper, as a facade for {@link foaf.study.Paper}. */
package foaf.cli.claims;
