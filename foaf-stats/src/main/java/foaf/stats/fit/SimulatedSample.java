package foaf.stats.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Simulated networks of one rule, as vectors of their transformed statistics. */
record SimulatedSample(Observation observed, List<NetworkSummary> networks, List<RealVector> vectors, RealVector mean) {
    static SimulatedSample of(Observation observed, List<NetworkSummary> networks) {
        List<RealVector> vectors = networks.stream().map(observed::vectorOf).toList();
        // Sums are taken about the first vector, so that the mean of a constant is exactly that constant.
        RealVector sum = new ArrayRealVector(observed.size());
        vectors.forEach(vector -> sum.combineToSelf(1, 1, vector.subtract(vectors.get(0))));
        return new SimulatedSample(observed, networks, vectors, vectors.get(0).combine(1, 1.0 / vectors.size(), sum));
    }

    int size() {
        return vectors.size();
    }

    /** The transformed statistics of the observed network, minus the mean. */
    RealVector residual() {
        return observed.vectorOf(observed.network()).subtract(mean);
    }

    RealVector deviation(int network) {
        return vectors.get(network).subtract(mean);
    }

    double[][] covariance() {
        int statistics = mean.getDimension();
        double[][] covariance = new double[statistics][statistics];
        double divisor = Math.max(1, size() - 1);
        for (int network = 0; network < size(); network++) {
            double[] deviation = deviation(network).toArray();
            for (int i = 0; i < statistics; i++) {
                for (int j = 0; j < statistics; j++) {
                    covariance[i][j] += deviation[i] * deviation[j] / divisor;
                }
            }
        }
        return covariance;
    }

    Simulations simulations() {
        return new Simulations(observed.network(), networks);
    }

    Band band(ToDoubleFunction<NetworkSummary> statistic) {
        return simulations().band(statistic);
    }

    /** Whether every network of the sample has the same value of a statistic as {@code other}. */
    boolean agreesWith(NetworkSummary other, Observation.Compared statistic) {
        return networks.stream().allMatch(network -> statistic.of(network) == statistic.of(other));
    }

    boolean isConstant(Observation.Compared statistic) {
        return agreesWith(networks.get(0), statistic);
    }
}
