package foaf.spark;

import foaf.core.BadInputException;
import foaf.core.Runner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/** Starts Spark in this JVM, sends the code to the executors, and waits until one of them has answered. */
final class Driver {
    static final String WAIT_SETTING = "spark.foaf.executorWait";
    private static final String LOOPBACK = "127.0.0.1";

    static Runner connect(MasterAddress master, List<Path> jars, ClassLoader loader) {
        boolean loopback = master.probe();
        DriverLog.silence();
        SparkConf settings = settings(master, loopback);
        Duration wait = executorWait(settings);
        JavaSparkContext spark = start(master, settings);
        Runner runner = new SparkRunner(spark, loader, wait);
        try {
            sendJars(spark, jars);
            runner.run(1, 0, index -> index, result -> {});
            return runner;
        } catch (RuntimeException e) {
            boolean rejected = spark.sc().isStopped();
            runner.close();
            if (rejected) {
                throw notStarted(master, "the master did not answer, or ended the application", e);
            }
            throw e instanceof UncheckedIOException ? new BadInputException(firstLine(e), e) : e;
        }
    }

    /** Spark's messages go on to a whole stack trace, so only the first line is shown. */
    static String firstLine(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .lines()
                .findFirst()
                .orElse("no reason given");
    }

    private static SparkConf settings(MasterAddress master, boolean loopback) {
        SparkConf settings = new SparkConf()
                .setMaster(master.url())
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "foaf")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // A long study is many small Spark jobs, and the driver would keep a record of a thousand.
                .setIfMissing("spark.ui.retainedJobs", "50")
                .setIfMissing("spark.ui.retainedStages", "50");
        if (loopback && !settings.contains("spark.driver.host")) {
            settings.set("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        return settings;
    }

    private static Duration executorWait(SparkConf settings) {
        String advice = WAIT_SETTING + " must be a time of a second or more, such as 90s or 2h, not '"
                + settings.get(WAIT_SETTING, "") + "'";
        try {
            long seconds = settings.getTimeAsSeconds(WAIT_SETTING, "60s");
            if (seconds > 0) {
                return Duration.ofSeconds(seconds);
            }
        } catch (IllegalArgumentException e) {
            throw new BadInputException(advice, e);
        }
        throw new BadInputException(advice);
    }

    private static JavaSparkContext start(MasterAddress master, SparkConf settings) {
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            throw notStarted(master, firstLine(e), e);
        }
    }

    private static BadInputException notStarted(MasterAddress master, String reason, Exception cause) {
        String advice = master.standalone().isEmpty()
                ? ""
                : "; check that this is the master's own port (usually 7077) and that it runs Spark "
                        + org.apache.spark.package$.MODULE$.SPARK_VERSION();
        return new BadInputException("Spark did not start on " + master.url() + " (" + reason + ")" + advice, cause);
    }

    /** Spark serves jars by their file names and drops a second of the same name, so each is copied to a new one. */
    private static void sendJars(JavaSparkContext spark, List<Path> jars) {
        Path folder = Path.of(SparkFiles.getRootDirectory());
        try {
            Path own = Path.of(Driver.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            // spark-submit has sent this jar already, and a local master shares this JVM's classes.
            boolean send =
                    !spark.isLocal() && spark.jars().stream().noneMatch(jar -> jar.endsWith("/" + own.getFileName()));
            List<Path> all = send ? Stream.concat(Stream.of(own), jars.stream()).toList() : jars;
            for (int i = 0; i < all.size(); i++) {
                if (!Files.isRegularFile(all.get(i))) {
                    throw new BadInputException(
                            "cannot send " + all.get(i) + " to the executors: it is not a jar file");
                }
                spark.addJar(Files.copy(all.get(i), folder.resolve("foaf-" + i + ".jar"))
                        .toUri()
                        .toString());
            }
        } catch (IOException | URISyntaxException e) {
            throw new BadInputException("cannot send the jars to the executors: " + e, e);
        }
    }
}
