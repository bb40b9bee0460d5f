package foaf.io.format;

import foaf.io.format.text.InputPipeline;
import foaf.io.format.text.LineReader;
import foaf.io.format.values.ValueReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a sample, such as degrees: one to a line, all on one line, a column of a table, or a table whose header names
 * values and their counts. The file is unpacked and decoded as in {@link Formats}. A count may be written {@code 3},
 * {@code 3.0} or {@code 3.0e+00}.
 *
 * <p>Every method throws a {@link foaf.core.BadInputException}, with the file's name, the line and the cause, if a value
 * is negative, missing or not a number of the kind asked for, or the file is damaged or ambiguous. It throws a
 * {@link foaf.core.TooLargeException} past its limit on values, or past a limit on size or compression.
 */
public final class CountColumn {
    /** What the caller knows of a file. */
    public enum Hint {
        /** Each row is a value and how often it occurs. {@link ReadOptions#withColumns} may pick the two. */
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

    /** Up to 10^8 whole numbers in file order, zeros included. A table of counts is expanded. */
    public static long[] read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = InputPipeline.open(file)) {
            return read(in, file.toString(), options);
        }
    }

    /** The same from a stream, which is read to its end and left open. The name goes into messages. */
    public static long[] read(InputStream in, String name, ReadOptions options) throws IOException {
        return options.parse(in, name, file -> ValueReader.read(new LineReader(file.text()), options))
                .value();
    }

    /** Whole or real numbers. A table of counts stays a table, so it may stand for up to 2·10^9 values. */
    public static Values readValues(Path file, ReadOptions options, Set<Hint> known) throws IOException {
        try (InputStream in = InputPipeline.open(file)) {
            return readValues(in, file.toString(), options, known);
        }
    }

    /** The same from a stream, which is read to its end and left open. The name goes into messages. */
    public static Values readValues(InputStream in, String name, ReadOptions options, Set<Hint> known)
            throws IOException {
        InputPipeline.ParsedFile<Values> result =
                options.parse(in, name, file -> ValueReader.readValues(new LineReader(file.text()), options, known));
        Values read = result.value();
        return new Values(
                read.values(),
                read.counts(),
                Stream.concat(read.notes().stream(), result.notes().stream()).toList());
    }
}
