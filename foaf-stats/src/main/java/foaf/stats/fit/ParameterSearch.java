package foaf.stats.fit;

import foaf.core.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/**
 * The optimisation in the method of simulated moments (McFadden 1989): finds the point whose mean fitted features lie
 * nearest the data. The weights depend on the point, so the two are found in turn.
 *
 * <ol>
 *   <li>Scan the ranges with a Halton sequence, one run at each point.
 *   <li>From the best few points, search locally under diagonal weights.
 *   <li>Estimate the covariance at the best point and search again under it, until the result no longer changes much.
 * </ol>
 *
 * <p>The result is a local optimum. Each stage stops spreading once its share of the {@link SimulationBudget} is spent.
 */
final class ParameterSearch {
    // The shares of the budget by which each stage should have ended.
    private static final double SCAN_SHARE = 0.1;
    private static final double COARSE_SHARE = 0.35;
    private static final double FINE_SHARE = 0.65;

    private static final int SCAN_BATCH = 16;
    private static final int MAX_INFEASIBLE_SCAN_BATCHES = 16;
    private static final int SCAN_LATTICE = 32;
    private static final int MAX_FREE_PARAMETERS = 40;
    private static final int STARTS = 3;
    private static final int MAX_ROUNDS = 4;

    /** Somewhat above the 5% point of χ² with one degree of freedom, since the distances are themselves simulated. */
    private static final double PROFILE_TOLERANCE = 5;

    /** A squared distance, 20 of the model's standard deviations, that is far beyond the error of simulation. */
    private static final double POOR_FIT_DISTANCE = 400;

    private final Candidate candidate;
    private final NetworkSummary observed;
    private final Simulator simulator;
    private final SimulationBudget budget;
    private final Map<List<Integer>, GaussNewtonSearch> visited = new HashMap<>();

    /**
     * The end of a search.
     *
     * @param poorFit whether the model is so clearly wrong that few runs will do from here on
     * @param affordableRuns how many runs at the best point the whole budget would allow
     */
    record SearchResult(IntegerProfile profile, boolean poorFit, double affordableRuns) {}

    ParameterSearch(Candidate candidate, NetworkSummary observed, Simulator simulator, SimulationBudget budget) {
        this.candidate = candidate;
        this.observed = observed;
        this.simulator = simulator;
        this.budget = budget;
    }

    SearchResult run() {
        List<GaussNewtonSearch> starts = scan();
        int coarseRuns =
                clampedPowerOfTwo(simulator.affordableRuns(starts.get(0).point()) / 2000, 1, 4);
        IntegerProfile profile = explore(starts, MahalanobisMetric.diagonal(), coarseRuns, 0, COARSE_SHARE);
        for (int round = 1; ; round++) {
            ParameterPoint point = profile.best().point();
            double affordable = simulator.affordableRuns(point);
            SimulatedSample pilot = simulator
                    .sample(point, clampedPowerOfTwo(affordable / 40, 16, 128))
                    .orElseThrow(UnfittableException::tooDense);
            MahalanobisMetric metric =
                    MahalanobisMetric.maximumLikelihood(pilot, observed, Feature.FITTED, pilot.residual(observed));
            boolean poorFit = isPoorFit(pilot, pilot);
            int runs = poorFit ? coarseRuns : clampedPowerOfTwo(affordable / 300, 2, 32);
            profile = explore(profile.ranked(), metric, runs, PROFILE_TOLERANCE, FINE_SHARE);
            ParameterPoint best = profile.best().point();
            SimulatedSample atBest = simulator.sample(best, runs).orElseThrow();
            boolean sameIntegers = best.integers().equals(point.integers());
            boolean muchNearer = profile.best().distance() < 0.6 * metric.distance(pilot.residual(observed));
            boolean converged = metric.isEfficient() ? sameIntegers : !muchNearer && (sameIntegers || poorFit);
            if (converged || round == MAX_ROUNDS) {
                return new SearchResult(profile, isPoorFit(pilot, atBest), simulator.affordableRuns(best));
            }
        }
    }

    private boolean isPoorFit(SimulatedSample pilot, SimulatedSample sample) {
        return MahalanobisMetric.efficient(pilot, observed, Feature.FITTED).distance(sample.residual(observed))
                > POOR_FIT_DISTANCE;
    }

    /** A number of runs within limits, rounded down to a power of two. */
    static int clampedPowerOfTwo(double runs, int min, int max) {
        return Integer.highestOneBit((int) Math.max(min, Math.min(max, runs)));
    }

    private IntegerProfile explore(
            List<GaussNewtonSearch> ranked, MahalanobisMetric metric, int runs, double tolerance, double budgetShare) {
        IntegerProfile profile = new IntegerProfile(candidate.integerParameters(), simulator, runs, tolerance);
        profile.explore(
                ranked.stream()
                        .limit(STARTS)
                        .map(start -> startFrom(start.point().integers(), start, metric, runs))
                        .toList(),
                (integers, parent) -> startFrom(integers, visited.getOrDefault(integers, parent), metric, runs),
                () -> budget.isBelow(budgetShare));
        profile.ranked().forEach(local -> visited.put(local.point().integers(), local));
        return profile;
    }

    private GaussNewtonSearch startFrom(
            List<Integer> integers, GaussNewtonSearch earlier, MahalanobisMetric metric, int runs) {
        ParameterPoint start = new ParameterPoint(integers, earlier.point().positions());
        return new GaussNewtonSearch(simulator, observed, metric, runs, start).withDifferenceStepsOf(earlier);
    }

    /**
     * One run at each point of a Halton sequence. Returns the best point of each combination of integers, best first.
     */
    private List<GaussNewtonSearch> scan() {
        int free = candidate.freeParameters();
        if (free > MAX_FREE_PARAMETERS) {
            throw new UnfittableException("it has more than " + MAX_FREE_PARAMETERS + " free parameters", false);
        }
        HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(Math.max(1, free));
        List<GaussNewtonSearch> found = new ArrayList<>();
        for (int batch = 0;
                found.isEmpty()
                        ? batch < MAX_INFEASIBLE_SCAN_BATCHES
                        : batch < 2 * free - 1 && budget.isBelow(SCAN_SHARE);
                batch++) {
            List<ParameterPoint> points = new ArrayList<>();
            for (int i = 0; i < SCAN_BATCH; i++) {
                points.add(pointAt(sequence.nextVector()));
            }
            simulator.prepare(points, 1);
            for (ParameterPoint point : points) {
                GaussNewtonSearch local =
                        new GaussNewtonSearch(simulator, observed, MahalanobisMetric.diagonal(), 1, point);
                local.evaluateTrial();
                if (Double.isFinite(local.distance())) {
                    found.add(local);
                }
            }
        }
        if (found.isEmpty()) {
            throw simulator.failure();
        }
        found.sort(Comparator.comparingDouble(GaussNewtonSearch::distance));
        Set<List<Integer>> seen = new HashSet<>();
        found.removeIf(local -> !seen.add(local.point().integers()));
        return found;
    }

    /** Integers are scanned logarithmically, up to a few times the mean degree. The local search may go further. */
    private ParameterPoint pointAt(double[] unit) {
        long meanDegree = (long) (2 * observed.value(Feature.EDGES) / observed.vertices());
        double span = (double) Math.max(8, 2 * Long.highestOneBit(meanDegree));
        List<Integer> integers = new ArrayList<>();
        for (Parameter parameter : candidate.integerParameters()) {
            double values = 1 + Math.min(span, parameter.max() - parameter.min());
            double offset = StrictMath.expm1(unit[integers.size()] * StrictMath.log1p(values));
            integers.add((int) (parameter.min() + Math.floor(offset)));
        }
        List<Double> positions = new ArrayList<>();
        for (int i = integers.size(); i < candidate.freeParameters(); i++) {
            positions.add(Math.rint(unit[i] * SCAN_LATTICE) / SCAN_LATTICE);
        }
        return new ParameterPoint(List.copyOf(integers), List.copyOf(positions));
    }
}
