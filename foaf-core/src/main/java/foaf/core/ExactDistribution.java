package foaf.core;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** The distribution of a measure under an {@link ExactLaw}. Moments are taken over the networks where it is defined. */
public final class ExactDistribution {
    private final SortedMap<Double, Double> probabilities;
    private final double undefined;

    private ExactDistribution(SortedMap<Double, Double> probabilities, double undefined) {
        this.probabilities = Collections.unmodifiableSortedMap(probabilities);
        this.undefined = undefined;
    }

    /** The probability of each value, in rising order of value. */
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

    /** The standard deviation. */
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

    /** Sums with compensation, since millions of small probabilities may fall on one value. */
    static final class Builder {
        private final SortedMap<Double, DoubleSummaryStatistics> sums = new TreeMap<>();
        private final DoubleSummaryStatistics total = new DoubleSummaryStatistics();

        void add(double value, double probability) {
            // Adding zero turns -0.0 into 0.0.
            sums.computeIfAbsent(value + 0.0, key -> new DoubleSummaryStatistics())
                    .accept(probability);
            total.accept(probability);
        }

        ExactDistribution build() {
            SortedMap<Double, Double> probabilities = new TreeMap<>();
            sums.forEach((value, sum) -> probabilities.put(value, sum.getSum() / total.getSum()));
            Double undefined = probabilities.remove(Double.NaN);
            return new ExactDistribution(probabilities, undefined == null ? 0 : undefined);
        }
    }
}
