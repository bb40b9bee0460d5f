/** The figures of the paper and some beyond it, and the folder that holds them. */
package foaf.study.figures;
