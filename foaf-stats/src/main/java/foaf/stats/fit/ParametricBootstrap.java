package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;

/**
 * A parametric bootstrap test of fit at the point that the search found (Davison and Hinkley 1997, chapter 4).
 *
 * <p>A pilot sample gives the mean and covariance of the features, and central differences give their Jacobian J. The
 * other runs are the replicates. For a network with the residual r from the pilot's mean, the real parameters are
 * estimated again by one {@linkplain Linearization#step least-squares step} δ on the fitted features. Its statistic is
 * the squared Mahalanobis length of r − Jδ in all features.
 *
 * <p>The data and the replicates must be treated alike. The parameters were chosen to suit the data, so replicates that
 * were not fitted again would lie further out than the data, and the test would reject too seldom. The integer
 * parameters are held fixed.
 */
final class ParametricBootstrap {
    private static final List<Integer> REPLICATES = List.of(999, 499, 199, 99);
    private static final int REPLICATES_FOR_POOR_FIT = 199;
    private static final double BUDGET_SHARE = 0.3;

    /** The linearization is trusted over this many finite-difference steps. */
    private static final double TRUST_RADIUS_IN_STEPS = 2;

    private final NetworkSummary observed;
    private final ParameterPoint centre;
    private final double[] differenceSteps;
    private final SimulatedSample pilot;
    private final SimulatedSample replicates;
    private final SimulatedSample all;
    private final double pValue;
    private final List<Perturbation> below = new ArrayList<>();
    private final List<Perturbation> above = new ArrayList<>();
    private final List<RealVector> jacobian = new ArrayList<>();

    /** Runs with one position changed by an offset, which is 0 where the rule allows no change on that side. */
    record Perturbation(SimulatedSample sample, double offset) {}

    ParametricBootstrap(
            NetworkSummary observed,
            GaussNewtonSearch local,
            ParameterSearch.SearchResult search,
            Simulator simulator) {
        this.observed = observed;
        centre = local.point();
        differenceSteps = local.differenceSteps();
        double affordable = Math.min(
                BUDGET_SHARE * search.affordableRuns(), search.poorFit() ? REPLICATES_FOR_POOR_FIT : Integer.MAX_VALUE);
        int count = REPLICATES.stream()
                .filter(size -> size <= affordable)
                .findFirst()
                .orElse(99);
        int pilotRuns = ParameterSearch.clampedPowerOfTwo(count / 3.0, 32, 256);
        int perturbedRuns = ParameterSearch.clampedPowerOfTwo(count / (search.poorFit() ? 24.0 : 7.0), 4, 128);

        List<ParameterPoint> perturbedPoints = IntStream.range(0, 2 * differenceSteps.length)
                .mapToObj(i -> perturbedPoint(i / 2, i % 2 == 0 ? -1 : 1))
                .toList();
        simulator.prepare(perturbedPoints, perturbedRuns);
        all = simulator.sample(centre, pilotRuns + count).orElseThrow(UnfittableException::tooDense);
        pilot = simulator.sample(centre, pilotRuns).orElseThrow(UnfittableException::tooDense);
        replicates = simulator.sample(centre, pilotRuns, pilotRuns + count).orElseThrow(UnfittableException::tooDense);
        Perturbation unperturbed =
                new Perturbation(simulator.sample(centre, perturbedRuns).orElse(pilot), 0);
        for (int i = 0; i < differenceSteps.length; i++) {
            Perturbation low = perturbation(simulator, perturbedPoints.get(2 * i), i, perturbedRuns)
                    .orElse(unperturbed);
            Perturbation high = perturbation(simulator, perturbedPoints.get(2 * i + 1), i, perturbedRuns)
                    .orElse(unperturbed);
            below.add(low);
            above.add(high);
            jacobian.add(Linearization.finiteDifference(low.sample(), high.sample(), high.offset() - low.offset()));
        }
        pValue = test();
    }

    private ParameterPoint perturbedPoint(int real, int side) {
        return centre.withPosition(real, centre.position(real) + side * differenceSteps[real]);
    }

    private Optional<Perturbation> perturbation(Simulator simulator, ParameterPoint point, int real, int runs) {
        return simulator
                .sample(point, runs)
                .map(sample -> new Perturbation(sample, point.position(real) - centre.position(real)));
    }

    ParameterPoint centre() {
        return centre;
    }

    double differenceStep(int real) {
        return differenceSteps[real];
    }

    /** The pilot and the replicates together. */
    SimulatedSample all() {
        return all;
    }

    int replicates() {
        return replicates.size();
    }

    Perturbation perturbation(int real, int side) {
        return (side < 0 ? below : above).get(real);
    }

    Linearization linearization(MahalanobisMetric metric) {
        return new Linearization(centre, jacobian, metric);
    }

    /** How far the estimate of each position may move from the centre. */
    double[] trustRadii() {
        return Arrays.stream(differenceSteps)
                .map(differenceStep -> TRUST_RADIUS_IN_STEPS * differenceStep)
                .toArray();
    }

    /** Whether every run gave a feature the same value, whatever its parameters. */
    boolean isFixed(Feature feature) {
        double value = all.networks().get(0).value(feature);
        return all.isConstant(feature, value)
                && Stream.concat(below.stream(), above.stream())
                        .allMatch(perturbation -> perturbation.sample().isConstant(feature, value));
    }

    /** (1 + r)/(1 + R), where r of the R replicates are at least as far out as the data. */
    double pValue() {
        return pValue;
    }

    private double test() {
        // If the data differ in a feature that never varies under the model, no replicate can be as extreme.
        boolean impossible = Feature.ALL.stream()
                .anyMatch(feature -> isFixed(feature) && !all.isConstant(feature, observed.value(feature)));
        Linearization linearization = linearization(MahalanobisMetric.efficient(pilot, observed, Feature.FITTED));
        MahalanobisMetric metric = MahalanobisMetric.efficient(pilot, observed, Feature.ALL.size());
        double ofData = impossible ? Double.POSITIVE_INFINITY : statistic(observed, linearization, metric);
        long extreme = replicates.networks().stream()
                .filter(replicate -> statistic(replicate, linearization, metric) >= ofData)
                .count();
        return (1.0 + (double) extreme) / (1 + replicates.size());
    }

    private double statistic(NetworkSummary network, Linearization linearization, MahalanobisMetric metric) {
        RealVector residual = pilot.residual(network);
        return metric.distance(linearization.residualAfter(residual, linearization.step(residual, trustRadii())));
    }
}
