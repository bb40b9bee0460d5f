package foaf.io.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settles what a file leaves open. Immutable; whatever is not set is told from the file. */
public final class ReadOptions {
    private static final ReadOptions DETECT = new ReadOptions(null, null, List.of(), null);

    private final @Nullable String format;
    private final @Nullable Boolean header;
    private final List<String> columns;
    private final @Nullable Charset encoding;

    private ReadOptions(
            @Nullable String format, @Nullable Boolean header, List<String> columns, @Nullable Charset encoding) {
        this.format = format;
        this.header = header;
        this.columns = columns;
        this.encoding = encoding;
    }

    /** Tells everything from the file. */
    public static ReadOptions detect() {
        return DETECT;
    }

    /** Reads the format of this name, whatever the file looks like. */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(name, header, columns, encoding);
    }

    /** Says whether the first row of a table names its columns. */
    public ReadOptions withHeader(boolean present) {
        return new ReadOptions(format, present, columns, encoding);
    }

    /** Picks columns of a table, each by its name in the header or by its number, counted from 1. */
    public ReadOptions withColumns(String... namesOrNumbers) {
        return new ReadOptions(format, header, List.of(namesOrNumbers), encoding);
    }

    /** Decodes a file that has no byte-order mark in this way. */
    public ReadOptions withEncoding(Charset charset) {
        return new ReadOptions(format, header, columns, charset);
    }

    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    public Optional<Boolean> header() {
        return Optional.ofNullable(header);
    }

    /** The columns that were picked, or none. */
    public List<String> columns() {
        return columns;
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }
}
