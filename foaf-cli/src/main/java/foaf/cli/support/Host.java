package foaf.cli.support;

import foaf.stats.Measure;
import foaf.study.Monitor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A program that runs a command inside its own process, as the Python package does. It can give objects in place of
 * files, takes the results as objects, and shows the notes and progress itself.
 */
public interface Host extends Monitor {
    /** The command line itself. */
    Host NONE = new Host() {};

    /** The object that an argument stands for, if it stands for one of this type. */
    default <T> Optional<T> provided(Object argument, Class<T> type) {
        return Optional.empty();
    }

    /** What a report calls the object that an argument stands for, if it stands for one. */
    default Optional<String> nameOf(Object argument) {
        return Optional.empty();
    }

    default List<Measure> measures() {
        return List.of();
    }

    /** What tells the host's measures from later versions of them. */
    default List<String> checksums() {
        return List.of();
    }

    /** Takes a result: a report, a network, a supplier of its picture, or the text that the command would print without {@code --json}. */
    default void keep(Object result) {}

    /** The path that an argument names. The host may have changed its working folder since the JVM started. */
    default Path resolve(String argument) {
        return PathNames.resolve(System.getProperty("user.dir"), argument);
    }
}
