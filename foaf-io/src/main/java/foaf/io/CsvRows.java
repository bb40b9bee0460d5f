package foaf.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Streams rows as UTF-8 CSV for pandas and R. Numbers keep full precision, NaN is an empty cell, and text
 * that a spreadsheet would run as a formula gets a leading apostrophe.
 */
public final class CsvRows implements Flushable {
    private final CsvWriter csv;

    /** Rows written to this stream, which the caller closes after {@link #flush}. */
    public CsvRows(OutputStream out) {
        this(out, ',');
    }

    CsvRows(OutputStream out, char separator) {
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
    }

    public void write(List<?> cells) throws IOException {
        try {
            csv.writeRecord(cells.stream().map(CsvRows::text).toList());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String text(Object cell) {
        if (cell instanceof Long || cell instanceof Integer) {
            return cell.toString();
        }
        if (cell instanceof Number number) {
            return Double.isNaN(number.doubleValue()) ? "" : Numbers.full(number.doubleValue());
        }
        String text = cell.toString();
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Passes the buffered rows to the stream, and flushes it. */
    @Override
    public void flush() throws IOException {
        csv.flush();
    }
}
