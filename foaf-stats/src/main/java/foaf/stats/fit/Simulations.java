package foaf.stats.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The observed network and those of one model. */
record Simulations(NetworkSummary observed, List<NetworkSummary> networks) {
    /** A band needs this many values, or else values from half of the networks. */
    private static final int MIN_VALUES = 10;

    /** The values of a statistic in rising order, leaving out NaN. */
    double[] sorted(ToDoubleFunction<NetworkSummary> statistic) {
        return networks.stream()
                .mapToDouble(statistic)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    /** The observed value of a statistic, beside its median and central 95% in the model's networks. */
    Band band(ToDoubleFunction<NetworkSummary> statistic) {
        double[] sorted = sorted(statistic);
        boolean enough = sorted.length >= MIN_VALUES || 2 * sorted.length >= networks.size();
        return Band.of(statistic.applyAsDouble(observed), enough ? sorted : new double[0]);
    }
}
