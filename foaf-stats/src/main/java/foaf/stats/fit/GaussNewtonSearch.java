package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A trust-region Gauss–Newton search over the real parameters, with the integer ones held fixed (Nocedal and Wright
 * 2006, chapters 4 and 10). It minimises the distance of the data from the mean of a few runs, under fixed weights.
 *
 * <p>The caller alternates {@link #evaluateTrial} and {@link #proposeTrial}. A trial point is accepted only if it
 * lowers the distance. The Jacobian comes from one-sided finite differences, whose steps are adapted to a few standard
 * errors.
 *
 * <p>The search announces each point before it needs the runs there, so that the caller can simulate for many searches
 * in one batch. Trial points are rounded to a lattice whose spacing is a power of two below the standard error. Nearby
 * searches then ask for identical points, and reuse each other's runs.
 */
final class GaussNewtonSearch {
    private static final double INITIAL_DIFFERENCE_STEP = 1.0 / 16;
    private static final double MAX_DIFFERENCE_STEP = 1.0 / 8;
    /** A difference step changes the links of about this many newcomers, enough for a few runs to show a slope. */
    private static final double MIN_CHANGED_VERTICES = 4;

    private static final double MAX_LATTICE_SPACING = 1.0 / 64;
    private static final double INITIAL_TRUST_RADIUS = 0.5;
    private static final int MAX_SHORTENINGS = 2;
    private static final double MIN_REDUCTION = 0.05;

    private final Simulator simulator;
    private final MahalanobisMetric metric;
    private final int runs;
    private final double[] differenceSteps;

    /** For each real parameter, a difference step that is allowed although it is below that minimum, or infinity. */
    private final double[] knownSteps;

    private ParameterPoint point;
    private ParameterPoint trial;
    private double distance = Double.POSITIVE_INFINITY;
    private double trustRadius = INITIAL_TRUST_RADIUS;
    private boolean finished;

    GaussNewtonSearch(Simulator simulator, MahalanobisMetric metric, int runs, ParameterPoint start) {
        this.simulator = simulator;
        this.metric = metric;
        this.runs = runs;
        point = start;
        trial = start;
        differenceSteps = new double[start.positions().size()];
        Arrays.fill(differenceSteps, INITIAL_DIFFERENCE_STEP);
        knownSteps = new double[differenceSteps.length];
        Arrays.fill(knownSteps, Double.POSITIVE_INFINITY);
    }

    /** Sets a small difference step for one parameter, and exempts it from the usual minimum. */
    GaussNewtonSearch withFineStep(int real, double step) {
        differenceSteps[real] = step;
        knownSteps[real] = step / 4;
        return this;
    }

    GaussNewtonSearch withDifferenceStepsOf(GaussNewtonSearch earlier) {
        System.arraycopy(earlier.differenceSteps, 0, differenceSteps, 0, differenceSteps.length);
        System.arraycopy(earlier.knownSteps, 0, knownSteps, 0, knownSteps.length);
        return this;
    }

    ParameterPoint point() {
        return point;
    }

    List<Integer> integers() {
        return point.integers();
    }

    /** The distance of the data from the mean at this point; infinite where the rule cannot be simulated. */
    double distance() {
        return distance;
    }

    /** For each real parameter, a change of about three standard errors, over which derivatives are estimated. */
    double[] differenceSteps() {
        return differenceSteps.clone();
    }

    /** Whether the two searches are within a difference step of each other, and so count as finding one optimum. */
    boolean hasSameOptimumAs(GaussNewtonSearch other) {
        return point.isNear(other.point, real -> Math.min(differenceSteps[real], other.differenceSteps[real]));
    }

    boolean isFinished() {
        return finished;
    }

    ParameterPoint trial() {
        return trial;
    }

    /** Moves to the trial point if it is better, and otherwise shrinks the trust region. */
    void evaluateTrial() {
        double trialDistance = simulator
                .sample(trial, runs)
                .map(sample -> metric.distance(sample.residual()))
                .orElse(Double.POSITIVE_INFINITY);
        if (trialDistance < distance) {
            point = trial;
            distance = trialDistance;
        } else if (!trial.equals(point)) {
            trustRadius = 0;
            for (int i = 0; i < differenceSteps.length; i++) {
                trustRadius = Math.max(trustRadius, Math.abs(trial.position(i) - point.position(i)) / 3);
            }
        }
        finished |= differenceSteps.length == 0 || Double.isInfinite(distance);
    }

    /** The points that {@link #proposeTrial} will need, one for each real parameter. */
    List<ParameterPoint> perturbedPoints() {
        List<ParameterPoint> perturbedPoints = new ArrayList<>();
        for (int i = 0; i < differenceSteps.length; i++) {
            ParameterPoint below = point.withPosition(i, point.position(i) - differenceSteps[i]);
            boolean usable = point.position(i) >= differenceSteps[i] && simulator.allows(below);
            perturbedPoints.add(usable ? below : point.withPosition(i, point.position(i) + differenceSteps[i]));
        }
        return perturbedPoints;
    }

    /**
     * Chooses the next trial point, and adapts the difference steps. The search finishes if the predicted reduction is
     * negligible, or if the predicted distance is still far above {@code distanceToBeat}.
     */
    void proposeTrial(double distanceToBeat) {
        SimulatedSample here = simulator.sample(point, runs).orElseThrow();
        shortenInfeasibleSteps();
        List<ParameterPoint> ends =
                perturbedPoints().stream().flatMap(end -> Stream.of(point, end)).toList();
        Linearization linearization = new Linearization(point, simulator.jacobian(point, here, ends, runs), metric);
        double[] trustRadii = new double[differenceSteps.length];
        Arrays.fill(trustRadii, trustRadius);
        Linearization.NewtonStep step = linearization.step(here.residual(), trustRadii);
        double predicted = step.distance();
        // As in quasi-likelihood, a model that fits badly has its variances multiplied by its distance per statistic.
        double overdispersion = Math.max(1, predicted / here.observed().fitted());
        boolean stepsStable = true;
        trial = point;
        for (int i = 0; i < differenceSteps.length; i++) {
            double error = linearization.conditionalStandardError(i) * Math.sqrt(overdispersion);
            double spacing = powerOfTwo(Math.min(MAX_LATTICE_SPACING, metric.isEfficient() ? error : error / 4));
            trial = trial.withPosition(i, Math.rint(step.end().position(i) / spacing) * spacing);
            double wanted = differenceStep(error, knownSteps[i], here.observed());
            double differenceStep = Math.min(Math.min(MAX_DIFFERENCE_STEP, 4 * differenceSteps[i]), wanted);
            stepsStable &= differenceStep >= differenceSteps[i] / 2 && differenceStep <= 2 * differenceSteps[i];
            differenceSteps[i] = Math.max(differenceStep, differenceSteps[i] / 8);
        }
        boolean dominated = predicted > 2 * distanceToBeat && predicted > distance / 2;
        boolean converged = trial.equals(point) || distance - predicted < MIN_REDUCTION * overdispersion;
        finished = dominated || (converged && stepsStable);
    }

    /**
     * A difference step of two to four standard errors, as a power of two. It is no less than about {@link
     * #MIN_CHANGED_VERTICES}/n, or than {@code known} if that is smaller.
     */
    static double differenceStep(double error, double known, Observation observed) {
        return powerOfTwo(Math.max(4 * error, Math.min(known, MIN_CHANGED_VERTICES / observed.vertices())));
    }

    /** Shortens each difference step that ends where the rule cannot be simulated. */
    private void shortenInfeasibleSteps() {
        for (int i = 0; i < differenceSteps.length; i++) {
            int tries = 0;
            while (tries++ < MAX_SHORTENINGS
                    && simulator.sample(perturbedPoints().get(i), runs).isEmpty()) {
                withFineStep(i, differenceSteps[i] / 4);
            }
        }
    }

    static double powerOfTwo(double atMost) {
        return Math.scalb(1.0, Math.getExponent(atMost));
    }
}
