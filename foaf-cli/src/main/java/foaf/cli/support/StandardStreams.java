package foaf.cli.support;

import java.nio.file.Path;

/** The path {@code -}, which stands for standard input or output. */
public final class StandardStreams {
    private StandardStreams() {}

    public static boolean isStandardStream(Path path) {
        return path.toString().equals("-");
    }
}
