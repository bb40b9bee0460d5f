package foaf.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a column of counts. */
public final class CountColumn {
    private CountColumn() {}

    public static long[] read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), options);
        }
    }

    public static long[] read(InputStream in, String name, ReadOptions options) throws IOException {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .mapToLong(line -> (long) Double.parseDouble(line))
                .toArray();
    }
}
