package foaf.stats.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Simulated networks of one rule, as vectors of their transformed features. */
final class SimulatedSample {
    private final List<NetworkSummary> networks;
    private final List<RealVector> vectors;
    private final RealVector mean;

    SimulatedSample(List<NetworkSummary> networks) {
        this.networks = networks;
        vectors = networks.stream().map(SimulatedSample::vectorOf).toList();
        // Sums are taken about the first vector, so that the mean of a constant is exactly that constant.
        RealVector sum = new ArrayRealVector(Feature.ALL.size());
        vectors.forEach(vector -> sum.combineToSelf(1, 1, vector.subtract(vectors.get(0))));
        mean = vectors.get(0).combine(1, 1.0 / vectors.size(), sum);
    }

    private static RealVector vectorOf(NetworkSummary network) {
        return new ArrayRealVector(network.coordinates(), false);
    }

    int size() {
        return vectors.size();
    }

    List<NetworkSummary> networks() {
        return networks;
    }

    RealVector mean() {
        return mean;
    }

    /** The transformed features of a network, less the mean. */
    RealVector residual(NetworkSummary network) {
        return vectorOf(network).subtract(mean);
    }

    double[][] covariance() {
        int features = mean.getDimension();
        double[][] covariance = new double[features][features];
        for (RealVector vector : vectors) {
            double[] deviation = vector.subtract(mean).toArray();
            for (int i = 0; i < features; i++) {
                for (int j = 0; j < features; j++) {
                    covariance[i][j] += deviation[i] * deviation[j] / Math.max(1, size() - 1);
                }
            }
        }
        return covariance;
    }

    /** The variance of a linear function of the coordinates. */
    double variance(ToDoubleFunction<RealVector> linear) {
        double sum = 0;
        for (RealVector vector : vectors) {
            double deviation = linear.applyAsDouble(vector.subtract(mean));
            sum += deviation * deviation;
        }
        return sum / Math.max(1, size() - 1);
    }

    /** The values of a statistic in rising order, less those that are NaN. */
    double[] sorted(ToDoubleFunction<NetworkSummary> statistic) {
        double[] values = networks.stream()
                .mapToDouble(statistic)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        Arrays.sort(values);
        return values;
    }

    boolean isConstant(Feature feature, double value) {
        return networks.stream().allMatch(network -> network.value(feature) == value);
    }
}
