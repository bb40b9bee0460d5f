package foaf.io.format.values;

import foaf.core.BadInputException;
import foaf.io.format.CountColumn.Hint;
import foaf.io.format.CountColumn.Values;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.RowReader;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads a sample of numbers from a single row, from one column of a table, or from a table of values and counts. */
public final class ValueReader {
    /** The most values that a table of counts may stand for. A bootstrap takes no more. */
    private static final long MAX_TOTAL = 2_000_000_000;
    /** The same where each is listed, at 8 bytes. */
    private static final long MAX_LISTED = 100_000_000;

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total|sum|all");

    /** Takes a cell that occurs some number of times, and returns its value. */
    @FunctionalInterface
    private interface CellSink {
        double accept(String cell, long line, long times);
    }

    /** Whole numbers, each as often as it occurs. */
    public static long[] read(LineReader lines, ReadOptions options) throws IOException {
        LongStream.Builder values = LongStream.builder();
        LongStream.Builder counts = LongStream.builder();
        scan(lines, options, false, MAX_LISTED, (cell, line, times) -> {
            long value = NumberParser.count(cell, line);
            values.add(value);
            counts.add(times);
            return (double) value;
        });
        PrimitiveIterator.OfLong times = counts.build().iterator();
        return values.build()
                .mapMulti((value, listed) -> {
                    for (long left = times.nextLong(); left > 0; left--) {
                        listed.accept(value);
                    }
                })
                .toArray();
    }

    /** Any numbers of 0 or more, with how often each occurs. */
    public static Values readValues(LineReader lines, ReadOptions options, Set<Hint> known) throws IOException {
        NumberParser numbers = new NumberParser(options.speller());
        DoubleStream.Builder values = DoubleStream.builder();
        LongStream.Builder counts = LongStream.builder();
        List<String> notes = scan(lines, options, known.contains(Hint.FREQUENCIES), MAX_TOTAL, (cell, line, times) -> {
            double value = numbers.real(cell, line);
            values.add(value);
            counts.add(times);
            return value;
        });
        numbers.requireUnambiguousSeparators(known.contains(Hint.CONTINUOUS));
        return new Values(values.build().toArray(), counts.build().toArray(), notes);
    }

    /** Returns the notes. */
    private static List<String> scan(
            LineReader lines, ReadOptions options, boolean frequencies, long maxTotal, CellSink sink)
            throws IOException {
        TableSample sample = TableSample.of(lines, "values");
        int first = firstRow(sample, options);
        List<SampledRow> body = sample.from(first);
        if (body.isEmpty()) {
            sample.rethrow();
            throw new BadInputException("there are no values below the header");
        }
        boolean oneRow = sample.isComplete() && first == 0 && body.size() == 1;
        if (oneRow && options.columns().isEmpty() && !frequencies) {
            body.get(0).cells().forEach(cell -> sink.accept(cell, body.get(0).line(), 1));
            return List.of();
        }
        // Rows that are all one cell wide have one column, whatever split the title or a number like 1,234.
        int size = body.stream().anyMatch(row -> row.width() == 1) && !frequencies
                ? 1
                : TableSample.mode(body, SampledRow::size);
        SampledRow top = sample.row(Math.max(0, first - 1));
        List<String> header = first == 0 ? List.of() : header(top, size, sample);
        ValueColumns.ColumnChoice columns = new ValueColumns(header, body, size, top.line(), options.speller())
                .choose(options.columns(), frequencies);
        int width = size == 1 ? 1 : Math.max(size, header.size());
        EmptyRowCheck empty = new EmptyRowCheck(lines, first == 0 ? 0 : top.line(), body, size);
        long total = 0;
        double sum = 0;
        RowReader rows = sample.reread(empty);
        while (rows.next()) {
            if (rows.line() < body.get(0).line()) {
                continue;
            }
            empty.requireNoneAbove();
            if (rows.size() > width && (width == 1 || options.columns().isEmpty())) {
                throw rows.error("expected " + ParseErrors.counted(width, "column", "columns") + " but found "
                        + lines.quoted() + "; write each number in plain digits");
            }
            long times = columns.count() == ValueColumns.NONE
                    ? 1
                    : NumberParser.count(rows.cell(columns.count()), rows.line());
            if (times > maxTotal - total) {
                throw ParseErrors.pastLimit(rows.line(), "the sample", maxTotal, "values");
            }
            double value = sink.accept(rows.cell(columns.value()), rows.line(), times);
            if (columns.value() > 0
                    && isSum(value, sum)
                    && TOTAL.matcher(rows.cell(0)).matches()) {
                throw rows.error(lines.quoted() + " is a total, not a value; delete the row");
            }
            total += times;
            sum += value;
        }
        return columns.notes();
    }

    /** A sheet may show a total of fractions rounded. */
    private static boolean isSum(double value, double sum) {
        return value == sum || (sum != Math.rint(sum) && Math.abs(value - sum) <= 1e-3 * sum);
    }

    /** The first row with a number, below any titles and header. */
    private static int firstRow(TableSample sample, ReadOptions options) {
        if (!options.header().orElse(true)) {
            return 0;
        }
        List<SampledRow> rows = sample.rows();
        int first = 0;
        while (first < Math.min(rows.size() - 1, TableSample.PREAMBLE_ROWS)
                && isHeading(sample, first)
                && !followsHeader(sample, first)) {
            first++;
        }
        return first == 0 && options.header().isPresent() ? 1 : first;
    }

    /** Whether the row above is the header, so that this one is data however bad it is. */
    private static boolean followsHeader(TableSample sample, int index) {
        if (index == 0 || sample.from(index).stream().limit(5).anyMatch(SampledRow::afterGap)) {
            return false;
        }
        List<String> above = sample.row(index - 1).cells();
        int size = TableSample.mode(sample.from(index + 1), SampledRow::size);
        if (size > 1) {
            return above.size() == size && !above.contains("");
        }
        boolean title = above.size() > 1 || above.get(0).contains(" ");
        return !title || sample.row(index).cells().toString().chars().anyMatch(Character::isDigit);
    }

    private static boolean isHeading(TableSample sample, int index) {
        SampledRow row = sample.row(index);
        List<SampledRow> last = sample.from(Math.max(index + 1, sample.rows().size() / 2));
        if (row.cell(0).isEmpty() && SampledRow.column(last, 0).noneMatch(String::isEmpty)) {
            return true;
        }
        // A word where the counts are, and not a bad count such as 12x or NA.
        return IntStream.range(0, TableSample.mode(last, SampledRow::size))
                .filter(i -> last.stream().anyMatch(other -> other.isNumber(i)))
                .anyMatch(i -> row.cell(i).isEmpty()
                        ? row.isText(0) && row.size() == 1
                        : row.cell(i).matches("(?s)[^\\p{Nd}.+-].*")
                                && !CellText.marksMissing(row.cell(i))
                                && row.cells().stream().noneMatch(cell -> i > 0 && LineTokenizer.isNumber(cell)));
    }

    private static List<String> header(SampledRow row, int size, TableSample sample) {
        return size == 1
                ? List.of(String.join(Character.toString(sample.separator()), row.cells()))
                : row.asHeader(size);
    }

    /** Notices a row of empty cells amid a table's data, which {@link RowReader} passes over. */
    private static final class EmptyRowCheck implements RowReader.SkipListener {
        private final LineReader lines;
        /** The line from which a row such as {@code ""} or {@code ,,} is a missing value. */
        private final long cellsFrom;
        /** The line from which a blank line is one too. */
        private final long blanksFrom;

        private long pending;

        /**
         * A spreadsheet saves an empty cell of a single column as a blank line, so below a header a blank line is a missing
         * value, unless the list is double-spaced.
         */
        EmptyRowCheck(LineReader lines, long headerLine, List<SampledRow> body, int size) {
            this.lines = lines;
            boolean doubleSpaced = body.stream().skip(1).allMatch(SampledRow::afterGap);
            cellsFrom = size == 1 ? headerLine : body.get(0).line();
            blanksFrom =
                    size == 1 && headerLine > 0 && !doubleSpaced ? body.get(0).line() : Long.MAX_VALUE;
        }

        @Override
        public boolean onSkipped(boolean comment) {
            boolean blank = lines.skipBlanks(0) >= lines.length();
            if (!comment && pending == 0 && lines.number() >= (blank ? blanksFrom : cellsFrom)) {
                pending = lines.number();
            }
            return true;
        }

        /** Called at each row of data. */
        void requireNoneAbove() {
            if (pending > 0) {
                throw ParseErrors.at(
                        pending, "expected a value but found an empty cell; fill it in, or delete the row");
            }
        }
    }
}
