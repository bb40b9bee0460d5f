/**
 * Runs a {@link foaf.core.Job} on Apache Spark, with the same results in the same order as on local threads. Start
 * from {@link foaf.spark.SparkCluster}, or install {@link foaf.spark.SparkModule} in Guice.
 */
@NullMarked
package foaf.spark;

import org.jspecify.annotations.NullMarked;
