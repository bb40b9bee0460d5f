package foaf.core;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The distribution of a measure under an {@link ExactLaw}. Moments are taken over the networks where it is defined. */
public final class ExactDistribution {
    private static final double ROUNDING = 1e-13;

    private final SortedMap<Double, Double> probabilities;
    private final double undefined;

    /** Sums with compensation, since millions of small probabilities may fall on one value. */
    ExactDistribution(ExactLaw law, ToDoubleFunction<Network> measure) {
        SortedMap<Double, DoubleSummaryStatistics> sums = new TreeMap<>();
        DoubleSummaryStatistics total = new DoubleSummaryStatistics();
        law.forEach((network, probability) -> {
            // Adding zero turns -0.0 into 0.0.
            double value = measure.applyAsDouble(network) + 0.0;
            sums.computeIfAbsent(value, key -> new DoubleSummaryStatistics()).accept(probability);
            total.accept(probability);
        });
        SortedMap<Double, Double> shares = new TreeMap<>();
        sums.forEach((value, sum) -> shares.put(value, sum.getSum() / total.getSum()));
        Double ofNaN = shares.remove(Double.NaN);
        undefined = ofNaN == null ? 0 : ofNaN;
        probabilities = Collections.unmodifiableSortedMap(mergeRounded(shares));
    }

    /** The probability of each value, in rising order of value. Values that differ only by rounding count as one. */
    public SortedMap<Double, Double> probabilities() {
        return probabilities;
    }

    /** The probability that the measure is NaN. */
    public double undefined() {
        return undefined;
    }

    /** The mean; NaN if the measure is never defined. */
    public double mean() {
        // Working from the least value keeps the mean of a constant exact.
        double least = probabilities.isEmpty() ? Double.NaN : probabilities.firstKey();
        return least + expected(value -> value - least);
    }

    public double sd() {
        double mean = mean();
        return Math.sqrt(expected(value -> (value - mean) * (value - mean)));
    }

    private double expected(DoubleUnaryOperator function) {
        double sum = probabilities.entrySet().stream()
                .mapToDouble(entry -> function.applyAsDouble(entry.getKey()) * entry.getValue())
                .sum();
        return sum
                / probabilities.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    /** A sum over vertices rounds differently in each order, which would split one value into several. */
    private static SortedMap<Double, Double> mergeRounded(SortedMap<Double, Double> probabilities) {
        TreeMap<Double, Double> merged = new TreeMap<>();
        probabilities.forEach((value, probability) -> {
            if (merged.isEmpty() || !differByRounding(merged.lastKey(), value)) {
                merged.put(value, probability);
            } else {
                Map.Entry<Double, Double> last = merged.pollLastEntry();
                merged.put(isWhole(value) ? value : last.getKey(), last.getValue() + probability);
            }
        });
        return merged;
    }

    /** Counts have no rounding, however large they are. */
    private static boolean differByRounding(double low, double high) {
        return high - low <= ROUNDING * Math.min(Math.abs(low), Math.abs(high)) && !(isWhole(low) && isWhole(high));
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
