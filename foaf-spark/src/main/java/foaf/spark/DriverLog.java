package foaf.spark;

import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.spark.SparkConf;

/** Spark logs every task, and errors that it recovers from. None of that is for a user who has not asked for it. */
final class DriverLog {
    /** Spark's context. Log4j holds it weakly, so a garbage collection could otherwise turn the log on again. */
    private static final Object CONTEXT = LogManager.getContext(SparkConf.class.getClassLoader(), false);

    /** Turns the driver's log off, unless the user has set up Log4j. */
    static void silence() {
        boolean chosen = Stream.of("log4j2.configurationFile", "log4j.configurationFile")
                        .anyMatch(key -> System.getProperty(key) != null)
                || Stream.of("/log4j2.properties", "/log4j2.xml")
                        .anyMatch(name -> DriverLog.class.getResource(name) != null);
        if (!chosen && CONTEXT instanceof LoggerContext context) {
            // Under spark-submit, Spark loads its default configuration when it first logs.
            // Make it do so now, so that ours replaces it.
            new SparkConf(false).initializeLogIfNecessary(false, true);
            context.setConfigLocation(
                    URI.create(Objects.requireNonNull(DriverLog.class.getResource("silent-log4j2.properties"))
                            .toString()));
        }
    }
}
