package foaf.analytics;

import foaf.analytics.pair.LinkLaw;
import foaf.analytics.pair.PairSolution;
import foaf.analytics.pair.PairSolver;
import foaf.analytics.pair.PairSolver.PairLimit;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.rules.Friend;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The theory of the friend rule with a fixed nq, with the pair approximation for whatever is not exact. */
final class PairTheory implements RuleTheory {
    // The range in which the approximation was compared with simulation, and takes a few seconds. With a lower p
    // a noticeable share of the edges belongs to hubs beyond the last node.
    private static final double LEAST_P = 0.25;
    private static final int MOST_PICKS = 200;
    private static final int MOST_DRAWS = 50;

    /** With replacement, so many times nq friends make a repeated draw rare enough to ignore. */
    private static final int FRIENDS_PER_DRAW = 100;

    private static final double DROPPED = 1e-14;

    private final Friend rule;
    private final StartingGraph start;
    private final RuleTheory exact;
    private final LinkLaw law;

    // The last solutions, since the counts and the degrees come from the same one.
    private @Nullable PairSolution solution;
    private long size;
    private @Nullable PairLimit limit;

    /** Throws a {@link BadInputException} unless the rule is covered. */
    PairTheory(AttachmentRule any, StartingGraph start) {
        if (!(any instanceof Friend friend) || !covers(friend)) {
            throw new BadInputException("the pair approximation does not cover " + RuleType.describe(any)
                    + ". It covers friend with any q, p from " + LEAST_P + " to 1, and a fixed nq up to " + MOST_PICKS
                    + ", or up to " + MOST_DRAWS + " with replacement");
        }
        rule = friend;
        this.start = start;
        exact = FixedFriendsTheory.of(rule, start);
        MeanFieldEquation newcomer = MeanFieldEquation.of(rule, false);
        int saturation = rule.replace() && rule.nq() > 1 ? FRIENDS_PER_DRAW * rule.nq() : rule.nq();
        law = new LinkLaw(rule.p(), rule.q(), rule.nq(), saturation, degree -> newcomer.friendLinks(degree, DROPPED));
    }

    static boolean covers(Friend rule) {
        return !rule.allFriends() && rule.p() >= LEAST_P && rule.nq() <= (rule.replace() ? MOST_DRAWS : MOST_PICKS);
    }

    synchronized PairLaw at(long n, double tolerance) {
        if (solution == null || size != n) {
            PairSolution solved = PairSolver.at(law, start.network(), n);
            boolean known = eachLinkBringsOneTriangle()
                    && IntStream.range(0, start.vertices())
                            .allMatch(vertex -> start.trianglesByVertex()[vertex] == start.degree(vertex) - 1);
            solution = known ? solved.withOneTriangleForEachLink() : solved;
            size = n;
        }
        Network own = rule.start();
        boolean ownStart = start.vertices() == own.vertices() && start.network().edges() == own.edges();
        return new PairLaw(solution, null, n, tolerance, ownStart ? measuredError() : Map.of());
    }

    synchronized PairLaw limit(double tolerance) {
        if (limit == null) {
            limit = PairSolver.limit(law);
        }
        PairSolution solved =
                eachLinkBringsOneTriangle() ? limit.solution().withOneTriangleForEachLink() : limit.solution();
        return new PairLaw(solved, limit, Long.MAX_VALUE, tolerance, measuredError());
    }

    /** The worst of the tables in docs/methods/fixed-nq.md, rounded up. MeasuredErrorTest checks it. */
    private Map<String, Double> measuredError() {
        boolean closest = rule.p() == 1 && !rule.replace() && rule.nq() <= 50;
        Map<String, Double> error = new LinkedHashMap<>();
        error.put("total_variation", closest ? 0.005 : 0.016);
        error.put("rate", closest ? 0.04 : 0.07);
        error.put("triangles", closest ? 0.03 : 0.06);
        error.put("average_clustering", closest ? 0.008 : 0.015);
        return Collections.unmodifiableMap(error);
    }

    /** Then C(k) is exactly 2/k, which the pairs miss by up to 2%. */
    private boolean eachLinkBringsOneTriangle() {
        return rule.nq() == 1 && rule.q() == 1 && rule.p() == 1;
    }

    @Override
    public Map<String, Expected> counts(long n) {
        Map<String, Expected> counts =
                new LinkedHashMap<>(exact instanceof FixedFriendsTheory fixed ? fixed.exactCounts(n) : exact.counts(n));
        PairLaw pairs = at(n, 1);
        Map<String, Bounds> bounds = bounds(n);
        counts.putIfAbsent(EDGES, within(bounds.get(EDGES), pairs.meanDegree() * (double) n / 2));
        counts.putIfAbsent(TRIANGLES, within(bounds.get(TRIANGLES), pairs.trianglesPerVertex() * (double) n));
        if (!Double.isNaN(pairs.assortativity())) {
            counts.put("assortativity", Expected.approximately(pairs.assortativity()));
        }
        return counts;
    }

    private static Expected within(@Nullable Bounds bounds, double mean) {
        return Expected.approximately(bounds == null ? mean : bounds.clamp(mean));
    }

    @Override
    public Map<String, Bounds> bounds(long n) {
        return exact.bounds(n);
    }

    @Override
    public Map<String, Regime> regimes(int largestClique) {
        return exact.regimes(largestClique);
    }

    @Override
    public Expected cliques(int size, long n) {
        return exact.cliques(size, n);
    }

    @Override
    public boolean hasClustering() {
        return true;
    }

    @Override
    public DegreeLaw degrees(long n, SolverOptions options) {
        if (rule.q() == 0) {
            return exact.degrees(n, options);
        }
        DegreeLaw degrees = at(n, options.tolerance()).degrees();
        return options.clustering() ? degrees : degrees.withoutClustering();
    }

    @Override
    public Optional<StationaryLaw> stationary() {
        return rule.q() == 0 ? exact.stationary() : Optional.of(limit(0).stationary());
    }
}
