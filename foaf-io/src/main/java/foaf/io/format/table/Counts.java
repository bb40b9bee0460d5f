package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads one column of a table, or a single row, as whole numbers from 0. */
public final class Counts {
    private static final int LONG_DIGITS = 18;
    private static final int LONGEST = 100;

    private Counts() {}

    public static long[] read(Lines lines, Hints hints) throws IOException {
        Sample sample = Sample.of(lines, "counts");
        int first = firstRow(sample, hints);
        List<Row> body = sample.from(first);
        if (body.isEmpty()) {
            sample.rethrow();
            throw new BadInputException("there are no counts below the header");
        }
        if (sample.isComplete()
                && first == 0
                && body.size() == 1
                && hints.columns().isEmpty()) {
            return body.get(0).cells().stream()
                    .mapToLong(cell -> count(cell, body.get(0).line()))
                    .toArray();
        }
        // Rows that are all one cell wide have one column, whatever split the title or a number like 1,234.
        int size = body.stream().anyMatch(row -> row.width() == 1) ? 1 : Sample.usual(body, Row::size);
        List<String> header = first == 0 ? List.of() : header(sample.rows().get(first - 1), size, sample);
        int column = column(sample, first, header, size, hints.columns());
        int width = size == 1 ? 1 : Math.max(size, header.size());
        LongStream.Builder counts = LongStream.builder();
        long sum = 0;
        Rows rows = sample.reread(comment -> true);
        while (rows.next()) {
            if (rows.line() >= body.get(0).line()) {
                if (rows.size() > width && (width == 1 || hints.columns().isEmpty())) {
                    throw rows.fault("expected " + Faults.counted(width, "column", "columns") + " but found "
                            + lines.quoted() + "; write each count in plain digits");
                }
                long count = count(rows.cell(column), rows.line());
                if (column > 0 && count == sum && rows.cell(0).matches("(?i)(grand )?total|sum|all")) {
                    throw rows.fault(lines.quoted() + " is a total, not a count; delete the row");
                }
                counts.add(count);
                sum += count;
            }
        }
        return counts.build().toArray();
    }

    /** The first row with a number, below any titles and header. */
    private static int firstRow(Sample sample, Hints hints) {
        if (!hints.header().orElse(true)) {
            return 0;
        }
        List<Row> rows = sample.rows();
        int first = 0;
        while (first < Math.min(rows.size() - 1, Sample.PREAMBLE_ROWS)
                && isHeading(sample, first)
                && !followsHeader(sample, first)) {
            first++;
        }
        return first == 0 && hints.header().isPresent() ? 1 : first;
    }

    /** Whether the row above is the header, so that this one is data however bad it is. */
    private static boolean followsHeader(Sample sample, int index) {
        if (index == 0 || sample.from(index).stream().limit(5).anyMatch(Row::afterGap)) {
            return false;
        }
        List<String> above = sample.rows().get(index - 1).cells();
        int size = Sample.usual(sample.from(index + 1), Row::size);
        if (size > 1) {
            return above.size() == size && !above.contains("");
        }
        boolean title = above.size() > 1 || above.get(0).contains(" ");
        return !title || sample.rows().get(index).cells().toString().chars().anyMatch(Character::isDigit);
    }

    private static boolean isHeading(Sample sample, int index) {
        Row row = sample.rows().get(index);
        List<Row> last = sample.from(Math.max(index + 1, sample.rows().size() / 2));
        if (row.cell(0).isEmpty()
                && last.stream().noneMatch(other -> other.cell(0).isEmpty())) {
            return true;
        }
        // A word where the counts are, and not a bad count such as 12x or NA.
        return IntStream.range(0, Sample.usual(last, Row::size))
                .filter(i -> last.stream().anyMatch(other -> other.isNumber(i)))
                .anyMatch(i -> row.cell(i).isEmpty()
                        ? row.isText(0) && row.size() == 1
                        : row.cell(i).matches("(?s)[^\\p{Nd}.+-].*")
                                && !Cells.marksMissing(row.cell(i))
                                && row.cells().stream().noneMatch(cell -> i > 0 && Words.isNumber(cell)));
    }

    private static List<String> header(Row row, int size, Sample sample) {
        if (size == 1) {
            return List.of(String.join(Character.toString(sample.separator()), row.cells()));
        }
        // R writes no cell above its row names.
        boolean noCorner = row.width() == size - 1;
        return IntStream.range(noCorner ? -1 : 0, row.size())
                .mapToObj(i -> i < 0 ? "" : row.cell(i))
                .toList();
    }

    private static int column(Sample sample, int first, List<String> header, int size, List<String> given) {
        if (given.size() > 1) {
            throw new BadInputException(
                    "--columns takes the one column that holds the counts; for a network, give --degrees");
        }
        if (!given.isEmpty()) {
            return HeaderWords.picked(given.get(0), header, Math.max(size, header.size()));
        }
        List<Integer> numeric = IntStream.range(0, size)
                .filter(i -> sample.from(first).stream()
                                        .filter(row -> row.isNumber(i))
                                        .count()
                                * 2
                        >= sample.from(first).size())
                .filter(i -> i >= header.size() || !HeaderWords.isThing(header.get(i)))
                .boxed()
                .toList();
        if (size > 1 && numeric.size() != 1) {
            throw Faults.at(
                    sample.rows().get(Math.max(0, first - 1)).line(),
                    "cannot tell which of "
                            + (header.isEmpty() ? size + " columns" : HeaderWords.listed(header))
                            + " holds the counts; give --columns with its name or number, or --degrees if the file is a network");
        }
        return size == 1 ? 0 : numeric.get(0);
    }

    private static long count(String cell, long line) {
        if (cell.length() <= LONG_DIGITS && Cells.isDigits(cell)) {
            return Long.parseLong(cell);
        }
        String found = cell.isEmpty() ? "an empty cell" : Faults.quote(cell);
        if (cell.length() > LONGEST || !Words.isNumber(cell) || cell.matches(".*[eEdD][+-]?\\d{4,}")) {
            throw Faults.at(line, "expected a count but found " + found);
        }
        if (cell.matches("[1-9]\\d{0,2}(,\\d{3}|\\.(?!000)\\d{3})")) {
            throw Faults.at(
                    line,
                    found
                            + " is not a whole number, or has a mark between thousands; write each count in plain digits");
        }
        BigDecimal value = new BigDecimal(cell.replace(',', '.').replaceFirst("[dD]", "e"));
        if (value.signum() < 0) {
            throw Faults.at(line, found + " is negative, and a count cannot be");
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw Faults.at(line, found + " is not a whole number, and a count must be");
        }
        if (value.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw Faults.at(line, found + " is past the largest count, " + Faults.number(Long.MAX_VALUE));
        }
        return value.longValue();
    }
}
