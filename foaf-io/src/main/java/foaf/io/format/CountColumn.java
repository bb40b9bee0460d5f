package foaf.io.format;

import foaf.io.format.table.Counts;
import foaf.io.format.table.Hints;
import foaf.io.format.text.Input;
import foaf.io.format.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads counts, such as degrees: one to a line, all on one line, or a column of a table. The file is unpacked and decoded
 * as in {@link Formats}. A count may be written {@code 3}, {@code 3.0} or {@code 3.0e+00}; a value that is negative,
 * fractional, missing or no number gives a {@link foaf.core.BadInputException} with its line.
 */
public final class CountColumn {
    private CountColumn() {}

    /** The counts in the order of the file, zeros included. */
    public static long[] read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = Input.open(file)) {
            return read(in, file.toString(), options);
        }
    }

    /** Reads a stream to its end and leaves it open. The name goes into messages. */
    public static long[] read(InputStream in, String name, ReadOptions options) throws IOException {
        Hints hints = new Hints(options.header(), options.columns(), false, false, false, false);
        return Input.read(
                        in,
                        name,
                        options.encoding(),
                        options.member(),
                        file -> Counts.read(new Lines(file.text()), hints))
                .value();
    }
}
