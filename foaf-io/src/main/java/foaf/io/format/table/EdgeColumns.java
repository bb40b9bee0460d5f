package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.format.table.HeaderWords.Ends;
import foaf.io.format.text.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Picks the two columns of a table that hold the ends of its edges, or says why it cannot. */
final class EdgeColumns {
    private static final Set<String> ARROWS = Set.of("-", "--", "->", "-->", "<->", "<-", "=>");

    private static final int SEVERAL = 3;
    private static final int LONG_ROW = 6;

    private final Sample sample;
    private final Heading heading;
    private final List<Row> body;
    private final int size;

    EdgeColumns(Sample sample, Heading heading) {
        this.sample = sample;
        this.heading = heading;
        body = sample.from(heading.firstEdge());
        size = Sample.usual(body, Row::size);
    }

    Ends pick(List<String> given) {
        if (!given.isEmpty()) {
            return picked(given);
        }
        if (heading.names().isEmpty()) {
            return unnamed();
        }
        List<String> names = names();
        if (names.size() < size && sample.isNumbered(heading.top()) && body.size() > 2) {
            throw unsure("the header is shorter than the rows, whose first column may only number them");
        }
        return HeaderWords.directed(names).or(() -> HeaderWords.twins(names)).orElseGet(() -> named(names));
    }

    /** The header, moved right if it has no cell above the row names that R writes. */
    private List<String> names() {
        List<String> names = new ArrayList<>(heading.names());
        if (heading.inRow()
                && names.size() == size - 1
                && sample.isNumbered(heading.top())
                && (body.get(0).quoted() || body.get(0).isText(1))) {
            names.add(0, "");
        }
        return names;
    }

    private Ends picked(List<String> given) {
        if (given.size() != 2) {
            throw new BadInputException(
                    "--columns takes the two columns that hold the ends of an edge, such as 1,2 or from,to");
        }
        int width = sample.rows().stream().mapToInt(Row::width).max().orElse(0);
        Ends ends = new Ends(
                HeaderWords.picked(given.get(0), names(), width), HeaderWords.picked(given.get(1), names(), width));
        if (ends.source() == ends.target()) {
            throw new BadInputException("--columns names one column twice");
        }
        return ends;
    }

    private Ends named(List<String> names) {
        boolean narrow = Math.max(names.size(), size) <= 2;
        List<Integer> left = IntStream.range(0, Math.max(names.size(), 2))
                .filter(i -> i >= names.size() || !HeaderWords.isEdgeData(names.get(i)))
                .filter(i -> narrow || i >= names.size() || !(names.get(i).isEmpty() || isRowNumber(names, i)))
                .boxed()
                .toList();
        if (left.size() < 2) {
            throw unsure("the header has only " + HeaderWords.listed(names));
        }
        Ends ends = new Ends(left.get(0), left.get(1));
        boolean clear = left.size() == 2
                || (!(ends.source() == 0 && sample.isNumbered(heading.top()) && body.size() > 2)
                        && (share(ends.source(), ends.target())
                                || (!isNumeric(ends.source())
                                        && !isNumeric(ends.target())
                                        && left.stream().skip(2).allMatch(this::isNumeric))));
        if (!clear) {
            throw unsure("the header has " + HeaderWords.listed(names));
        }
        return ends;
    }

    private boolean isRowNumber(List<String> names, int column) {
        return HeaderWords.isCounter(names.get(column))
                && values(column).size() == body.size()
                && (column > 0
                        || sample.isNumbered(heading.top())
                        || !names.get(0).equalsIgnoreCase("id"));
    }

    private boolean isNumeric(int column) {
        return sample.isNumeric(column, heading.firstEdge() - 1);
    }

    private Ends unnamed() {
        int first = IntStream.range(0, size)
                .filter(i -> !values(i).isEmpty())
                .findFirst()
                .orElse(0);
        if (size - first >= 3 && !values(first + 1).isEmpty() && ARROWS.containsAll(values(first + 1))) {
            return new Ends(first, first + 2);
        }
        Optional<Integer> third = IntStream.range(first + 2, size)
                .filter(i -> !isNumeric(i) && (share(i, first) || share(i, first + 1)))
                .boxed()
                .findFirst();
        if (third.isPresent()) {
            throw unsure(
                    "there is no header and column " + (third.get() + 1) + " also holds names (put names with spaces"
                            + " in quotes; for a list of neighbours give --format adjlist)");
        }
        if (size - first >= 3 && isRelation(first + 1)) {
            throw unsure("there is no header and column " + (first + 2)
                    + " is one word throughout, which may name the relation between the columns beside it");
        }
        if (sample.isComplete() && body.size() == 2 && size >= LONG_ROW && isAllDigits()) {
            throw unsure("there are only two long rows (if each column is an edge, transpose the table)");
        }
        if (first == 0 && size >= 3 && startsWithTimes()) {
            throw unsure("there is no header and column 1 looks like times");
        }
        return new Ends(first, first + 1);
    }

    /** Whether the rows are like "Ann knows Bob" or "1 pp 2", and not a star with its weights. */
    private boolean isRelation(int column) {
        return values(column).size() == 1
                && !isNumeric(column)
                && values(column + 1).size() > 1
                && isNumeric(column - 1) == isNumeric(column + 1)
                && values(column + 1).stream().noneMatch(cell -> cell.startsWith("{"));
    }

    private boolean isAllDigits() {
        return body.stream().flatMap(row -> row.cells().stream()).allMatch(Cells::isDigits);
    }

    /** Whether the rows are "time i j", as in contact data: rising large numbers, then two columns that overlap. */
    private boolean startsWithTimes() {
        if (!body.stream()
                .allMatch(row ->
                        row.size() >= 3 && row.cells().stream().limit(3).allMatch(cell -> cell.matches("\\d{1,18}")))) {
            return false;
        }
        long[] times = numbers(0).toArray();
        return Arrays.equals(times, numbers(0).sorted().toArray())
                && values(0).size() >= SEVERAL
                && LongStream.concat(numbers(1), numbers(2)).allMatch(name -> name < times[0])
                && values(1).stream().filter(values(2)::contains).count() >= SEVERAL;
    }

    private LongStream numbers(int column) {
        return body.stream().mapToLong(row -> Long.parseLong(row.cell(column)));
    }

    private Set<String> values(int column) {
        return body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }

    private boolean share(int one, int other) {
        Set<String> common = values(one);
        return values(other).stream().anyMatch(common::contains);
    }

    private BadInputException unsure(String why) {
        return Faults.at(
                sample.rows().get(heading.top()).line(),
                "cannot tell which two columns are the ends of an edge, since " + why
                        + "; give --columns, such as --columns 1,2");
    }
}
