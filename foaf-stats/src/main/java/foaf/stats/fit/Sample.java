package foaf.stats.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Simulated networks of one rule, as points in the coordinates of the features. */
final class Sample {
    private final List<Summary> networks;
    private final List<RealVector> points;
    private final RealVector mean;

    Sample(List<Summary> networks) {
        this.networks = networks;
        points = networks.stream().map(Sample::pointOf).toList();
        // Sums are taken about the first point, so that the mean of a constant is exactly that constant.
        RealVector sum = new ArrayRealVector(Feature.ALL.size());
        points.forEach(point -> sum.combineToSelf(1, 1, point.subtract(points.get(0))));
        mean = points.get(0).combine(1, 1.0 / points.size(), sum);
    }

    private static RealVector pointOf(Summary network) {
        return new ArrayRealVector(network.coordinates(), false);
    }

    int size() {
        return points.size();
    }

    List<Summary> networks() {
        return networks;
    }

    RealVector mean() {
        return mean;
    }

    /** How far a network lies from the mean. */
    RealVector miss(Summary network) {
        return pointOf(network).subtract(mean);
    }

    double[][] covariance() {
        int features = mean.getDimension();
        double[][] covariance = new double[features][features];
        for (RealVector point : points) {
            double[] deviation = point.subtract(mean).toArray();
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
        for (RealVector point : points) {
            double deviation = linear.applyAsDouble(point.subtract(mean));
            sum += deviation * deviation;
        }
        return sum / Math.max(1, size() - 1);
    }

    /** The values of a statistic in rising order, less those that are NaN. */
    double[] sorted(ToDoubleFunction<Summary> statistic) {
        double[] values = networks.stream()
                .mapToDouble(statistic)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        Arrays.sort(values);
        return values;
    }

    boolean always(Feature feature, double value) {
        return networks.stream().allMatch(network -> network.value(feature) == value);
    }
}
