package foaf.io.format.table;

import foaf.io.format.cells.CellText;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.text.LineTokenizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The sampled values of one column, and the evidence that it and another hold the two ends of the edges.
 *
 * <p>The main evidence is the histogram intersection Σ min(p(x), q(x)) of the two columns' values, since both ends come
 * from one set of vertices. The rest is a permutation test: the loops, repeated pairs and pairs in the rarer order are
 * counted as they stand and with one column shuffled, and each count adds log((expected + 1) / (observed + 1)), clipped
 * to a few points and never below 0. The shuffles have a fixed seed, so a file always gets the same score.
 */
final class ColumnProfile {
    private static final Pattern DATA = Pattern.compile(
            "(?is)\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}([ T].*)?|\\d\\d?:\\d\\d.*|\\{.*|true|false|[<=]?[-=]+>?");
    private static final int SHUFFLED_ROWS = 1000;

    private final String[] cells;
    private final double[] numbers;
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Double> shapes = new HashMap<>();

    ColumnProfile(List<SampledRow> rows, int column) {
        cells = SampledRow.column(rows, column).toArray(String[]::new);
        numbers = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = CellText.isDigits(cells[i]) ? cells[i] : CellText.asDigits(cells[i]);
            numbers[i] = CellText.isDigits(cells[i]) ? Double.parseDouble(cells[i]) : Double.NaN;
            values.merge(cells[i], 1.0 / cells.length, Double::sum);
        }
        values.forEach((value, share) -> shapes.merge(shape(value), share, Double::sum));
        values.keySet().removeIf(CellText::marksIsolated);
        values.replaceAll((value, share) -> share / (1 - share("missing")));
    }

    /** Whether the first cells of a column below a row are nearly all numbers. */
    static boolean isNumeric(TableSample sample, int column, int belowRow) {
        List<SampledRow> below = sample.from(belowRow + 1);
        return new ColumnProfile(below.subList(0, Math.min(below.size(), TableSample.TRIAL_ROWS)), column).isNumeric();
    }

    /** What a value looks like: the count of its digits, or else missing, a fraction, data such as a date, or text. */
    private static String shape(String value) {
        if (CellText.isDigits(value)) {
            return Integer.toString(value.length());
        }
        return CellText.marksIsolated(value)
                ? "missing"
                : LineTokenizer.isNumber(value)
                        ? "fraction"
                        : DATA.matcher(value).matches() ? "data" : "text";
    }

    double share(String shape) {
        return shapes.getOrDefault(shape, 0.0);
    }

    int distinct() {
        return values.size();
    }

    boolean isNumeric() {
        return share("text") + share("data") < 0.2 * (1 - share("missing"));
    }

    boolean isNonDecreasing() {
        return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] >= numbers[i - 1]);
    }

    boolean isRowNumbers() {
        return numbers[0] <= 1 && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    }

    /** The evidence against this column as an end: weights, dates, Unix times, years, round times and gaps. */
    double penalty() {
        boolean times = Arrays.stream(numbers).allMatch(t -> (t > 3e8 && t < 2.2e9) || (t > 3e11 && t < 2.2e12));
        times |= Arrays.stream(numbers).allMatch(t -> t >= 1900 && t < 2040);
        times |= isNonDecreasing() && distinct() > 3 && Arrays.stream(numbers).allMatch(t -> t % 5 == 0);
        return 6 * Math.min(1, 5 * (share("fraction") + share("data")))
                + (times ? 4.5 : 0)
                + (share("missing") > 0.5 ? 4 : 0);
    }

    /**
     * The score of this column and another as the ends of the edges. It rises if they share values, or at least kinds
     * of value, as in a two-mode or very sparse list, and if they pass the permutation test. It falls if they have too
     * few values to tell the rows apart, if one numbers the rows, or if they rise together as a newcomer and its time
     * do.
     */
    double endpointScore(ColumnProfile other) {
        int rows = cells.length;
        double shared = other.continuesNumbering(this, true) || continuesNumbering(other, false) ? 0.5 : overlap(other);
        double score = StrictMath.log(shared + 0.04 * overlap(shapes, other.shapes) + 0.004)
                + StrictMath.log(Math.min(1, (distinct() + 0.1) * (other.distinct() + 0.1) / rows))
                - penalty()
                - other.penalty()
                + (isSortKeyFor(other) || other.isSortKeyFor(this) ? 2 : 0)
                - (isNumeric() == other.isNumeric() ? 0 : 2)
                - (covariesWith(other)
                        ? 3
                        : isRowNumbers() || other.isRowNumbers() ? Math.min(2.5, (rows - 1) / 4.0) : 0);
        int[] order = IntStream.range(0, rows).toArray();
        double[] observed = pairStatistics(other, order);
        double[] expected = new double[observed.length];
        Random random = new Random(1);
        int shuffles = 1 + SHUFFLED_ROWS / rows;
        for (int shuffle = 0; shuffle < shuffles; shuffle++) {
            for (int i = 1; i < rows; i++) {
                int j = random.nextInt(i + 1);
                int moved = order[i];
                order[i] = order[j];
                order[j] = moved;
            }
            double[] counts = pairStatistics(other, order);
            Arrays.setAll(expected, i -> expected[i] + counts[i] / shuffles);
        }
        for (int i = 0; i < observed.length; i++) {
            score += Math.max(0, Math.min(i == 1 ? 5 : 3, StrictMath.log((expected[i] + 1) / (observed[i] + 1))));
        }
        // Few values suggest a layer or a sign. A star's hub has few too, but then no pair repeats.
        double few = StrictMath.log(Math.min(rows, 12) / (Math.min(distinct(), other.distinct()) + 0.5));
        score -= observed[1] > 0 ? 1.5 * Math.max(0, few) : 0;
        boolean byChance = observed[1] > 2
                && Math.abs(observed[1] - expected[1]) < 0.3 * Math.min(expected[1], rows - expected[1]);
        boolean attribute = observed[1] > 0.2 * rows && rows - observed[1] <= Math.max(distinct(), other.distinct());
        return score - (observed[0] > 0.5 * rows ? 9 : observed[0] > 0 ? 2 : 0) - (attribute ? 4 : byChance ? 2 : 0);
    }

    /** Whether this column's numbers start where the other's end, as those of a second mode or a star's leaves do. */
    private boolean continuesNumbering(ColumnProfile other, boolean orStar) {
        double gap = Arrays.stream(numbers).min().orElse(0)
                - Arrays.stream(other.numbers).max().orElse(0);
        boolean star = orStar && other.distinct() == 1 && distinct() == cells.length;
        return gap >= 1 && gap <= 2 + distinct() / 100.0 && distinct() > 3 && (other.distinct() > 3 || star);
    }

    /** Whether the rows are sorted by this column and then by the other. */
    private boolean isSortKeyFor(ColumnProfile other) {
        int[] inRuns = IntStream.range(1, cells.length)
                .filter(i -> cells[i].equals(cells[i - 1]))
                .toArray();
        long rises = Arrays.stream(inRuns)
                .filter(i -> other.numbers[i] > other.numbers[i - 1])
                .count();
        return rises > 8
                && rises == inRuns.length
                && !other.isRowNumbers()
                && (distinct() == 1 || !other.isNonDecreasing());
    }

    /** Whether both rise, or differ by one amount in many rows. */
    private boolean covariesWith(ColumnProfile other) {
        Map<Double, Integer> gaps = new HashMap<>();
        IntStream.range(0, numbers.length).forEach(i -> gaps.merge(numbers[i] - other.numbers[i], 1, Integer::sum));
        gaps.remove(Double.NaN);
        return Math.min(distinct(), other.distinct()) > 3
                && ((isNonDecreasing() && other.isNonDecreasing())
                        || gaps.values().stream().anyMatch(count -> count > 2 + 0.35 * numbers.length));
    }

    /**
     * The numbers of loops, of repeated pairs, and of pairs in the rarer of the orders u &lt; v and u &gt; v, with the
     * other column's rows permuted.
     */
    private double[] pairStatistics(ColumnProfile other, int[] order) {
        Set<Long> pairs = new HashSet<>();
        int loops = 0;
        int rising = 0;
        int falling = 0;
        for (int i = 0; i < cells.length; i++) {
            int j = order[i];
            pairs.add(cells[i].hashCode() * 0x9e3779b97f4a7c15L + other.cells[j].hashCode());
            loops += cells[i].equals(other.cells[j]) ? 1 : 0;
            rising += numbers[i] < other.numbers[j] ? 1 : 0;
            falling += numbers[i] > other.numbers[j] ? 1 : 0;
        }
        return new double[] {loops, cells.length - pairs.size(), Math.min(rising, falling)};
    }

    double overlap(ColumnProfile other) {
        return overlap(values, other.values);
    }

    /** The histogram intersection of two distributions, from 0 to 1. */
    private static double overlap(Map<String, Double> one, Map<String, Double> other) {
        return one.entrySet().stream()
                .mapToDouble(entry -> Math.min(entry.getValue(), other.getOrDefault(entry.getKey(), 0.0)))
                .sum();
    }
}
