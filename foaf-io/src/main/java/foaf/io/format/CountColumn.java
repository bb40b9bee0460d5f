package foaf.io.format;

import foaf.io.format.cells.Hints;
import foaf.io.format.text.Input;
import foaf.io.format.text.Lines;
import foaf.io.format.values.Counts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a sample, such as degrees: one to a line, all on one line, a column of a table, or a table whose header names
 * values and their counts. The file is unpacked and decoded as in {@link Formats}. A count may be written {@code 3},
 * {@code 3.0} or {@code 3.0e+00}. A value that is negative, missing or no number gives a
 * {@link foaf.core.BadInputException} with its line.
 */
public final class CountColumn {
    /** What the caller knows of a file. */
    public enum Hint {
        /** Each row is a value and how often it occurs. {@link ReadOptions#withColumns} may pick the two, in that order. */
        FREQUENCIES,
        /** The values are measurements, so 1.234 is a fraction even among whole numbers. */
        CONTINUOUS
    }

    /**
     * A sample in the order of the file, zeros included. The arrays are the caller's own.
     *
     * @param counts how often each value occurs, which is 1 unless the file says
     * @param notes what was assumed about the file
     */
    public record Values(double[] values, long[] counts, List<String> notes) {}

    private CountColumn() {}

    /** Whole numbers in the order of the file, zeros included. A table of counts is written out, up to 10^8 values. */
    public static long[] read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = Input.open(file)) {
            return read(in, file.toString(), options);
        }
    }

    /** Reads a stream to its end and leaves it open. The name goes into messages. */
    public static long[] read(InputStream in, String name, ReadOptions options) throws IOException {
        return parse(in, name, options, Counts::read).value();
    }

    /** Whole or real numbers. A table of counts is kept as it is, and may stand for 2·10^9 values. */
    public static Values readValues(Path file, ReadOptions options, Set<Hint> known) throws IOException {
        try (InputStream in = Input.open(file)) {
            return readValues(in, file.toString(), options, known);
        }
    }

    /** Reads a stream to its end and leaves it open. The name goes into messages. */
    public static Values readValues(InputStream in, String name, ReadOptions options, Set<Hint> known)
            throws IOException {
        Input.Result<Counts.Values> result = parse(
                in,
                name,
                options,
                (lines, hints) -> Counts.readValues(
                        lines, hints, known.contains(Hint.FREQUENCIES), known.contains(Hint.CONTINUOUS)));
        Counts.Values read = result.value();
        return new Values(
                read.values(),
                read.counts(),
                Stream.concat(read.notes().stream(), result.notes().stream()).toList());
    }

    private static <T> Input.Result<T> parse(InputStream in, String name, ReadOptions options, Parser<T> parser)
            throws IOException {
        Hints hints = new Hints(options.header(), options.columns(), false, false, false, false, options.speller());
        return Input.read(
                in,
                name,
                options.encoding(),
                options.member(),
                options.speller(),
                file -> parser.read(new Lines(file.text()), hints));
    }

    @FunctionalInterface
    private interface Parser<T> {
        T read(Lines lines, Hints hints) throws IOException;
    }
}
