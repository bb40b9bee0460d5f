package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;

/**
 * The statistics near one point: their mean and covariance there, from many runs, and their slopes in the real
 * parameters, from central differences. One parameter may be held, as it is along a profile.
 */
final class LocalModel {
    static final int NONE_HELD = -1;

    /** The linearization is trusted over this many difference steps. */
    private static final double TRUST_RADIUS_IN_STEPS = 2;

    private static final int MAX_DESCENTS = 3;
    private static final int RUNS_PER_DIFFERENCE_RUN = 8;

    private final Simulator simulator;
    private final ParameterPoint point;
    private final double[] differenceSteps;
    private final int runs;
    private final SimulatedSample sample;
    private final List<SimulatedSample> neighbours = new ArrayList<>();
    private final List<RealVector> jacobian = new ArrayList<>();

    private LocalModel(
            Simulator simulator, ParameterPoint point, double[] differenceSteps, int runs, SimulatedSample sample) {
        this.simulator = simulator;
        this.point = point;
        this.differenceSteps = differenceSteps;
        this.runs = runs;
        this.sample = sample;
    }

    /** Nothing if the rule cannot be simulated at the point. */
    static Optional<LocalModel> at(Simulator simulator, ParameterPoint point, double[] differenceSteps, int runs) {
        return simulator
                .sample(point, runs)
                .map(sample -> new LocalModel(simulator, point, differenceSteps, runs, sample));
    }

    /** Another point, simulated in the same way. */
    Optional<LocalModel> at(ParameterPoint other) {
        return at(simulator, other, differenceSteps, runs);
    }

    /**
     * This point with shorter difference steps, if any spans so many standard errors that the slope may not be the one
     * here. A search under the misfit of a distant point leaves such steps.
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

    /** The weights of the fitted statistics if the rule is true at this point. */
    MahalanobisMetric fittedMetric() {
        return MahalanobisMetric.efficient(sample, sample.observed().fitted());
    }

    /** The same for all statistics. */
    MahalanobisMetric fullMetric() {
        return MahalanobisMetric.efficient(sample, sample.observed().size());
    }

    double distance(MahalanobisMetric metric) {
        return metric.distance(sample.residual());
    }

    /** The least distance in the fitted statistics that any parameters reach within the trust region. */
    double leastDistance() {
        return leastDistance(fittedMetric(), NONE_HELD);
    }

    /** The least distance within the trust region, by the linearization. */
    double leastDistance(MahalanobisMetric metric, int held) {
        return isPinned(held)
                ? distance(metric)
                : metric.distance(linearization(metric).residualAfter(sample.residual(), step(metric, held)));
    }

    /** The score statistic of one parameter: what freeing it would gain, if the linearization held everywhere. */
    double score(int real) {
        MahalanobisMetric metric = fittedMetric();
        Linearization linearization = linearization(metric);
        IntToDoubleFunction least = held -> metric.distance(linearization.residualAfter(
                sample.residual(), linearization.step(sample.residual(), trustRadii(Double.MAX_VALUE, held))));
        return Math.max(0, least.applyAsDouble(real) - least.applyAsDouble(NONE_HELD));
    }

    /** Where the least distance within the trust region lies. */
    ParameterPoint nearest(MahalanobisMetric metric, int held) {
        return isPinned(held) ? point : point.moved(step(metric, held));
    }

    /** Whether no parameter is left to move, so that no slope need be simulated. */
    private boolean isPinned(int held) {
        return differenceSteps.length == (held == NONE_HELD ? 0 : 1);
    }

    private double[] step(MahalanobisMetric metric, int held) {
        return linearization(metric).step(sample.residual(), trustRadii(TRUST_RADIUS_IN_STEPS, held));
    }

    private double[] trustRadii(double steps, int held) {
        double[] radii = new double[differenceSteps.length];
        Arrays.setAll(radii, i -> i == held ? 0 : steps * differenceSteps[i]);
        return radii;
    }

    /** The point with one parameter at a new position, and the others moved so as to make up for it. */
    ParameterPoint compensated(int real, double position) {
        MahalanobisMetric metric = fittedMetric();
        ParameterPoint from = nearest(metric, real).withPosition(real, position);
        if (isPinned(real)) {
            return from;
        }
        RealVector shift = jacobian().get(real).mapMultiply(point.position(real) - position);
        return from.moved(
                new Linearization(from, jacobian(), metric).step(shift, trustRadii(2 * TRUST_RADIUS_IN_STEPS, real)));
    }

    /**
     * Takes Gauss–Newton steps in the first few statistics, for as long as they promise this much gain and bring the
     * data nearer.
     */
    LocalModel descend(ToIntFunction<Observation> statistics, int held, double leastGain) {
        LocalModel here = this;
        for (int descent = 0; descent < MAX_DESCENTS; descent++) {
            MahalanobisMetric metric =
                    MahalanobisMetric.efficient(here.sample, statistics.applyAsInt(sample.observed()));
            double distance = here.distance(metric);
            if (distance - here.leastDistance(metric, held) < leastGain) {
                break;
            }
            ParameterPoint target = here.nearest(metric, held);
            ParameterPoint halfway = here.point.halfwayTo(target);
            Optional<LocalModel> next = at(target)
                    .filter(model -> model.distance(metric) < distance)
                    .or(() -> at(halfway).filter(model -> model.distance(metric) < distance));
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

    /** Whether every run gave a statistic the same value, here and at the nearby points. */
    boolean isFixed(Observation.Compared statistic) {
        jacobian();
        NetworkSummary first = sample.networks().get(0);
        return sample.isConstant(statistic) && neighbours.stream().allMatch(near -> near.agreesWith(first, statistic));
    }

    private List<RealVector> jacobian() {
        if (jacobian.size() < differenceSteps.length) {
            int fewer = Math.max(2, runs / RUNS_PER_DIFFERENCE_RUN);
            List<ParameterPoint> sides = IntStream.range(0, 2 * differenceSteps.length)
                    .mapToObj(i -> point.withPosition(
                            i / 2, point.position(i / 2) + (i % 2 == 0 ? -1 : 1) * differenceSteps[i / 2]))
                    .toList();
            simulator.prepare(sides, fewer);
            SimulatedSample centre = simulator.sample(point, fewer).orElse(sample);
            double[] positions = new double[sides.size()];
            for (int i = 0; i < sides.size(); i++) {
                Optional<SimulatedSample> side = simulator.sample(sides.get(i), fewer);
                neighbours.add(side.orElse(centre));
                positions[i] = (side.isPresent() ? sides.get(i) : point).position(i / 2);
            }
            for (int i = 0; i < sides.size(); i += 2) {
                jacobian.add(Linearization.finiteDifference(
                        neighbours.get(i), neighbours.get(i + 1), positions[i + 1] - positions[i]));
            }
        }
        return jacobian;
    }
}
