package foaf.spark;

import com.google.inject.Inject;
import foaf.core.Cluster;
import foaf.core.Runner;
import java.nio.file.Path;
import java.util.List;

/**
 * Apache Spark as a {@link Cluster}. The master is {@code local}, {@code local[THREADS]}, {@code spark://HOST:PORT}, or
 * {@code submit} for the one that {@code spark-submit} was given.
 *
 * <p>Spark's settings come from the system properties {@code spark.*}. One more, {@code spark.foaf.executorWait}, says
 * how long to go without any executor before giving up (60s by default). The executors are sent the jar that holds
 * this class, which should be {@code foaf-spark.jar}, and the given jars. Spark allows one open runner in a JVM.
 */
public final class SparkCluster implements Cluster {
    @Inject
    public SparkCluster() {}

    /**
     * Starts Spark, and waits until an executor has answered. The caller closes the runner.
     *
     * <p>Besides what a job throws, the runner throws {@link java.io.UncheckedIOException} if the cluster fails,
     * {@link foaf.core.BadInputException} if a job or result cannot be serialized, and
     * {@link foaf.core.TooLargeException} if an executor runs out of memory.
     *
     * @throws foaf.core.BadInputException if the master is malformed or cannot be reached, Spark is missing or built
     *     with the wrong Scala, a jar cannot be sent, or no executor starts in time
     */
    @Override
    public Runner connect(String master, List<Path> jars, ClassLoader loader) {
        MasterAddress checked = MasterAddress.of(master, System.getProperty("spark.master"));
        SparkBuild.requireSupported();
        return Driver.connect(checked, jars, loader);
    }
}
