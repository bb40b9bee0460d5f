package foaf.io.format.table;

import foaf.io.format.cells.Cells;
import foaf.io.format.cells.Row;
import foaf.io.format.cells.Sample;
import foaf.io.format.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The sampled values of one column, and the evidence that it and another hold the two ends of the edges. */
final class Column {
    private static final Pattern DATA = Pattern.compile(
            "(?is)\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}([ T].*)?|\\d\\d?:\\d\\d.*|\\{.*|true|false|[<=]?[-=]+>?");
    private static final int SHUFFLED_ROWS = 1000;

    private final String[] cells;
    private final double[] numbers;
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Double> shapes = new HashMap<>();

    Column(List<Row> rows, int column) {
        cells = rows.stream().map(row -> row.cell(column)).toArray(String[]::new);
        numbers = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cells.isDigits(cells[i]) ? cells[i] : Cells.asDigits(cells[i]);
            numbers[i] = Cells.isDigits(cells[i]) ? Double.parseDouble(cells[i]) : Double.NaN;
            values.merge(cells[i], 1.0 / cells.length, Double::sum);
        }
        values.forEach((value, share) -> shapes.merge(shape(value), share, Double::sum));
        values.keySet().removeIf(Cells::marksIsolated);
        values.replaceAll((value, share) -> share / (1 - share("missing")));
    }

    /** Whether the first cells of a column below a row are nearly all numbers. */
    static boolean isNumeric(Sample sample, int column, int belowRow) {
        return new Column(
                        sample.from(belowRow + 1).stream()
                                .limit(Sample.TRIAL_ROWS)
                                .toList(),
                        column)
                .isNumeric();
    }

    /** What a value looks like: the count of its digits, or else missing, a fraction, data such as a date, or text. */
    private static String shape(String value) {
        if (Cells.isDigits(value)) {
            return Integer.toString(value.length());
        }
        return Cells.marksIsolated(value)
                ? "missing"
                : Words.isNumber(value) ? "fraction" : DATA.matcher(value).matches() ? "data" : "text";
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

    boolean isRising() {
        return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] >= numbers[i - 1]);
    }

    boolean countsRows() {
        return numbers[0] <= 1 && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    }

    /** The evidence against this column as an end: weights, dates, Unix times, years, round times and gaps. */
    private double doubt() {
        boolean times = Arrays.stream(numbers).allMatch(t -> (t > 3e8 && t < 2.2e9) || (t > 3e11 && t < 2.2e12));
        times |= Arrays.stream(numbers).allMatch(t -> t >= 1900 && t < 2040);
        times |= isRising() && distinct() > 3 && Arrays.stream(numbers).allMatch(t -> t % 5 == 0);
        return 6 * Math.min(1, 5 * (share("fraction") + share("data")))
                + (times ? 4.5 : 0)
                + (share("missing") > 0.5 ? 4 : 0);
    }

    /**
     * The two ends of an edge share their values, or in a two-mode or very sparse list at least their shapes. They have
     * values enough to tell the rows apart, and seldom count the rows or move together as a newcomer and its time do.
     * They also avoid loops, repeats and one of the two orders more than columns that are paired by chance, as times,
     * layers, weights and row numbers are.
     */
    double scoreWith(Column other) {
        int rows = cells.length;
        double shared = other.follows(this, true) || follows(other, false) ? 0.5 : overlap(other);
        double score = StrictMath.log(shared + 0.04 * overlap(shapes, other.shapes) + 0.004)
                + StrictMath.log(Math.min(1, (distinct() + 0.1) * (other.distinct() + 0.1) / rows))
                - doubt()
                - other.doubt()
                + (sortsWith(other) || other.sortsWith(this) ? 2 : 0)
                - (isNumeric() == other.isNumeric() ? 0 : 2)
                - (movesWith(other) ? 3 : countsRows() || other.countsRows() ? Math.min(2.5, (rows - 1) / 4.0) : 0);
        int[] order = IntStream.range(0, rows).toArray();
        double[] found = coincidences(other, order);
        double[] chance = new double[found.length];
        Random random = new Random(1);
        int shuffles = 1 + SHUFFLED_ROWS / rows;
        for (int shuffle = 0; shuffle < shuffles; shuffle++) {
            for (int i = 1; i < rows; i++) {
                int j = random.nextInt(i + 1);
                int moved = order[i];
                order[i] = order[j];
                order[j] = moved;
            }
            double[] counts = coincidences(other, order);
            Arrays.setAll(chance, i -> chance[i] + counts[i] / shuffles);
        }
        for (int i = 0; i < found.length; i++) {
            score += Math.max(0, Math.min(i == 1 ? 5 : 3, StrictMath.log((chance[i] + 1) / (found[i] + 1))));
        }
        // The few values of a layer or a sign; the hub of a star would make no repeats.
        double few = StrictMath.log(Math.min(rows, 12) / (Math.min(distinct(), other.distinct()) + 0.5));
        score -= found[1] > 0 ? 1.5 * Math.max(0, few) : 0;
        boolean byChance = found[1] > 2 && Math.abs(found[1] - chance[1]) < 0.3 * Math.min(chance[1], rows - chance[1]);
        boolean attribute = found[1] > 0.2 * rows && rows - found[1] <= Math.max(distinct(), other.distinct());
        return score - (found[0] > 0.5 * rows ? 9 : found[0] > 0 ? 2 : 0) - (attribute ? 4 : byChance ? 2 : 0);
    }

    /** Whether this column's numbers go on where the other's end, as those of a second mode or a star's leaves do. */
    private boolean follows(Column other, boolean orStar) {
        double gap = Arrays.stream(numbers).min().orElse(0)
                - Arrays.stream(other.numbers).max().orElse(0);
        boolean star = orStar && other.distinct() == 1 && distinct() == cells.length;
        return gap >= 1 && gap <= 2 + distinct() / 100.0 && distinct() > 3 && (other.distinct() > 3 || star);
    }

    /** Whether the rows come in runs of one value here, within which the other column rises and then starts again. */
    private boolean sortsWith(Column other) {
        int[] inRuns = IntStream.range(1, cells.length)
                .filter(i -> cells[i].equals(cells[i - 1]))
                .toArray();
        long rises = Arrays.stream(inRuns)
                .filter(i -> other.numbers[i] > other.numbers[i - 1])
                .count();
        return rises > 8 && rises == inRuns.length && !other.countsRows() && (distinct() == 1 || !other.isRising());
    }

    /** Whether both rise, or differ by one amount in many rows. */
    private boolean movesWith(Column other) {
        Map<Double, Integer> gaps = new HashMap<>();
        IntStream.range(0, numbers.length).forEach(i -> gaps.merge(numbers[i] - other.numbers[i], 1, Integer::sum));
        gaps.remove(Double.NaN);
        return Math.min(distinct(), other.distinct()) > 3
                && ((isRising() && other.isRising())
                        || gaps.values().stream().anyMatch(count -> count > 2 + 0.35 * numbers.length));
    }

    /** The loops, the repeated pairs, and the pairs in the rarer order, with the other column's rows in this order. */
    private double[] coincidences(Column other, int[] order) {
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

    double overlap(Column other) {
        return overlap(values, other.values);
    }

    /** The histogram intersection of two distributions, from 0 to 1. */
    private static double overlap(Map<String, Double> one, Map<String, Double> other) {
        return one.entrySet().stream()
                .mapToDouble(entry -> Math.min(entry.getValue(), other.getOrDefault(entry.getKey(), 0.0)))
                .sum();
    }
}
