package foaf.stats.fit;

import foaf.stats.fit.Linearization.NewtonStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of the statistics near one point: their mean and covariance, from many runs, and the Jacobian of the
 * mean, from central differences. The Jacobian is simulated only when it is first needed.
 *
 * <p>Where a method takes {@code held}, that is the index of a real parameter to keep fixed, as along a profile, or
 * {@link #NONE_HELD}.
 */
final class LocalModel {
    static final int NONE_HELD = -1;

    /** The linearization is trusted over this many difference steps. */
    private static final double TRUST_RADIUS_IN_STEPS = 2;

    private static final int MAX_ITERATIONS = 3;
    private static final int RUNS_PER_DIFFERENCE_RUN = 8;

    private final Simulator simulator;
    private final ParameterPoint point;
    private final double[] differenceSteps;
    private final int runs;
    private final SimulatedSample sample;
    private @Nullable List<RealVector> jacobian;

    private LocalModel(
            Simulator simulator, ParameterPoint point, double[] differenceSteps, int runs, SimulatedSample sample) {
        this.simulator = simulator;
        this.point = point;
        this.differenceSteps = differenceSteps;
        this.runs = runs;
        this.sample = sample;
    }

    /** Simulates a point. Empty if the rule cannot be simulated there. */
    static Optional<LocalModel> at(Simulator simulator, ParameterPoint point, double[] differenceSteps, int runs) {
        return simulator
                .sample(point, runs)
                .map(sample -> new LocalModel(simulator, point, differenceSteps, runs, sample));
    }

    Optional<LocalModel> at(ParameterPoint other) {
        return at(simulator, other, differenceSteps, runs);
    }

    /**
     * This point with shorter difference steps, or empty if none is too long. A step of many standard errors gives a
     * poor derivative. The search can leave such steps, since it sizes them under weights that overstate the errors.
     */
    Optional<LocalModel> withShorterSteps() {
        Linearization linearization = linearization(fittedMetric());
        double[] shorter = new double[differenceSteps.length];
        Arrays.setAll(shorter, real -> {
            double wanted = GaussNewtonSearch.differenceStep(
                    linearization.conditionalStandardError(real), Double.POSITIVE_INFINITY, sample.observed());
            return differenceSteps[real] > 2 * wanted
                    ? Math.max(wanted, differenceSteps[real] / 4)
                    : differenceSteps[real];
        });
        return Arrays.equals(shorter, differenceSteps) ? Optional.empty() : at(simulator, point, shorter, runs);
    }

    ParameterPoint point() {
        return point;
    }

    SimulatedSample sample() {
        return sample;
    }

    /** The inverse covariance of the fitted statistics at this point, which gives the efficient weights. */
    MahalanobisMetric fittedMetric() {
        return MahalanobisMetric.efficient(sample, sample.observed().fitted());
    }

    double distance(MahalanobisMetric metric) {
        return metric.distance(sample.residual());
    }

    /** The least distance in the fitted statistics within the trust region, as the linearization predicts it. */
    double leastDistance() {
        return step(fittedMetric(), NONE_HELD).distance();
    }

    /** Where that least distance lies. */
    ParameterPoint nearest() {
        return step(fittedMetric(), NONE_HELD).end();
    }

    /** The Gauss–Newton step from here, within the trust region. */
    NewtonStep step(MahalanobisMetric metric, int held) {
        return step(metric, held, TRUST_RADIUS_IN_STEPS);
    }

    private NewtonStep step(MahalanobisMetric metric, int held, double radius) {
        return isNoneFree(held)
                ? new NewtonStep(point, distance(metric))
                : linearization(metric).step(sample.residual(), trustRadii(radius, held));
    }

    /**
     * Rao's score statistic for one parameter: how much lower the distance could go if that parameter were free too,
     * according to the linearization and with no trust region.
     */
    double score(int real) {
        MahalanobisMetric metric = fittedMetric();
        double whenHeld = step(metric, real, Double.MAX_VALUE).distance();
        return Math.max(0, whenHeld - step(metric, NONE_HELD, Double.MAX_VALUE).distance());
    }

    /** Whether every real parameter is held, so that no Jacobian need be simulated. */
    private boolean isNoneFree(int held) {
        return differenceSteps.length == (held == NONE_HELD ? 0 : 1);
    }

    private double[] trustRadii(double steps, int held) {
        double[] radii = new double[differenceSteps.length];
        Arrays.setAll(radii, i -> i == held ? 0 : steps * differenceSteps[i]);
        return radii;
    }

    /** The point with one parameter at a new position, and the others at their predicted best values. */
    ParameterPoint predictedOnProfile(int real, double position) {
        MahalanobisMetric metric = fittedMetric();
        ParameterPoint from = step(metric, real).end().withPosition(real, position);
        if (isNoneFree(real)) {
            return from;
        }
        RealVector shift = jacobian().get(real).mapMultiply(point.position(real) - position);
        return new Linearization(from, jacobian(), metric)
                .step(shift, trustRadii(2 * TRUST_RADIUS_IN_STEPS, real))
                .end();
    }

    /**
     * Improves this point by a few Gauss–Newton steps. Unlike {@link GaussNewtonSearch}, it estimates the weights again
     * at each point (iterated GMM). A step that does not lower the distance is halved once, and then given up.
     *
     * @param statistics how many of the statistics to match, counted from the first
     * @param minReduction the least predicted fall in the distance for which a step is taken
     */
    LocalModel refine(int statistics, int held, double minReduction) {
        LocalModel here = this;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            MahalanobisMetric metric = MahalanobisMetric.efficient(here.sample, statistics);
            double distance = here.distance(metric);
            NewtonStep step = here.step(metric, held);
            if (distance - step.distance() < minReduction) {
                break;
            }
            ParameterPoint halfway = here.point.halfwayTo(step.end());
            Predicate<LocalModel> isNearer = model -> model.distance(metric) < distance;
            Optional<LocalModel> next =
                    at(step.end()).filter(isNearer).or(() -> at(halfway).filter(isNearer));
            if (next.isEmpty()) {
                break;
            }
            here = next.get();
        }
        return here;
    }

    Linearization linearization(MahalanobisMetric metric) {
        return new Linearization(point, jacobian(), metric);
    }

    /** Whether a statistic has one value in every run, both here and a difference step away in each real parameter. */
    boolean isFixed(Observation.Compared statistic) {
        simulator.prepare(sides(), differenceRuns());
        NetworkSummary first = sample.networks().get(0);
        return sample.isConstant(statistic)
                && sides().stream()
                        .flatMap(side -> simulator.sample(side, differenceRuns()).stream())
                        .allMatch(near -> near.agreesWith(first, statistic));
    }

    private List<RealVector> jacobian() {
        if (jacobian == null) {
            jacobian = simulator.jacobian(
                    point, simulator.sample(point, differenceRuns()).orElse(sample), sides(), differenceRuns());
        }
        return jacobian;
    }

    private int differenceRuns() {
        return Math.max(2, runs / RUNS_PER_DIFFERENCE_RUN);
    }

    /** The points of the central differences: one step down and one step up in each real parameter. */
    private List<ParameterPoint> sides() {
        List<ParameterPoint> sides = new ArrayList<>();
        for (int real = 0; real < differenceSteps.length; real++) {
            sides.add(point.withPosition(real, point.position(real) - differenceSteps[real]));
            sides.add(point.withPosition(real, point.position(real) + differenceSteps[real]));
        }
        return sides;
    }
}
