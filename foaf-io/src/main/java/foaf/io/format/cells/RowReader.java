package foaf.io.format.cells;

import foaf.core.BadInputException;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits lines into cells without making an object. Cells are trimmed and may be quoted as in RFC 4180. Blank rows and
 * comments are passed over. The separator {@link #BLANKS} stands for any run of spaces and tabs.
 */
public final class RowReader {
    public static final char BLANKS = ' ';

    /** Is called for each comment or blank row, and returns whether to go on. */
    @FunctionalInterface
    public interface SkipListener {
        boolean onSkipped(boolean comment);
    }

    private final LineReader lines;
    private final char separator;
    private final boolean hashNames;
    private final SkipListener skipped;
    private int[] starts = new int[8];
    private int[] ends = new int[8];
    private boolean[] quoted = new boolean[8];
    private int width;
    private int size;
    private long line;

    /** With {@code hashNames}, a # with no blank after it starts a name, such as a hashtag, and not a comment. */
    public RowReader(LineReader lines, char separator, boolean hashNames, SkipListener skipped) {
        this.lines = lines;
        this.separator = separator;
        this.hashNames = hashNames;
        this.skipped = skipped;
    }

    public boolean next() throws IOException {
        while (lines.next()) {
            line = lines.number();
            boolean comment = isComment(lines.skipBlanks(0));
            if (!comment) {
                split();
                if (size > 0) {
                    return true;
                }
            }
            if (!skipped.onSkipped(comment)) {
                break;
            }
        }
        return false;
    }

    private boolean isComment(int at) {
        int second = lines.at(at + 1);
        return switch (lines.at(at)) {
            case '%' -> true;
            case '#' ->
                second <= ' '
                        || second == '#'
                        || !(hashNames || CellText.startsWithError(lines.text(at, Math.min(lines.length(), at + 10))));
            case '/' -> second == '/' && lines.at(at + 2) <= ' ';
            case '`' -> second == '`';
            default -> line == 1 && TableSample.announcedSeparator(lines) != 0;
        };
    }

    private void split() throws IOException {
        width = 0;
        size = 0;
        int at = skipPadding(0);
        while (separator != BLANKS || (at < lines.length() && (width < 2 || lines.at(at) != '#'))) {
            int after = lines.at(at) == '"' ? quotedCell(at) : -1;
            at = after < 0 ? bareCell(at) : after;
            if (at >= lines.length()) {
                break;
            }
            at = skipPadding(at + 1);
        }
    }

    private int skipPadding(int from) {
        int at = from;
        int next;
        while ((next = lines.at(at)) >= 0 && next <= ' ' && (next != separator || separator == BLANKS)) {
            at++;
        }
        return at;
    }

    private int bareCell(int from) {
        int end = from;
        if (width >= 2 && lines.at(from) == '{' && lines.at(lines.length() - 1) == '}') {
            // The attributes of an edge as NetworkX writes them.
            end = lines.length();
        } else if (separator == BLANKS) {
            end = lines.skipWord(from);
            while (lines.at(from) == '(' && lines.at(end - 1) == ',' && end < lines.length()) {
                // A Python tuple, which is how NetworkX names the vertices of a grid.
                end = lines.skipWord(lines.skipBlanks(end));
            }
        } else {
            while (end < lines.length() && lines.at(end) != separator) {
                end++;
            }
        }
        int trimmed = end;
        while (trimmed > from && lines.at(trimmed - 1) <= ' ') {
            trimmed--;
        }
        add(from, trimmed, false);
        return end;
    }

    /** Returns where the cell ends, or -1 if the quotes are only a part of a bare cell. */
    private int quotedCell(int open) throws IOException {
        long openedOn = lines.number();
        int at = open + 1;
        while (lines.at(at) != '"' || lines.at(at + 1) == '"') {
            if (at >= lines.length() && (at - open > ReadLimits.QUOTED_BYTES || !lines.extend())) {
                throw unclosed(openedOn);
            }
            at += lines.at(at) == '"' ? 2 : 1;
        }
        int after = separator == BLANKS ? at + 1 : skipPadding(at + 1);
        if (lines.at(after) > ' ' && lines.at(after) != separator) {
            if (lines.number() > openedOn) {
                throw unclosed(openedOn);
            }
            return -1;
        }
        add(open + 1, at, true);
        return after;
    }

    private static BadInputException unclosed(long line) {
        return ParseErrors.at(line, "a quote that opens here is never closed; the file may be damaged or cut off");
    }

    private void add(int from, int to, boolean inQuotes) {
        if (width == ReadLimits.COLUMNS) {
            throw ParseErrors.pastLimit(line, "the row", ReadLimits.COLUMNS, "columns");
        }
        if (width == starts.length) {
            starts = Arrays.copyOf(starts, 2 * width);
            ends = Arrays.copyOf(ends, 2 * width);
            quoted = Arrays.copyOf(quoted, 2 * width);
        }
        starts[width] = from;
        ends[width] = to;
        quoted[width++] = inQuotes;
        size = to > from ? width : size;
    }

    public long line() {
        return line;
    }

    public int width() {
        return width;
    }

    /** The number of cells up to the last that is not empty. */
    public int size() {
        return size;
    }

    public boolean isEmpty(int column) {
        return column >= size || starts[column] == ends[column];
    }

    /** The bytes in a cell that is not empty. */
    public int length(int column) {
        return ends[column] - starts[column];
    }

    public boolean isQuoted(int column) {
        return column < width && quoted[column];
    }

    /** The text of a cell, which is empty past the end of the row. */
    public String cell(int column) {
        if (isEmpty(column)) {
            return "";
        }
        String text = lines.text(starts[column], ends[column]);
        if (isLiteral(column)) {
            return text;
        }
        text = quoted[column] ? text.replace("\"\"", "\"") : CellText.normalize(text);
        return separator == BLANKS ? text : CellText.stripFormulaEscape(text);
    }

    public List<String> cells() {
        return IntStream.range(0, size).mapToObj(this::cell).toList();
    }

    /** The key of the name in a cell that is not empty. */
    public int key(int column, NamedEdges names) {
        if (isLiteral(column)) {
            return names.key(lines.bytes(), lines.start() + starts[column], lines.start() + ends[column]);
        }
        return names.key(cell(column));
    }

    /** Whether a cell starts with a digit other than 0, which spares the making of a string. */
    public boolean isPositive(int column) {
        return !isEmpty(column) && lines.at(starts[column]) >= '1' && lines.at(starts[column]) <= '9';
    }

    /** Whether a cell that is not empty ends as 1e+05 does. */
    public boolean hasExponent(int column) {
        return length(column) > 4 && lines.at(ends[column] - 3) == '+';
    }

    private boolean isLiteral(int column) {
        byte[] bytes = lines.bytes();
        int from = lines.start() + starts[column];
        for (int at = from; at < lines.start() + ends[column]; at++) {
            if (bytes[at] < 0 || bytes[at] == '"') {
                return false;
            }
        }
        return bytes[from] != '\'';
    }

    public BadInputException error(String cause) {
        return ParseErrors.at(line, cause);
    }
}
