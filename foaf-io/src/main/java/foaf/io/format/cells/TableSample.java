package foaf.io.format.cells;

import foaf.core.BadInputException;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table and the comments above them, from which its layout is detected.
 *
 * <p>The separator is found by trial, as in CSV dialect detection: each candidate splits the first {@link #TRIAL_ROWS}
 * rows, and the one that splits the largest fraction of them cleanly wins. The {@link LineReader} retains the sampled
 * bytes until {@link #reread}, so the input is read only once and may be a pipe.
 */
public final class TableSample {
    /** How far down a header is looked for. */
    public static final int PREAMBLE_ROWS = 30;

    /** The rows on which each separator is tried. */
    public static final int TRIAL_ROWS = 100;

    public static final int ROWS = 5000;
    public static final int BYTES = 1 << 20;

    private static final int COMMENT_BYTES = 32 << 20;
    private static final int COMMENTS = 1000;
    /** The separators other than blanks. The later one wins a tie. */
    private static final List<Character> SEPARATORS = List.of('|', ',', ';', '\t');

    private static final Pattern ANNOUNCED = Pattern.compile("(?i)\"?sep=([\t ,;:|^~])\"?[,;\\s]*");

    /** A comment line, with its # or %. */
    public record Comment(long line, String text) {}

    private final LineReader lines;
    private final char separator;
    private final boolean hashNames;
    private final List<SampledRow> rows = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private boolean complete;
    private boolean gap;
    private boolean sawHashName;
    private @Nullable BadInputException error;

    public TableSample(List<SampledRow> rows, boolean complete) {
        this.rows.addAll(rows);
        this.complete = complete;
        lines = new LineReader(InputStream.nullInputStream());
        separator = 0;
        hashNames = false;
    }

    private TableSample(LineReader lines, char separator, boolean hashNames, int most) throws IOException {
        this.lines = lines;
        this.separator = separator;
        this.hashNames = hashNames;
        lines.rewind(true);
        RowReader source = new RowReader(lines, separator, hashNames, this::skipped);
        int from = 0;
        try {
            while (rows.size() < most && (rows.size() < 4 || lines.retainedBytes() - from < BYTES) && !complete) {
                complete = !source.next();
                if (!complete) {
                    from = rows.isEmpty() ? lines.retainedBytes() : from;
                    rows.add(SampledRow.of(source, separator, gap, rows.size() < TRIAL_ROWS));
                    // The second column holds vertices, and so does all of the first row of a matrix.
                    sawHashName |= rows.size() <= TRIAL_ROWS
                            && IntStream.range(1, rows.size() == 1 && source.isEmpty(0) ? source.size() : 2)
                                    .anyMatch(column -> isHashName(source, column));
                    gap = false;
                }
            }
        } catch (BadInputException e) {
            if (lines.failed()) {
                throw e;
            }
            // The error may be this separator's. If not, it comes again when the table is read.
            error = e;
        }
    }

    /** Samples a text that has not been read yet. It has at least one row. */
    public static TableSample of(LineReader lines, String wanted) throws IOException {
        lines.rewind(true);
        char announced = lines.next() ? announcedSeparator(lines) : 0;
        TableSample best = announced != 0 ? new TableSample(lines, announced, false, TRIAL_ROWS) : bestOf(lines, false);
        if (best.rows.size() < 2 && best.error == null) {
            // In a network of hashtags every row starts like a comment.
            TableSample tags = bestOf(lines, true);
            best = tags.sawHashName ? tags : best;
        }
        if (best.rows.isEmpty()) {
            best.rethrow();
            throw new BadInputException("there are no " + wanted + ", only comments and blank lines"
                    + (lines.retainedBytes() < COMMENT_BYTES
                            ? ""
                            : " in the first " + ParseErrors.number(COMMENT_BYTES) + " bytes"));
        }
        boolean enough = !best.sawHashName && (best.complete || best.isPlainPairs());
        return enough ? best : new TableSample(lines, best.separator, best.sawHashName, ROWS);
    }

    /** The separator that a first line such as {@code sep=;} gives to Excel, or 0. */
    public static char announcedSeparator(LineReader lines) {
        Matcher matcher = ANNOUNCED.matcher(lines.text(0, Math.min(lines.length(), 100)));
        return matcher.matches() ? matcher.group(1).charAt(0) : 0;
    }

    private static TableSample bestOf(LineReader lines, boolean hashNames) throws IOException {
        TableSample blanks = new TableSample(lines, RowReader.BLANKS, hashNames, TRIAL_ROWS);
        TableSample best = blanks;
        for (char separator : SEPARATORS) {
            if ((blanks.error != null || !blanks.rows.isEmpty()) && lines.contains(separator)) {
                TableSample other = new TableSample(lines, separator, hashNames, TRIAL_ROWS);
                double clean = other.cleanSplitFraction();
                best = clean > 0 && clean >= best.cleanSplitFraction() ? other : best;
            }
        }
        // Tabs that only line the columns up.
        boolean ragged = best.separator == '\t' && !best.hasUniformWidth();
        return ragged && blanks.hasUniformWidth() && blanks.cleanSplitFraction() == 1 ? blanks : best;
    }

    private static boolean isHashName(RowReader source, int column) {
        String cell = source.cell(column);
        return cell.length() > 1 && cell.startsWith("#") && !source.isQuoted(column) && !CellText.marksMissing(cell);
    }

    private boolean skipped(boolean comment) {
        if (comment && rows.isEmpty() && comments.size() < COMMENTS) {
            String text = lines.text(0, Math.min(lines.length(), 2000));
            comments.add(new Comment(lines.number(), text.strip()));
        }
        gap |= !comment;
        return lines.retainedBytes() < COMMENT_BYTES;
    }

    private double cleanSplitFraction() {
        return (double) rows.stream().filter(SampledRow::cleanSplit).count() / Math.max(1, rows.size());
    }

    /** Whether the rows below the first are two whole numbers each, so that no larger sample is needed. */
    private boolean isPlainPairs() {
        return from(1).stream().allMatch(row -> row.size() == 2 && CellText.isDigits(row.cell(0) + row.cell(1)));
    }

    private boolean hasUniformWidth() {
        return rows.stream().allMatch(row -> row.width() == rows.get(0).width());
    }

    /** Starts the real reading from the top. The sample stays usable. */
    public RowReader reread(RowReader.SkipListener skipped) {
        return new RowReader(lines.rewind(false), separator, hashNames, skipped);
    }

    /** Throws the error that cut the sample short, if one did. */
    public void rethrow() {
        if (error != null) {
            throw error;
        }
    }

    /** Whether the rows are lines of a text, whose layout must be found. */
    public boolean isText() {
        return separator != 0;
    }

    public LineReader lines() {
        return lines;
    }

    public char separator() {
        return separator;
    }

    public boolean isSpaced() {
        return separator == RowReader.BLANKS;
    }

    public List<SampledRow> rows() {
        return rows;
    }

    public SampledRow row(int index) {
        return rows.get(index);
    }

    public List<SampledRow> from(int row) {
        return rows.subList(Math.min(row, rows.size()), rows.size());
    }

    public List<Comment> comments() {
        return comments;
    }

    /** The comment just above the table, with its # or %. */
    public Optional<String> lastComment() {
        return comments.stream().map(Comment::text).reduce((earlier, later) -> later);
    }

    /** Whether these are all the rows of the file. */
    public boolean isComplete() {
        return complete;
    }

    /** The commonest value among some rows, or the largest of those that tie. */
    public static int mode(List<SampledRow> rows, ToIntFunction<SampledRow> property) {
        TreeMap<Integer, Integer> counts = new TreeMap<>();
        rows.forEach(row -> counts.merge(property.applyAsInt(row), 1, Integer::sum));
        int most = counts.values().stream().mapToInt(count -> count).max().orElse(0);
        counts.values().removeIf(count -> count < most);
        return counts.isEmpty() ? 0 : counts.lastKey();
    }

    /** Whether a text stands in any cell below a row, repeats of that row aside. */
    public boolean recurs(String text, int row) {
        List<String> own = rows.get(row).cells();
        return !text.isEmpty()
                && from(row + 1).stream()
                        .map(SampledRow::cells)
                        .anyMatch(cells -> cells.contains(text) && !cells.equals(own));
    }

    /** The first row that is not a title: a row of words that is shaped unlike the table and does not recur in it. */
    public int top() {
        int last = rows.size() - 1;
        return IntStream.range(0, Math.min(last, PREAMBLE_ROWS))
                .filter(i -> !isTitle(i))
                .findFirst()
                .orElse(last < PREAMBLE_ROWS && rows.get(last).size() > 1 ? last : 0);
    }

    private boolean isTitle(int index) {
        SampledRow row = rows.get(index);
        if (!row.isText(0) || row.cell(0).length() < 2 || recurs(row.cell(0), index) || recurs(row.cell(1), index)) {
            return false;
        }
        if (row.size() == 1) {
            return true;
        }
        int usual = mode(from(index + 1), SampledRow::size);
        boolean apart = from(index + 1).stream().limit(5).anyMatch(SampledRow::afterGap);
        return row.size() != usual && (isSpaced() ? row.size() > 2 && row.size() != usual - 1 && row.isText(2) : apart);
    }
}
