/** Replicates on the threads of this JVM. Not exported. {@link foaf.core.Runner} is its front. */
package foaf.core.runner;
