package foaf.cli.support;

import foaf.core.BadInputException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Turns arguments into paths. The JVM decodes names by the locale and replaces the bytes that it cannot decode, so such a
 * name, or any relative one in such a working folder, would silently stand for another file.
 */
public final class PathNames {
    private static final char REPLACEMENT = 0xfffd;

    /** The path of a name that may be relative to a working folder, which need not be the JVM's own. */
    public static Path resolve(String folder, String name) {
        Path path = parse(name, "the name");
        if (path.isAbsolute() || isStandardStream(path)) {
            return path;
        }
        Path base = parse(folder, "the working folder");
        return base.equals(Path.of("").toAbsolutePath()) ? path : base.resolve(path);
    }

    private static Path parse(String name, String role) {
        for (File part = new File(name); part != null; part = part.getParentFile()) {
            if (part.getName().indexOf(REPLACEMENT) >= 0 && !part.exists()) {
                throw new BadInputException(role + " '" + name + "' is not text in the locale's encoding, "
                        + System.getProperty("sun.jnu.encoding")
                        + "; rename it, or set LC_ALL to a locale that suits it");
            }
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(role + " '" + name + "' cannot be used: " + e.getReason());
        }
    }

    /** Whether this is {@code -}, which stands for standard input or output. */
    public static boolean isStandardStream(Path path) {
        return path.toString().equals("-");
    }
}
