package foaf.spark;

import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;

/** Spark logs every task, and faults that it recovers from. None of that is for a user who has not asked for it. */
final class Logs {
    /** Log4j holds its context weakly: without this field, a collection before Spark's first line undoes the silence. */
    private static final Object CONTEXT = LogManager.getContext(false);

    private Logs() {}

    /** Turns the driver's log off, unless the user has set up Log4j. */
    static void silence() {
        boolean chosen = Stream.of("log4j2.configurationFile", "log4j.configurationFile")
                        .anyMatch(key -> System.getProperty(key) != null)
                || Stream.of("/log4j2.properties", "/log4j2.xml")
                        .anyMatch(name -> Logs.class.getResource(name) != null);
        if (!chosen && CONTEXT instanceof LoggerContext context) {
            context.setConfigLocation(
                    URI.create(Objects.requireNonNull(Logs.class.getResource("silent-log4j2.properties"))
                            .toString()));
        }
    }
}
