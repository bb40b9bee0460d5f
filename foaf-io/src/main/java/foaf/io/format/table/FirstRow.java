package foaf.io.format.table;

import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.Cells;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.Ends;
import foaf.io.format.cells.Hints;
import foaf.io.format.cells.Row;
import foaf.io.format.cells.Sample;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs the first row as an edge, with the score 0, as a header and as a line of sizes. Its words are weighed on the
 * sample. Whether its names come up again, and whether its numbers count the file, is weighed once all has been read.
 */
final class FirstRow {
    private static final double UNLIKELY = -6;
    private static final int FEW_ROWS = 5;
    private static final Pattern WORD = Pattern.compile("[\\p{L}_]\\D*+");

    private FirstRow() {}

    private static Readings<Boolean> edgeOr(String what, double score, boolean unusual, OptionSpeller speller) {
        return new Readings<Boolean>()
                .add(true, score, what, "give " + speller.spell(ReadOption.HEADER, true), unusual)
                .add(false, 0, "an edge", "give " + speller.spell(ReadOption.HEADER, false), false);
    }

    static boolean isHeader(Sample sample, int top, Hints hints, Draft draft) {
        Row row = sample.rows().get(top);
        double score = UNLIKELY;
        if (namesEnds(sample, top)) {
            score += HeaderWords.isUsual(row.cells()) && !sample.isSpaced() ? 20 : recurs(sample, top) ? 6 : 12;
        } else if (row.size() > 1 && top + 1 < sample.rows().size()) {
            score += unlikeness(sample, top);
        }
        return edgeOr("a header", score, false, hints.speller()).choose(row.line(), "the row " + row.shown(), draft);
    }

    /** Whether a row has words such as From and To, and the vertices are not called from1, from2 and so on. */
    static boolean namesEnds(Sample sample, int index) {
        Row row = sample.rows().get(index);
        List<Row> below = sample.from(index + 1);
        return HeaderWords.directed(row.cells())
                .filter(ends -> !sample.isSpaced() || below.isEmpty() || row.size() <= Sample.usual(below, Row::size))
                .filter(ends -> HeaderWords.isUsual(row.cells()) || !hasKin(row.cell(ends.source()), below))
                .isPresent();
    }

    /** Whether the words for the ends, or else the first two cells, stand in a row that is no repeat of this one. */
    static boolean recurs(Sample sample, int index) {
        Row row = sample.rows().get(index);
        Ends ends = HeaderWords.directed(row.cells()).orElse(new Ends(0, 1));
        return sample.recurs(row.cell(ends.source()), index) || sample.recurs(row.cell(ends.target()), index);
    }

    /** The evidence that a row with no well-known words is unlike those below it. */
    private static double unlikeness(Sample sample, int top) {
        Row row = sample.rows().get(top);
        List<Row> below = sample.from(top + 1);
        if (row.cell(0).isEmpty()
                && row.size() > 2
                && below.stream().noneMatch(other -> other.cell(0).isEmpty())) {
            // The corner above the row numbers of pandas and R.
            return 12;
        }
        if (row.cell(0).equals("0") && row.countsFrom(0)) {
            // The column numbers of pandas.
            boolean overWords = below.size() > 1
                    && IntStream.range(0, row.size())
                            .limit(Sample.PREAMBLE_ROWS)
                            .anyMatch(i -> below.stream()
                                    .allMatch(other -> !Cells.isDigits(other.cell(i))
                                            && (i > 1 || other.isText(1 - i))
                                            && other.isText(i)));
            return overWords ? 9 : row.size() > 2 && !sample.isSpaced() ? 3 : 0;
        }
        List<String> firstTwo =
                row.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).toList();
        boolean words = firstTwo.stream().allMatch(cell -> isWord(cell) && !sample.recurs(cell, top));
        long overNumbers = IntStream.range(0, row.size())
                .filter(i -> isWord(row.cell(i)) && Column.isNumeric(sample, i, top))
                .count();
        boolean known =
                row.cells().stream().skip(2).anyMatch(cell -> HeaderWords.isEdgeData(cell) && !sample.recurs(cell, top))
                        || HeaderWords.twins(row.cells())
                                .or(() -> HeaderWords.twins(firstTwo))
                                .filter(twins -> !hasKin(row.cell(twins.source()), below))
                                .isPresent()
                        || firstTwo.stream().allMatch(HeaderWords::isGeneric);
        if (words) {
            return known || overNumbers >= (below.size() == 1 && row.size() == 2 ? 2 : 1) ? 9 : 0;
        }
        return overNumbers > 0 && row.size() > 2 && below.size() > FEW_ROWS ? 6 : 0;
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && !Words.isNumber(cell) && !Cells.marksMissing(cell);
    }

    /** Whether other rows have names like this one, as v3 is like v1. */
    private static boolean hasKin(String name, List<Row> rows) {
        String stem = HeaderWords.stem(name);
        return rows.stream()
                .limit(Sample.TRIAL_ROWS)
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.equals(name))
                .map(HeaderWords::key)
                .anyMatch(key ->
                        key.startsWith(stem) && key.substring(stem.length()).matches("\\d+|\\p{L}"));
    }

    static boolean couldBeHeader(Sample sample, int top) {
        return sample.rows().get(top).cells().stream()
                .limit(Sample.PREAMBLE_ROWS)
                .allMatch(cell -> isWord(cell) && !sample.recurs(cell, top));
    }

    /** Refuses or notes a first row that was read as an edge between two names that never came up again. */
    static void doubtEdge(Sample sample, int top, Ends ends, NamedEdges edges, long rows, Hints hints, Draft draft) {
        Row row = sample.rows().get(top);
        String one = row.cell(ends.source());
        String other = row.cell(ends.target());
        boolean letters = (one + other + sample.rows().get(top + 1).cell(ends.source())).length() == 3
                && !(one + other).matches("uv|ij");
        boolean numbered =
                one.contains("1") && other.equals(one.replace('1', '2')) && !hasKin(one, sample.from(top + 1));
        boolean words = !letters
                && Stream.of(one, numbered ? one : other)
                        .allMatch(cell -> WORD.matcher(numbered ? cell.replace("1", "") : cell)
                                .matches());
        boolean pandas = !sample.isSpaced() && row.size() == 2 && one.equals("0") && other.equals("1");
        if ((words || pandas) && edges.isUsedOnce(edges.key(one)) && edges.isUsedOnce(edges.key(other))) {
            // Where no name comes up twice, these two say little.
            boolean telling = words && (!sample.isSpaced() || edges.vertices() < 2 * rows);
            edgeOr("a header", telling ? 0 : -3, false, hints.speller())
                    .choose(row.line(), "the row " + row.shown(), draft);
        }
    }

    /** Whether a row is "n", "n m" or "n n m", with numbers that a file can count. */
    static boolean couldBeSizes(Row row) {
        return String.join(" ", row.cells()).matches("([1-9]\\d{0,7})( \\1 \\d{1,10}| \\d{1,10})?");
    }

    /** Whether such a row counts the vertices and the rows below it, each edge once or twice, and so is no edge. */
    static boolean isSizes(Row row, int size, NamedEdges edges, long rows, Hints hints, Draft draft) {
        long n = Long.parseLong(row.cell(0));
        long m = Long.parseLong(row.cell(row.size() - 1));
        long largest = edges.largestNumber();
        boolean exact =
                n == edges.vertices() || (edges.texts().size() == 0 && n == largest + (edges.hasNumber(0) ? 1 : 0));
        boolean counted = m == rows || m == 2 * rows || 2 * m == rows;
        if (rows == 0 || (!exact && (n < edges.vertices() || n < largest))) {
            return false;
        }
        double score = -8
                + (exact ? 2 : 0)
                + (counted ? 3.5 : 0)
                + (rows > FEW_ROWS && (exact || counted) ? 2 : 0)
                + (m > Math.max(n, largest + 1) && (exact || counted) ? counted ? 7 : 2 : 0)
                + (row.size() != size && (exact || counted) ? row.size() == 2 ? 3 : 12 : 0)
                + (hints.sized() && counted ? 7 : 0);
        return edgeOr("the numbers of vertices and edges", score, true, hints.speller())
                .choose(row.line(), "the row " + row.shown(), draft);
    }
}
