/** The tested statements of the paper, as a front for {@link foaf.study.Paper}. */
package foaf.cli.claims;
