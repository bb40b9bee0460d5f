/** The tables and the text of the triangle limit for a fixed nq. */
package foaf.study.triangles;
