/** Tables and pictures of degrees, for one network and under an exact distribution. */
package foaf.study.measure;
