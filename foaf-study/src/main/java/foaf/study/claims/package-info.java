/** The quantitative statements of the paper, each tested by computation. */
package foaf.study.claims;
