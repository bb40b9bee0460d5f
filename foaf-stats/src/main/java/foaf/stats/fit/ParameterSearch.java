package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The optimisation in the method of simulated moments (McFadden 1989): finds the points at which the means of the
 * fitted statistics lie nearest the data. The best weights depend on the point, so point and weights are estimated in
 * turn.
 *
 * <ol>
 *   <li>{@linkplain RangeScan Scan the ranges} of the parameters for starting points.
 *   <li>The coarse search: from the best few, minimise the distance under diagonal weights.
 *   <li>The fine search: estimate the covariance at the best point, and minimise again under it. Repeat until the
 *       result no longer changes much.
 *   <li>If the model is rejected, {@link #match}.
 * </ol>
 *
 * <p>A stage tries no new starting points or integers once its fraction of the {@link SimulationBudget} is spent.
 */
final class ParameterSearch {
    // The cumulative fractions of the budget by which each stage should have ended.
    private static final double SCAN_SHARE = 0.1;
    private static final double COARSE_SHARE = 0.35;
    private static final double FINE_SHARE = 0.65;

    /** Replaces {@link #FINE_SHARE} for a model near the data, whose confidence sets need this search. */
    private static final double NEAR_FIT_SHARE = 1.3;

    /** What {@link #match} may spend beyond these. */
    private static final double MATCH_SHARE = 0.2;

    private static final int STARTS = 3;
    private static final int MAX_ROUNDS = 4;

    /** The critical value for integer parameters. It is above the 3.84 of χ² because the distances are simulated. */
    private static final double PROFILE_TOLERANCE = 5;

    /** A fit is poor beyond this distance: 20 of the model's standard deviations, far more than simulation error. */
    private static final double POOR_FIT_DISTANCE = 400;

    private final Candidate candidate;
    private final Observation observed;
    private final Simulator simulator;
    private final SimulationBudget budget;
    private final Map<List<Integer>, GaussNewtonSearch> visited = new HashMap<>();
    private final int coarseRuns;
    private IntegerProfile profile;

    /** Runs the scan and the coarse search. */
    ParameterSearch(Candidate candidate, Observation observed, Simulator simulator, SimulationBudget budget) {
        this.candidate = candidate;
        this.observed = observed;
        this.simulator = simulator;
        this.budget = budget;
        List<GaussNewtonSearch> starts =
                new RangeScan(candidate, observed, simulator).starts(() -> budget.isBelow(SCAN_SHARE));
        coarseRuns = clampedPowerOfTwo(simulator.affordableRuns(starts.get(0).point()) / 2000, 1, 4);
        profile = explore(starts, MahalanobisMetric.diagonal(observed), coarseRuns, 0, COARSE_SHARE);
    }

    IntegerProfile profile() {
        return profile;
    }

    /** Runs the fine search. Returns whether the fit is so poor that the later stages need only a few runs. */
    boolean refine() {
        for (int round = 1; ; round++) {
            ParameterPoint point = profile.best().point();
            double affordable = simulator.affordableRuns(point);
            SimulatedSample pilot = pilot();
            MahalanobisMetric metric = MahalanobisMetric.maximumLikelihood(pilot, observed.fitted());
            boolean poorFit = isPoorFit(pilot, pilot);
            int runs = poorFit ? coarseRuns : clampedPowerOfTwo(affordable / 300, 2, 32);
            profile = explore(profile.ranked(), metric, runs, PROFILE_TOLERANCE, poorFit ? FINE_SHARE : NEAR_FIT_SHARE);
            ParameterPoint best = profile.best().point();
            boolean sameIntegers = best.integers().equals(point.integers());
            boolean muchNearer = profile.best().distance() < 0.6 * metric.distance(pilot.residual());
            boolean converged = metric.isEfficient() ? sameIntegers : !muchNearer && (sameIntegers || poorFit);
            if (converged || round == MAX_ROUNDS) {
                return isPoorFit(pilot, simulator.sample(best, runs).orElseThrow());
            }
        }
    }

    /**
     * For a model that cannot fit: the optima when the statistics to be matched come first, among the points that another
     * simulator allows. It leaves {@link #profile} as it is, since the model may yet turn out to pass.
     *
     * @param rough whether a quick search will do
     */
    IntegerProfile match(Simulator matching, boolean rough) {
        SimulatedSample pilot = pilot();

        // Enough runs to know each statistic to be matched to about 2%, which is 4 of its scales.
        double[][] covariance = pilot.covariance();
        double needed = IntStream.range(0, observed.fitted())
                .filter(i ->
                        observed.matched().contains(observed.compared().get(i).name()))
                .mapToDouble(i -> covariance[i][i]
                        / StrictMath.pow(4 * observed.compared().get(i).matchedScale(observed.network()), 2))
                .max()
                .orElse(0);
        int runs = clampedPowerOfTwo(needed, coarseRuns, rough ? 8 : 32);
        MahalanobisMetric metric = MahalanobisMetric.matching(pilot, runs);
        IntegerProfile matched = new IntegerProfile(
                candidate.integerParameters(), matching, metric, runs, rough ? 0 : PROFILE_TOLERANCE);
        // From several starts, the one whose edges happen to match would soon win, however poor it is otherwise.
        GaussNewtonSearch start = profile.best();
        matched.explore(
                List.of(matched.startFrom(withSmallStart(start.point(), matching), start)),
                Map.of(),
                budget.allowance(MATCH_SHARE));
        return matched;
    }

    /** The integers of a point, with the largest lowered by a quarter for as long as the starting graph is too large. */
    private List<Integer> withSmallStart(ParameterPoint point, Simulator matching) {
        List<Integer> integers = new ArrayList<>(point.integers());
        while (!integers.isEmpty() && matching.exceedsStartBound(point.withIntegers(integers))) {
            int largest = integers.indexOf(Collections.max(integers));
            int lower = integers.get(largest) * 3 / 4;
            if (lower == integers.get(largest)
                    || lower < candidate.integerParameters().get(largest).min()) {
                break;
            }
            integers.set(largest, lower);
        }
        return List.copyOf(integers);
    }

    /** Whether the best point so far is a poor fit, judged by the covariance at that point. */
    boolean isPoorFit() {
        SimulatedSample pilot = pilot();
        return isPoorFit(pilot, pilot);
    }

    /** A pilot sample at the best point so far, from which to estimate the covariance. */
    private SimulatedSample pilot() {
        ParameterPoint point = profile.best().point();
        int runs = Math.max(2 * observed.fitted(), clampedPowerOfTwo(simulator.affordableRuns(point) / 40, 16, 128));
        return simulator.sample(point, runs).orElseThrow(simulator::failure);
    }

    private boolean isPoorFit(SimulatedSample pilot, SimulatedSample sample) {
        return MahalanobisMetric.efficient(pilot, observed.fitted()).distance(sample.residual()) > POOR_FIT_DISTANCE;
    }

    /** A number of runs within limits, rounded down to a power of two. */
    static int clampedPowerOfTwo(double runs, int min, int max) {
        return Integer.highestOneBit((int) Math.max(min, Math.min(max, runs)));
    }

    private IntegerProfile explore(
            List<GaussNewtonSearch> ranked, MahalanobisMetric metric, int runs, double tolerance, double budgetShare) {
        // The search reaches other integers by itself, but finds a second optimum in the real parameters only if it
        // starts near it. So a few more starts with the best integers are kept.
        List<Integer> bestIntegers = ranked.get(0).integers();
        Stream<GaussNewtonSearch> otherOptima =
                ranked.stream().skip(STARTS).filter(start -> start.integers().equals(bestIntegers));
        IntegerProfile explored = new IntegerProfile(candidate.integerParameters(), simulator, metric, runs, tolerance);
        explored.explore(
                Stream.concat(ranked.stream().limit(STARTS), otherOptima.limit(STARTS))
                        .map(start -> explored.startFrom(start.integers(), start))
                        .toList(),
                visited,
                () -> budget.isBelow(budgetShare));
        Map<List<Integer>, GaussNewtonSearch> bestOfEach = new HashMap<>();
        explored.ranked().forEach(local -> bestOfEach.putIfAbsent(local.integers(), local));
        visited.putAll(bestOfEach);
        return explored;
    }
}
