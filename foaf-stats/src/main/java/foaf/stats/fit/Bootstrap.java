package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;

/**
 * Fresh simulations at and around a point that the search found, and the test that they give.
 *
 * <p>A pilot sample gives the mean and covariance. The data and each of the other runs, the replicates, are then treated
 * alike: the real parameters are estimated anew from the fitted features, along the tangent, and the statistic is the
 * distance of what is left in all features. Whatever the estimate absorbs is thus absorbed in the replicates too.
 */
final class Bootstrap {
    private static final List<Integer> REPLICATES = List.of(999, 499, 199, 99);
    private static final int REPLICATES_WHEN_FAR_OFF = 199;
    private static final double BUDGET_SHARE = 0.3;

    /** A tangent is trusted over this many strides. */
    private static final double TRUSTED_STRIDES = 2;

    private final Summary observed;
    private final Point centre;
    private final double[] strides;
    private final Sample pilot;
    private final Sample replicates;
    private final Sample all;
    private final double pValue;
    private final List<Probe> below = new ArrayList<>();
    private final List<Probe> above = new ArrayList<>();
    private final List<RealVector> slopes = new ArrayList<>();

    /** Runs with one position changed by an offset, which is 0 where the rule allows no change on that side. */
    record Probe(Sample sample, double offset) {}

    Bootstrap(Summary observed, Descent descent, Search.Result search, Simulator simulator) {
        this.observed = observed;
        centre = descent.point();
        strides = descent.strides();
        double most = Math.min(
                BUDGET_SHARE * search.affordableRuns(), search.farOff() ? REPLICATES_WHEN_FAR_OFF : Integer.MAX_VALUE);
        int count = REPLICATES.stream().filter(size -> size <= most).findFirst().orElse(99);
        int pilotRuns = Search.share(count / 3.0, 32, 256);
        int probeRuns = Search.share(count / (search.farOff() ? 24.0 : 7.0), 4, 128);

        List<Point> probes = IntStream.range(0, 2 * strides.length)
                .mapToObj(i -> probePoint(i / 2, i % 2 == 0 ? -1 : 1))
                .toList();
        simulator.prepare(probes, probeRuns);
        all = simulator.sample(centre, pilotRuns + count).orElseThrow(Unfittable::tooDense);
        pilot = simulator.sample(centre, pilotRuns).orElseThrow(Unfittable::tooDense);
        replicates = simulator.sample(centre, pilotRuns, pilotRuns + count).orElseThrow(Unfittable::tooDense);
        Probe none = new Probe(simulator.sample(centre, probeRuns).orElse(pilot), 0);
        for (int i = 0; i < strides.length; i++) {
            Probe low = probe(simulator, probes.get(2 * i), i, probeRuns).orElse(none);
            Probe high = probe(simulator, probes.get(2 * i + 1), i, probeRuns).orElse(none);
            below.add(low);
            above.add(high);
            slopes.add(Tangent.slope(low.sample(), high.sample(), high.offset() - low.offset()));
        }
        pValue = test();
    }

    private Point probePoint(int real, int side) {
        return centre.withPosition(real, centre.position(real) + side * strides[real]);
    }

    private Optional<Probe> probe(Simulator simulator, Point point, int real, int runs) {
        return simulator
                .sample(point, runs)
                .map(sample -> new Probe(sample, point.position(real) - centre.position(real)));
    }

    Point centre() {
        return centre;
    }

    double stride(int real) {
        return strides[real];
    }

    /** The pilot and the replicates together. */
    Sample all() {
        return all;
    }

    int replicates() {
        return replicates.size();
    }

    Probe probe(int real, int side) {
        return (side < 0 ? below : above).get(real);
    }

    Tangent tangent(Metric metric) {
        return new Tangent(centre, slopes, metric);
    }

    /** How far each position may be shifted along the tangent. */
    double[] reach() {
        return Arrays.stream(strides).map(stride -> TRUSTED_STRIDES * stride).toArray();
    }

    /** Whether every run gave a feature the same value, whatever its parameters. */
    boolean isFixed(Feature feature) {
        double value = all.networks().get(0).value(feature);
        return all.always(feature, value)
                && Stream.concat(below.stream(), above.stream())
                        .allMatch(probe -> probe.sample().always(feature, value));
    }

    /** (1 + r)/(1 + R), where r of the R replicates are at least as far out as the data. */
    double pValue() {
        return pValue;
    }

    private double test() {
        // No distance can weigh a miss in a feature that never varies: it is further out than any replicate.
        boolean impossible = Feature.ALL.stream()
                .anyMatch(feature -> isFixed(feature) && !all.always(feature, observed.value(feature)));
        Tangent tangent = tangent(Metric.strict(pilot, observed, Feature.FITTED));
        Metric metric = Metric.strict(pilot, observed, Feature.ALL.size());
        double ofData = impossible ? Double.POSITIVE_INFINITY : statistic(observed, tangent, metric);
        long asFar = replicates.networks().stream()
                .filter(replicate -> statistic(replicate, tangent, metric) >= ofData)
                .count();
        return (1.0 + (double) asFar) / (1 + replicates.size());
    }

    private double statistic(Summary network, Tangent tangent, Metric metric) {
        RealVector miss = pilot.miss(network);
        return metric.distance(tangent.residual(miss, tangent.shift(miss, reach())));
    }
}
