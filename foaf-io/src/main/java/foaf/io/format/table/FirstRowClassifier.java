package foaf.io.format.table;

import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineTokenizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether the first row is an edge, which has the score 0, a header, or a line of sizes. Its words are judged
 * on the sample. Whether its names recur, and whether its numbers count the vertices and edges, is judged after the
 * last row.
 *
 * @param top the place of that row in the sample
 */
record FirstRowClassifier(TableSample sample, int top, ParsedGraphBuilder builder) {
    private static final double UNLIKELY = -6;
    private static final int FEW_ROWS = 5;
    private static final Pattern WORD = Pattern.compile("[\\p{L}_]\\D*+");

    /** Whether a reading of the row with this score wins against an edge. A close call is refused. */
    private boolean beatsEdge(String what, double score, boolean unusual) {
        SampledRow row = sample.row(top);
        OptionSpeller speller = builder.options().speller();
        return new CandidateReadings<Boolean>()
                .add(true, score, what, "give " + speller.spell(ReadOption.HEADER, true), unusual)
                .add(false, 0, "an edge", "give " + speller.spell(ReadOption.HEADER, false), false)
                .choose(row.line(), "the row " + row.shown(), builder);
    }

    boolean isHeader() {
        SampledRow row = sample.row(top);
        double score = UNLIKELY;
        if (namesEnds(sample, top)) {
            score += HeaderWords.hasSourceAndTarget(row.cells()) && !sample.isSpaced()
                    ? 20
                    : recurs(sample, top) ? 6 : 12;
        } else if (row.size() > 1 && top + 1 < sample.rows().size()) {
            score += dissimilarity();
        }
        return beatsEdge("a header", score, false);
    }

    /** Whether a row has header words such as From and To, and not just vertices like from1 and from2. */
    static boolean namesEnds(TableSample sample, int index) {
        SampledRow row = sample.row(index);
        List<SampledRow> below = sample.from(index + 1);
        return HeaderWords.directedPair(row.cells())
                .filter(ends -> !sample.isSpaced()
                        || below.isEmpty()
                        || row.size() <= TableSample.mode(below, SampledRow::size))
                .filter(ends ->
                        HeaderWords.hasSourceAndTarget(row.cells()) || !hasSimilarNames(row.cell(ends.source()), below))
                .isPresent();
    }

    /** Whether the words for the ends, or else the first two cells, stand in a row that is no repeat of this one. */
    static boolean recurs(TableSample sample, int index) {
        SampledRow row = sample.row(index);
        EndColumns ends = HeaderWords.directedPair(row.cells()).orElse(new EndColumns(0, 1));
        return sample.recurs(row.cell(ends.source()), index) || sample.recurs(row.cell(ends.target()), index);
    }

    /** The evidence that a row with no well-known words is unlike those below it. */
    private double dissimilarity() {
        SampledRow row = sample.row(top);
        List<SampledRow> below = sample.from(top + 1);
        if (row.cell(0).isEmpty()
                && row.size() > 2
                && SampledRow.column(below, 0).noneMatch(String::isEmpty)) {
            // The empty cell above the row numbers of pandas and R.
            return 12;
        }
        if (row.cell(0).equals("0") && row.isConsecutiveFrom(0)) {
            // The column numbers of pandas.
            boolean overWords = below.size() > 1
                    && IntStream.range(0, Math.min(row.size(), TableSample.PREAMBLE_ROWS))
                            .anyMatch(i -> below.stream()
                                    .allMatch(other -> other.isText(i) && (i > 1 || other.isText(1 - i))));
            return overWords ? 9 : row.size() > 2 && !sample.isSpaced() ? 3 : 0;
        }
        List<String> firstTwo =
                row.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).toList();
        boolean words = firstTwo.stream().allMatch(cell -> isWord(cell) && !sample.recurs(cell, top));
        long overNumbers = IntStream.range(0, row.size())
                .filter(i -> isWord(row.cell(i)) && ColumnProfile.isNumeric(sample, i, top))
                .count();
        boolean known =
                row.cells().stream().skip(2).anyMatch(cell -> HeaderWords.isEdgeData(cell) && !sample.recurs(cell, top))
                        || HeaderWords.numberedPair(row.cells())
                                .or(() -> HeaderWords.numberedPair(firstTwo))
                                .filter(numberedPair -> !hasSimilarNames(row.cell(numberedPair.source()), below))
                                .isPresent()
                        || firstTwo.stream().allMatch(HeaderWords::isGeneric);
        if (words) {
            return known || overNumbers >= (below.size() == 1 && row.size() == 2 ? 2 : 1) ? 9 : 0;
        }
        return overNumbers > 0 && row.size() > 2 && below.size() > FEW_ROWS ? 6 : 0;
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && !LineTokenizer.isNumber(cell) && !CellText.marksMissing(cell);
    }

    /** Whether other rows have names like this one, as v3 is like v1. */
    private static boolean hasSimilarNames(String name, List<SampledRow> rows) {
        String stem = HeaderWords.stem(name);
        return rows.stream()
                .limit(TableSample.TRIAL_ROWS)
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.equals(name))
                .map(HeaderWords::key)
                .anyMatch(key ->
                        key.startsWith(stem) && key.substring(stem.length()).matches("\\d+|\\p{L}"));
    }

    static boolean couldBeHeader(TableSample sample, int top) {
        return sample.row(top).cells().stream()
                .limit(TableSample.PREAMBLE_ROWS)
                .allMatch(cell -> isWord(cell) && !sample.recurs(cell, top));
    }

    /** Refuses or notes a first row that was read as an edge between two names that never came up again. */
    void reconsiderAsHeader(EndColumns ends, NamedEdges edges, long rows) {
        SampledRow row = sample.row(top);
        String one = row.cell(ends.source());
        String other = row.cell(ends.target());
        boolean letters = (one + other + sample.row(top + 1).cell(ends.source())).length() == 3
                && !(one + other).matches("uv|ij");
        boolean numbered =
                one.contains("1") && other.equals(one.replace('1', '2')) && !hasSimilarNames(one, sample.from(top + 1));
        Stream<String> names = numbered ? Stream.of(one.replace("1", "")) : Stream.of(one, other);
        boolean words = !letters && names.allMatch(WORD.asMatchPredicate());
        boolean pandas = !sample.isSpaced() && row.size() == 2 && one.equals("0") && other.equals("1");
        if ((words || pandas) && edges.isUsedOnce(edges.key(one)) && edges.isUsedOnce(edges.key(other))) {
            // If no name in the file recurs, it is weak evidence that these two do not.
            boolean informative = words && (!sample.isSpaced() || edges.vertices() < 2 * rows);
            beatsEdge("a header", informative ? 0 : -3, false);
        }
    }

    /** Whether a row is "n", "n m" or "n n m", with numbers that a file can count. */
    static boolean couldBeSizeLine(SampledRow row) {
        return String.join(" ", row.cells()).matches("([1-9]\\d{0,7})( \\1 \\d{1,10}| \\d{1,10})?");
    }

    /** Whether such a first row counts the vertices and the rows below it, each edge once or twice, and so is no edge. */
    boolean isSizeLine(int size, NamedEdges edges, long rows, boolean expected) {
        SampledRow row = sample.row(top);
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
                + (expected && counted ? 7 : 0);
        return beatsEdge("the numbers of vertices and edges", score, true);
    }
}
