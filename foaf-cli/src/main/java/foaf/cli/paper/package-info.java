/** The figures of the paper, as a front for {@link foaf.study.Paper}. */
package foaf.cli.paper;
