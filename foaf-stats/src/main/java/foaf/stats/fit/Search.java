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
 * Finds the point whose mean fitted features lie nearest the data. It scans the ranges, descends under rough weights, and
 * then descends again under the weights that simulations at the best point give.
 */
final class Search {
    // The shares of the budget by which each stage should have ended.
    private static final double SCAN_SHARE = 0.1;
    private static final double ROUGH_SHARE = 0.35;
    private static final double FINE_SHARE = 0.65;

    private static final int SCAN_BATCH = 16;
    private static final int SCAN_BATCHES_WITHOUT_LUCK = 16;
    private static final int SCAN_LATTICE = 32;
    private static final int MOST_FREE_PARAMETERS = 40;
    private static final int STARTS = 3;
    private static final int MOST_ROUNDS = 4;

    /** Somewhat above the 5% point of χ² with one degree of freedom, since the distances are themselves simulated. */
    private static final double PLAUSIBLE = 5;

    /** A distance, in a model's own standard deviations, that no number of runs could excuse. */
    private static final double FAR_OFF = 400;

    private final Candidate candidate;
    private final Summary observed;
    private final Simulator simulator;
    private final Budget budget;
    private final Map<List<Integer>, Descent> visited = new HashMap<>();

    /**
     * The end of a search.
     *
     * @param farOff whether the model is so clearly wrong that few runs will do from here on
     * @param affordableRuns how many runs at the best point the whole budget would buy
     */
    record Result(Profile profile, boolean farOff, double affordableRuns) {}

    Search(Candidate candidate, Summary observed, Simulator simulator, Budget budget) {
        this.candidate = candidate;
        this.observed = observed;
        this.simulator = simulator;
        this.budget = budget;
    }

    Result run() {
        List<Descent> starts = scan();
        int roughRuns = share(simulator.affordableRuns(starts.get(0).point()) / 2000, 1, 4);
        Profile profile = explore(starts, Metric.rough(), roughRuns, 0, ROUGH_SHARE);
        for (int round = 1; ; round++) {
            Point point = profile.best().point();
            double affordable = simulator.affordableRuns(point);
            Sample pilot =
                    simulator.sample(point, share(affordable / 40, 16, 128)).orElseThrow(Unfittable::tooDense);
            Metric metric = Metric.likeliest(pilot, observed, Feature.FITTED, pilot.miss(observed));
            boolean farOff = isFarOff(pilot, pilot);
            int runs = farOff ? roughRuns : share(affordable / 300, 2, 32);
            profile = explore(profile.ranked(), metric, runs, PLAUSIBLE, FINE_SHARE);
            Point best = profile.best().point();
            Sample there = simulator.sample(best, runs).orElseThrow();
            boolean sameWholes = best.wholes().equals(point.wholes());
            boolean muchNearer = profile.best().distance() < 0.6 * metric.distance(pilot.miss(observed));
            boolean settled = metric.isStrict() ? sameWholes : !muchNearer && (sameWholes || farOff);
            if (settled || round == MOST_ROUNDS) {
                return new Result(profile, isFarOff(pilot, there), simulator.affordableRuns(best));
            }
        }
    }

    private boolean isFarOff(Sample pilot, Sample sample) {
        return Metric.strict(pilot, observed, Feature.FITTED).distance(sample.miss(observed)) > FAR_OFF;
    }

    /** A number of runs within limits, rounded down to a power of two. */
    static int share(double runs, int least, int most) {
        return Integer.highestOneBit((int) Math.max(least, Math.min(most, runs)));
    }

    private Profile explore(List<Descent> ranked, Metric metric, int runs, double tolerance, double budgetShare) {
        Profile profile = new Profile(candidate.wholes(), simulator, runs, tolerance);
        profile.explore(
                ranked.stream()
                        .limit(STARTS)
                        .map(start -> begin(start.point().wholes(), start, metric, runs))
                        .toList(),
                (wholes, parent) -> begin(wholes, visited.getOrDefault(wholes, parent), metric, runs),
                () -> budget.isBelow(budgetShare));
        profile.ranked().forEach(descent -> visited.put(descent.point().wholes(), descent));
        return profile;
    }

    private Descent begin(List<Integer> wholes, Descent like, Metric metric, int runs) {
        Point start = new Point(wholes, like.point().positions());
        return new Descent(simulator, observed, metric, runs, start).stridingAs(like);
    }

    /** One run at each point of a Halton sequence. Returns the best point of each combination of wholes, best first. */
    private List<Descent> scan() {
        int free = candidate.freeParameters();
        if (free > MOST_FREE_PARAMETERS) {
            throw new Unfittable("it has more than " + MOST_FREE_PARAMETERS + " free parameters", false);
        }
        HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(Math.max(1, free));
        List<Descent> found = new ArrayList<>();
        for (int batch = 0;
                found.isEmpty()
                        ? batch < SCAN_BATCHES_WITHOUT_LUCK
                        : batch < 2 * free - 1 && budget.isBelow(SCAN_SHARE);
                batch++) {
            List<Point> points = new ArrayList<>();
            for (int i = 0; i < SCAN_BATCH; i++) {
                points.add(pointAt(sequence.nextVector()));
            }
            simulator.prepare(points, 1);
            for (Point point : points) {
                Descent descent = new Descent(simulator, observed, Metric.rough(), 1, point);
                descent.judge();
                if (Double.isFinite(descent.distance())) {
                    found.add(descent);
                }
            }
        }
        if (found.isEmpty()) {
            throw simulator.failure();
        }
        found.sort(Comparator.comparingDouble(Descent::distance));
        Set<List<Integer>> seen = new HashSet<>();
        found.removeIf(descent -> !seen.add(descent.point().wholes()));
        return found;
    }

    /** Whole numbers are scanned logarithmically, up to a few times the mean degree. The descent may go further. */
    private Point pointAt(double[] unit) {
        long meanDegree = (long) (2 * observed.value(Feature.EDGES) / observed.vertices());
        double span = (double) Math.max(8, 2 * Long.highestOneBit(meanDegree));
        List<Integer> wholes = new ArrayList<>();
        for (Parameter parameter : candidate.wholes()) {
            double values = 1 + Math.min(span, parameter.max() - parameter.min());
            double offset = StrictMath.expm1(unit[wholes.size()] * StrictMath.log1p(values));
            wholes.add((int) (parameter.min() + Math.floor(offset)));
        }
        List<Double> positions = new ArrayList<>();
        for (int i = wholes.size(); i < candidate.freeParameters(); i++) {
            positions.add(Math.rint(unit[i] * SCAN_LATTICE) / SCAN_LATTICE);
        }
        return new Point(List.copyOf(wholes), List.copyOf(positions));
    }
}
