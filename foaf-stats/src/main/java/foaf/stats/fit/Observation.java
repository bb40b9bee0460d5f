package foaf.stats.fit;

import foaf.core.support.Require;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The observed network, and the statistics by which simulations are compared with it.
 *
 * @param compared the statistics in the order that every vector and matrix of a fit uses, the fitted ones first
 * @param fitted how many of them are fitted
 * @param further the measures behind those statistics that are not a standard {@link Feature}
 * @param matched the names of the fitted statistics that even a rejected model must reproduce
 */
record Observation(
        NetworkSummary network, List<Compared> compared, int fitted, List<Measure> further, List<String> matched) {
    /** The scale of a measure that is not standard is a factor of about 1.5, since ln 1.5 ≈ 0.4, but at least 0.05. */
    private static final double RELATIVE_SCALE = 0.4;

    private static final double LEAST_SCALE = 0.05;

    /**
     * One statistic, and how it is compared.
     *
     * @param index its place in {@link NetworkSummary#values}
     * @param scale the difference, after the transformation, that is judged to be large
     * @param resolution the least change that matters, before the transformation
     */
    record Compared(String name, Measure.Kind kind, int index, Transform transform, double scale, double resolution) {
        double of(NetworkSummary network) {
            return network.values()[index];
        }

        /** The scale when it is to be matched: what half a percent of the observed value makes, unless that is near 0. */
        double matchedScale(NetworkSummary network) {
            double change = transform.apply(of(network) * StrictMath.exp(0.005)) - transform.apply(of(network));
            return Math.max(Math.abs(change), 0.005 * scale);
        }

        /** The variance of a uniform rounding error as wide as the resolution, after the transformation. */
        double roundingVariance(NetworkSummary network) {
            double change = transform.apply(of(network) + resolution) - transform.apply(of(network));
            return change * change / 12;
        }
    }

    static Observation of(Measurements measured, FitStatistics statistics) {
        boolean directed = measured.network().isDirected();
        List<Measure> further = statistics.further(directed);
        NetworkSummary network = NetworkSummary.of(measured, Feature.followedBy(further), false);
        List<Compared> compared = new ArrayList<>();
        int next = Feature.ALL.size();
        for (String name : statistics.names(directed)) {
            int index = Feature.keys(directed).indexOf(name);
            compared.add(index >= 0 ? Feature.ALL.get(index).comparedWith(network) : further(further, next++, network));
        }
        return new Observation(
                network,
                List.copyOf(compared),
                statistics.fittedNames(directed).size(),
                further,
                statistics.matchedNames(directed));
    }

    private static Compared further(List<Measure> further, int index, NetworkSummary network) {
        Measure measure = further.get(index - Feature.ALL.size());
        String name = measure.name();
        double size = Math.abs(network.values()[index]);
        Require.that(Double.isFinite(size), name + " is undefined for this network, so a fit cannot compare it");
        double scale = Math.max(LEAST_SCALE, RELATIVE_SCALE * size / (1 + size));
        return new Compared(
                name, measure.kind(), index, Transform.LOG, scale, (size == 0 ? 1 : size) / network.vertices());
    }

    int vertices() {
        return network.vertices();
    }

    double edges() {
        return network.value(Feature.EDGES);
    }

    int size() {
        return compared.size();
    }

    RealVector vectorOf(NetworkSummary other) {
        double[] vector = new double[size()];
        Arrays.setAll(
                vector, i -> compared.get(i).transform().apply(compared.get(i).of(other)));
        return new ArrayRealVector(vector, false);
    }

    /** The same with these statistics left out. It has no fitted statistics, so it serves only for a test. */
    Observation without(List<Compared> statistics) {
        List<Compared> rest = new ArrayList<>(compared);
        rest.removeAll(statistics);
        return new Observation(network, rest, 0, further, matched);
    }
}
