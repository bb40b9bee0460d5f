package foaf.spark;

import foaf.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Checks the Spark on the class path by its resources, since a class of the wrong build would throw an Error. */
final class SparkBuild {
    private static final String SCALA = "2.13";

    static void requireSupported() {
        if (SparkBuild.class.getResource("/org/apache/spark/SparkContext.class") == null) {
            throw new BadInputException(
                    "Spark is not on the class path; start foaf-spark.jar with spark-submit, or use ./foaf in the source folder");
        }
        String scala = scalaVersion();
        if (!(scala + ".").startsWith(SCALA + ".")) {
            throw new BadInputException("this Spark was built with Scala " + scala + ", and foaf needs Scala " + SCALA
                    + "; use Spark 4, or the build of Spark 3.5 whose name ends in -scala" + SCALA);
        }
    }

    /** A repackaged Spark may lack the file that tells, and is then given a try. */
    private static String scalaVersion() {
        Properties library = new Properties();
        try (InputStream in = SparkBuild.class.getResourceAsStream("/library.properties")) {
            if (in != null) {
                library.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return library.getProperty("maven.version.number", SCALA);
    }
}
