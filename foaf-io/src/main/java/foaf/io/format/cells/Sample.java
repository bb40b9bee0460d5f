package foaf.io.format.cells;

import foaf.core.BadInputException;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first rows of a table and the comments above them, split by the separator that suits them best. */
public final class Sample {
    /** How far down a header is looked for. */
    public static final int PREAMBLE_ROWS = 30;

    /** The rows on which each separator is tried. */
    public static final int TRIAL_ROWS = 100;

    public static final int ROWS = 5000;
    public static final int BYTES = 1 << 20;

    private static final int COMMENT_BYTES = 32 << 20;
    private static final int COMMENTS = 1000;
    private static final String SEPARATORS = "\t;,|" + Rows.BLANKS;
    private static final Pattern ANNOUNCED = Pattern.compile("(?i)\"?sep=([\t ,;:|^~])\"?[,;\\s]*");

    /** A comment line, with its # or %. */
    public record Comment(long line, String text) {}

    private final Lines lines;
    private final char separator;
    private final boolean hashNames;
    private final List<Row> rows = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private boolean complete;
    private boolean gap;
    private boolean sawHashName;
    private @Nullable BadInputException fault;

    private Sample(Lines lines, char separator, boolean hashNames, int most) throws IOException {
        this.lines = lines;
        this.separator = separator;
        this.hashNames = hashNames;
        lines.rewind(true);
        Rows source = new Rows(lines, separator, hashNames, this::skipped);
        int from = 0;
        try {
            while (rows.size() < most && (rows.size() < 4 || lines.held() - from < BYTES) && !complete) {
                complete = !source.next();
                if (!complete) {
                    from = rows.isEmpty() ? lines.held() : from;
                    rows.add(Row.of(source, separator, gap, rows.size() < TRIAL_ROWS));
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
            // The fault may be this separator's. If not, it comes again when the table is read.
            fault = e;
        }
    }

    /** Samples a text that has not been read yet. It has at least one row. */
    public static Sample of(Lines lines, String wanted) throws IOException {
        lines.rewind(true);
        char announced = lines.next() ? announcedSeparator(lines) : 0;
        Sample best = announced != 0 ? new Sample(lines, announced, false, TRIAL_ROWS) : bestOf(lines, false);
        if (best.rows.size() < 2 && best.fault == null) {
            // In a network of hashtags every row starts like a comment.
            Sample tags = bestOf(lines, true);
            best = tags.sawHashName ? tags : best;
        }
        if (best.rows.isEmpty()) {
            best.rethrow();
            throw new BadInputException("there are no " + wanted + ", only comments and blank lines"
                    + (lines.held() < COMMENT_BYTES ? "" : " in the first " + Faults.number(COMMENT_BYTES) + " bytes"));
        }
        boolean enough = !best.sawHashName && (best.complete || best.isPlainPairs());
        return enough ? best : new Sample(lines, best.separator, best.sawHashName, ROWS);
    }

    /** The separator that a first line such as {@code sep=;} gives to Excel, or 0. */
    public static char announcedSeparator(Lines lines) {
        Matcher matcher = ANNOUNCED.matcher(lines.text(0, Math.min(lines.length(), 100)));
        return matcher.matches() ? matcher.group(1).charAt(0) : 0;
    }

    private static Sample bestOf(Lines lines, boolean hashNames) throws IOException {
        Sample blanks = new Sample(lines, Rows.BLANKS, hashNames, TRIAL_ROWS);
        Sample best = blanks;
        // From last to first, so that the earlier separator wins a tie.
        for (int i = SEPARATORS.length() - 2; i >= 0 && (blanks.fault != null || !blanks.rows.isEmpty()); i--) {
            if (lines.holds(SEPARATORS.charAt(i))) {
                Sample other = new Sample(lines, SEPARATORS.charAt(i), hashNames, TRIAL_ROWS);
                best = other.soundness() > 0 && other.soundness() >= best.soundness() ? other : best;
            }
        }
        // Tabs that only line the columns up.
        return best.separator == '\t' && !best.isEven() && blanks.isEven() && blanks.soundness() == 1 ? blanks : best;
    }

    private static boolean isHashName(Rows source, int column) {
        String cell = source.cell(column);
        return cell.length() > 1 && cell.startsWith("#") && !source.isQuoted(column) && !Cells.marksMissing(cell);
    }

    private boolean skipped(boolean comment) {
        if (comment && rows.isEmpty() && comments.size() < COMMENTS) {
            comments.add(new Comment(
                    lines.number(),
                    lines.text(0, Math.min(lines.length(), 2000)).strip()));
        }
        gap |= !comment;
        return lines.held() < COMMENT_BYTES;
    }

    private double soundness() {
        return (double) rows.stream().filter(Row::sound).count() / Math.max(1, rows.size());
    }

    /** Whether the rows below the first are two whole numbers each, which leaves little to weigh. */
    public boolean isPlainPairs() {
        return from(1).stream().allMatch(row -> row.size() == 2 && Cells.isDigits(row.cell(0) + row.cell(1)));
    }

    private boolean isEven() {
        return rows.stream().allMatch(row -> row.width() == rows.get(0).width());
    }

    /** Starts the real reading from the top. The sample stays usable. */
    public Rows reread(Rows.Skipped skipped) {
        return new Rows(lines.rewind(false), separator, hashNames, skipped);
    }

    /** Throws the fault that cut the sample short, if one did. */
    public void rethrow() {
        if (fault != null) {
            throw fault;
        }
    }

    public char separator() {
        return separator;
    }

    public boolean isSpaced() {
        return separator == Rows.BLANKS;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Row> from(int row) {
        return rows.subList(Math.min(row, rows.size()), rows.size());
    }

    public List<Comment> comments() {
        return comments;
    }

    /** Whether these are all the rows of the file. */
    public boolean isComplete() {
        return complete;
    }

    /** The commonest value among some rows, or the largest of those that tie. */
    public static int usual(List<Row> rows, ToIntFunction<Row> property) {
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
                        .anyMatch(below ->
                                below.cells().contains(text) && !below.cells().equals(own));
    }

    /** The first row that is no title: titles are words, shaped unlike the table, that do not come up in it. */
    public int top() {
        return IntStream.range(0, Math.min(rows.size() - 1, PREAMBLE_ROWS))
                .filter(i -> !isTitle(i))
                .findFirst()
                .orElse(
                        rows.size() <= PREAMBLE_ROWS
                                        && rows.get(rows.size() - 1).size() > 1
                                ? rows.size() - 1
                                : 0);
    }

    private boolean isTitle(int index) {
        Row row = rows.get(index);
        if (!row.isText(0) || row.cell(0).length() < 2 || recurs(row.cell(0), index) || recurs(row.cell(1), index)) {
            return false;
        }
        if (row.size() == 1) {
            return true;
        }
        int usual = usual(from(index + 1), Row::size);
        boolean apart = from(index + 1).stream().limit(5).anyMatch(Row::afterGap);
        return row.size() != usual && (isSpaced() ? row.size() > 2 && row.size() != usual - 1 && row.isText(2) : apart);
    }
}
