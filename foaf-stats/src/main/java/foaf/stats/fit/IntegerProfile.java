package foaf.stats.fit;

import foaf.core.Parameter;
import foaf.stats.fit.FittedModel.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The profile of the distance over the integer parameters, as in a profile likelihood: for each combination of their
 * values, the least distance over the real parameters, under fixed weights. A combination is <i>plausible</i> if that
 * distance is within a tolerance of the overall minimum.
 *
 * <p>The profile is built by local search, in rounds. Each round tries the new neighbours of the best combination and
 * of the most extreme plausible ones, so that it finds the ends of the confidence sets as well as the optimum. Each
 * combination gets a {@link GaussNewtonSearch}, or several if several starting points have it. Searches that converge
 * on one point count once.
 */
final class IntegerProfile {
    private static final int MAX_ITERATIONS = 8;

    private final List<Parameter> integerParameters;
    private final Simulator simulator;
    private final MahalanobisMetric metric;
    private final int runs;
    private final double tolerance;
    private final Map<List<Integer>, List<GaussNewtonSearch>> searches = new LinkedHashMap<>();
    private final List<List<Integer>> ruledOut = new ArrayList<>();
    private boolean complete;

    /** A combination is plausible if its distance is within {@code tolerance} of the best. */
    IntegerProfile(
            List<Parameter> integerParameters,
            Simulator simulator,
            MahalanobisMetric metric,
            int runs,
            double tolerance) {
        this.integerParameters = integerParameters;
        this.simulator = simulator;
        this.metric = metric;
        this.runs = runs;
        this.tolerance = tolerance;
    }

    /** A search under this profile's weights, which takes its positions and difference steps from an earlier one. */
    GaussNewtonSearch startFrom(List<Integer> integers, GaussNewtonSearch earlier) {
        return new GaussNewtonSearch(simulator, metric, runs, earlier.point().withIntegers(integers))
                .withDifferenceStepsOf(earlier);
    }

    /**
     * Runs the given searches, and then searches at neighbouring integers until none is new or the budget is spent.
     *
     * @param known earlier optima, from which to start at their integers; elsewhere a search starts from its neighbour
     */
    void explore(
            List<GaussNewtonSearch> starts, Map<List<Integer>, GaussNewtonSearch> known, BooleanSupplier affordable) {
        List<GaussNewtonSearch> generation = starts;
        do {
            generation.forEach(search -> searches.computeIfAbsent(search.integers(), key -> new ArrayList<>())
                    .add(search));
            complete = minimise(generation, affordable);
            Map<List<Integer>, GaussNewtonSearch> next = new LinkedHashMap<>();
            for (GaussNewtonSearch parent : searchesToExtend()) {
                for (List<Integer> neighbour : neighbours(parent.integers())) {
                    if (!searches.containsKey(neighbour)) {
                        next.computeIfAbsent(neighbour, key -> startFrom(key, known.getOrDefault(key, parent)));
                    }
                }
            }
            generation = List.copyOf(next.values());
        } while (!generation.isEmpty() && affordable.getAsBoolean());
        complete &= generation.isEmpty();
    }

    /** Advances all searches together, in batches. Returns false if the budget stopped any but the best. */
    private boolean minimise(List<GaussNewtonSearch> generation, BooleanSupplier affordable) {
        boolean allFinished = true;
        List<GaussNewtonSearch> active = generation;
        for (int iteration = 0; !active.isEmpty(); iteration++) {
            simulator.prepare(active.stream().map(GaussNewtonSearch::trial).toList(), runs);
            active.forEach(GaussNewtonSearch::evaluateTrial);
            active = iteration < MAX_ITERATIONS ? unfinished(active) : List.of();
            active = active.stream().filter(this::isDistinct).toList();
            GaussNewtonSearch best = best();
            if (!affordable.getAsBoolean()) {
                allFinished &= active.stream().allMatch(best::equals);
                active = active.stream().filter(best::equals).toList();
            }
            List<ParameterPoint> perturbed = new ArrayList<>();
            active.forEach(search -> perturbed.addAll(search.perturbedPoints()));
            simulator.prepare(perturbed, runs);
            active.forEach(search -> search.proposeTrial(best.distance() + tolerance));
            active = unfinished(active);
        }
        return allFinished;
    }

    /** Whether this is the best, or the first of the best, of the searches that have reached its optimum. */
    private boolean isDistinct(GaussNewtonSearch search) {
        List<GaussNewtonSearch> sameIntegers = searches.getOrDefault(search.integers(), List.of());
        return sameIntegers.stream()
                .filter(search::hasSameOptimumAs)
                .min(Comparator.comparingDouble(GaussNewtonSearch::distance))
                .map(search::equals)
                .orElse(true);
    }

    private static List<GaussNewtonSearch> unfinished(List<GaussNewtonSearch> searches) {
        return searches.stream().filter(search -> !search.isFinished()).toList();
    }

    /**
     * The searches whose neighbours are tried next: the best one, and for each integer parameter the best plausible
     * ones at its least and at its greatest value.
     */
    private List<GaussNewtonSearch> searchesToExtend() {
        List<GaussNewtonSearch> plausible = plausible();
        List<GaussNewtonSearch> searchesToExtend =
                new ArrayList<>(plausible.stream().limit(1).toList());
        for (int i = 0; i < integerParameters.size(); i++) {
            int index = i;
            Comparator<GaussNewtonSearch> byValue =
                    Comparator.comparing(search -> search.integers().get(index));
            plausible.stream().min(byValue).ifPresent(searchesToExtend::add);
            plausible.stream().min(byValue.reversed()).ifPresent(searchesToExtend::add);
        }
        return searchesToExtend;
    }

    /**
     * The combinations to try next: one parameter changed by 1 or by a fraction of its value, or one raised by 1 and
     * another lowered by 1. No move more than doubles a large value, since it may set the size of the starting graph.
     */
    private List<List<Integer>> neighbours(List<Integer> from) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int i = 0; i < from.size(); i++) {
            long size = Math.abs((long) from.get(i));
            for (long move : new long[] {1, -1, size / 16, -size / 16, size / 4, -size / 4, size, -size / 2}) {
                neighbours.add(moved(from, i, move));
            }
            int raised = i;
            IntStream.range(0, from.size())
                    .filter(lowered -> lowered != raised)
                    .forEach(lowered -> neighbours.add(moved(moved(from, raised, 1), lowered, -1)));
        }
        return neighbours;
    }

    private List<Integer> moved(List<Integer> from, int index, long move) {
        Parameter parameter = integerParameters.get(index);
        List<Integer> to = new ArrayList<>(from);
        to.set(index, (int) Math.max(parameter.min(), Math.min(parameter.max(), (double) (from.get(index) + move))));
        return List.copyOf(to);
    }

    /** The distinct optima, best first. */
    List<GaussNewtonSearch> ranked() {
        return searches.values().stream()
                .flatMap(List::stream)
                .filter(search -> Double.isFinite(search.distance()) && isDistinct(search))
                .sorted(Comparator.comparingDouble(GaussNewtonSearch::distance))
                .toList();
    }

    GaussNewtonSearch best() {
        return ranked().stream().findFirst().orElseThrow(simulator::failure);
    }

    /** The optima whose distance is within the tolerance of the least, best first. */
    private List<GaussNewtonSearch> plausible() {
        return within(tolerance);
    }

    /** The optima whose distance is at most this much above the least, best first. */
    List<GaussNewtonSearch> within(double excess) {
        double limit = best().distance() + excess;
        return ranked().stream().filter(search -> search.distance() <= limit).toList();
    }

    /**
     * A copy without the combinations whose best optimum is ruled out. They are examined from the best on. The test is
     * costly, so it stops at those that are not plausible beside the best combination that was kept.
     */
    IntegerProfile without(Predicate<GaussNewtonSearch> isRuledOut) {
        IntegerProfile rest = new IntegerProfile(integerParameters, simulator, metric, runs, tolerance);
        rest.complete = complete;
        rest.searches.putAll(searches);
        Set<List<Integer>> seen = new HashSet<>();
        double limit = Double.POSITIVE_INFINITY;
        for (GaussNewtonSearch search : ranked()) {
            if (search.distance() <= limit && seen.add(search.integers())) {
                if (isRuledOut.test(search)) {
                    rest.searches.remove(search.integers());
                    rest.ruledOut.add(search.integers());
                } else {
                    limit = Math.min(limit, search.distance() + tolerance);
                }
            }
        }
        return rest;
    }

    /** The optima within {@code excess} of the least distance that have a plausible combination of integers. */
    List<GaussNewtonSearch> withPlausibleIntegers(double excess) {
        List<List<Integer>> integers =
                plausible().stream().map(one -> one.integers()).toList();
        return within(excess).stream()
                .filter(one -> integers.contains(one.integers()))
                .toList();
    }

    /**
     * The plausible values of one integer parameter. Simulated distances are noisy, so the set is split only at a value
     * whose distance exceeds the minimum by more than twice the tolerance.
     *
     * @param withUntried whether, if the budget ended the search, each piece extends over the untried values beside it
     */
    List<Piece> confidenceSet(int integer, boolean withUntried) {
        boolean triedOnly = complete || !withUntried;
        NavigableMap<Integer, Double> least = new TreeMap<>();
        searches.forEach(
                (integers, some) -> some.forEach(one -> least.merge(integers.get(integer), one.distance(), Math::min)));
        ruledOut.forEach(integers -> least.putIfAbsent(integers.get(integer), Double.POSITIVE_INFINITY));
        Parameter parameter = integerParameters.get(integer);
        double best = best().distance();
        List<Piece> pieces = new ArrayList<>();
        boolean open = false;
        for (Map.Entry<Integer, Double> tried : least.entrySet()) {
            int value = tried.getKey();
            if (tried.getValue() <= best + tolerance) {
                Integer below = triedOnly ? Integer.valueOf(value - 1) : least.lowerKey(value);
                Integer above = triedOnly ? Integer.valueOf(value + 1) : least.higherKey(value);
                double low = below == null ? parameter.min() : below + 1;
                pieces.add(new Piece(
                        open ? pieces.remove(pieces.size() - 1).low() : low,
                        above == null ? parameter.max() : above - 1));
                open = true;
            } else if (tried.getValue() > best + 2 * tolerance) {
                open = false;
            }
        }
        return pieces;
    }

    /** Whether the limit on the starting graph excludes a value next to the best optimum, or to any plausible one. */
    boolean reachesStartBound(boolean anyPlausible) {
        for (GaussNewtonSearch search : anyPlausible ? plausible() : List.of(best())) {
            ParameterPoint point = search.point();
            for (int i = 0; i < 2 * integerParameters.size(); i++) {
                List<Integer> next = moved(point.integers(), i / 2, i % 2 == 0 ? -1 : 1);
                if (simulator.exceedsStartBound(point.withIntegers(next))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the search converged before the budget ran out. */
    boolean isComplete() {
        return complete;
    }
}
