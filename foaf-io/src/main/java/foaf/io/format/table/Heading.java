package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.format.text.Faults;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the edges of a table start, and what its columns are called.
 *
 * @param top the first row of the sample that is no title
 * @param inRow whether that row is a header
 * @param names the names in the header or in a comment that stands for one, or none
 * @param settled whether the file or the user has said that the row after any header is an edge
 */
record Heading(int top, boolean inRow, List<String> names, boolean settled) {
    /** A comment which says that the first row is an edge, however it looks. */
    static final String NO_HEADER = "# no header";

    int firstEdge() {
        return inRow ? top + 1 : top;
    }

    static Heading of(Sample sample, Hints hints) {
        boolean denied = hints.header()
                .map(present -> !present)
                .orElseGet(() -> sample.comments().stream()
                        .anyMatch(comment -> comment.text().equals(NO_HEADER)));
        if (denied) {
            return new Heading(0, false, commented(sample, 0, hints), true);
        }
        for (int i = 0; i < Math.min(sample.rows().size(), Sample.PREAMBLE_ROWS); i++) {
            if (hasNames(sample.rows().get(i).cells(), hints) || namesEnds(sample, i, hints)) {
                return at(sample, i);
            }
        }
        int top = sample.top();
        if (hints.header().isPresent() || standsOut(sample, top, hints)) {
            return at(sample, top);
        }
        List<String> names = commented(sample, top, hints);
        return new Heading(top, false, names, !names.isEmpty());
    }

    private static Heading at(Sample sample, int row) {
        return new Heading(row, true, sample.rows().get(row).cells(), true);
    }

    static BadInputException unsure(long line, String row, String why) {
        return Faults.at(
                line,
                "cannot tell whether " + row + " is a header or an edge, since " + why
                        + "; give --header or --no-header");
    }

    private static boolean hasNames(List<String> cells, Hints hints) {
        List<String> names = hints.columns().stream()
                .filter(column -> !Cells.isDigits(column.strip()))
                .toList();
        return !names.isEmpty() && names.stream().allMatch(name -> HeaderWords.find(cells, name) >= 0);
    }

    private static boolean namesEnds(Sample sample, int index, Hints hints) {
        Row row = sample.rows().get(index);
        Optional<HeaderWords.Ends> ends = HeaderWords.directed(row.cells());
        List<Row> below = sample.from(index + 1);
        if (ends.isEmpty() || (sample.isSpaced() && !below.isEmpty() && row.size() > Sample.usual(below, Row::size))) {
            return false;
        }
        String source = row.cell(ends.get().source());
        String target = row.cell(ends.get().target());
        boolean recurs = below.stream()
                .filter(other -> !other.cells().equals(row.cells()))
                .anyMatch(
                        other -> other.cells().contains(source) || other.cells().contains(target));
        boolean usual = source.equalsIgnoreCase("source") && target.equalsIgnoreCase("target");
        if (index > 0) {
            Row above = sample.rows().get(index - 1);
            boolean amongEdges = sample.recurs(above.cell(0), index) || sample.recurs(above.cell(1), index);
            return !amongEdges && !recurs && (usual || row.afterGap() || above.size() != row.size());
        }
        if (hints.header().isPresent() || (usual && !sample.isSpaced())) {
            return true;
        }
        if (recurs) {
            throw unsure(row.line(), row.shown(), "its words also name vertices");
        }
        // Vertices may be called source1, source2 and so on.
        return !hasKin(source, below);
    }

    /** Whether other rows have names like this one, as v3 is like v1. */
    static boolean hasKin(String name, List<Row> rows) {
        String stem = HeaderWords.stem(name);
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.equals(name))
                .map(HeaderWords::key)
                .anyMatch(key ->
                        key.startsWith(stem) && key.substring(stem.length()).matches("\\d+|\\p{L}"));
    }

    /** Whether a row with no well-known words is still plainly unlike those below it. */
    private static boolean standsOut(Sample sample, int top, Hints hints) {
        Row row = sample.rows().get(top);
        List<Row> below = sample.from(top + 1);
        if (below.isEmpty() || row.size() < 2) {
            return false;
        }
        if (row.cell(0).isEmpty()) {
            // The corner above the row numbers of pandas and R.
            if (below.stream().noneMatch(other -> other.cell(0).isEmpty()) && row.size() > 2) {
                return true;
            }
        } else if (row.countsFrom(0) && row.cell(0).equals("0")) {
            return below.size() > 1 && below.stream().allMatch(other -> other.isText(0) && other.isText(1));
        }
        List<Integer> ends =
                hints.columns().stream().map(String::strip).allMatch(column -> column.matches("[1-9]\\d{0,6}"))
                                && !hints.columns().isEmpty()
                        ? hints.columns().stream()
                                .map(column -> Integer.parseInt(column.strip()) - 1)
                                .toList()
                        : IntStream.range(0, row.size())
                                .filter(i -> !row.cell(i).isEmpty())
                                .limit(2)
                                .boxed()
                                .toList();
        if (ends.stream()
                .anyMatch(i -> !row.isText(i) || Cells.marksMissing(row.cell(i)) || sample.recurs(row.cell(i), top))) {
            return false;
        }
        long overNumbers = IntStream.range(0, row.size())
                .filter(i -> row.isText(i) && !Cells.marksMissing(row.cell(i)) && sample.isNumeric(i, top))
                .count();
        return overNumbers >= (below.size() == 1 && row.size() == 2 ? 2 : 1)
                || row.cells().stream()
                        .skip(2)
                        .anyMatch(cell -> HeaderWords.isEdgeData(cell) && !sample.recurs(cell, top))
                || HeaderWords.twins(row.cells())
                        .filter(twins -> !hasKin(row.cell(twins.source()), below))
                        .isPresent()
                || ends.stream()
                        .map(row::cell)
                        .allMatch(cell ->
                                cell.length() > 1 && (HeaderWords.isThing(cell) || HeaderWords.isEdgeData(cell)));
    }

    /** The last comment above the table, if it names the columns, as those of SNAP and NumPy do. */
    private static List<String> commented(Sample sample, int top, Hints hints) {
        if (sample.comments().isEmpty()) {
            return List.of();
        }
        String text = sample.comments().get(sample.comments().size() - 1).text().replaceFirst("^[#%/\\s]+", "");
        String separator =
                text.indexOf('\t') >= 0 ? "\t" : sample.isSpaced() ? "[\\s,]+" : "\\Q" + sample.separator() + "\\E";
        List<String> cells = List.of(text.split(separator, -1));
        boolean fits = cells.size() == sample.rows().get(top).size()
                && (hasNames(cells, hints)
                        || HeaderWords.directed(cells).isPresent()
                        || HeaderWords.twins(cells).isPresent());
        return fits ? cells : List.of();
    }
}
