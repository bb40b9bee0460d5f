package foaf.analytics;

import foaf.analytics.numeric.LinearRecurrence;
import foaf.analytics.numeric.SpecialFunctions;
import foaf.core.TooLargeException;
import foaf.core.rules.Friend;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The friend rule with a fixed nq and q above 0: some exact counts and bounds, and the mean field for the rest. */
record FixedFriendsTheory(Friend rule, StartingGraph start) implements RuleTheory {
    /** Accurate enough for a mean degree, with so little effort that a costly table is refused. */
    private static final SolverOptions QUICK_ESTIMATE = new SolverOptions(1e-7, 0.02, false);

    /** The theory of any friend rule. With q = 0 no friend is ever linked, so it does not matter how many are picked. */
    static RuleTheory of(Friend rule, StartingGraph start) {
        return rule.allFriends() || rule.q() == 0
                ? new AllFriendsTheory(Math.abs(rule.q()), Math.abs(rule.p()), start)
                : new FixedFriendsTheory(rule, start);
    }

    /** Whether every target, now and later, has nq distinct friends picked. */
    private boolean alwaysPicksNqFriends() {
        boolean holdsForNewcomers = rule.nq() == 1 ? rule.p() == 1 || rule.q() == 1 : rule.q() == 1 && !rule.replace();
        return holdsForNewcomers && start.minDegree() >= rule.nq();
    }

    @Override
    public Map<String, Expected> counts(long n) {
        Map<String, Expected> counts = exactCounts(n);
        try {
            return counts.isEmpty() ? Map.of(EDGES, Expected.approximately(meanFieldEdges(n))) : counts;
        } catch (TooLargeException costly) {
            return Map.of();
        }
    }

    Map<String, Expected> exactCounts(long n) {
        double steps = (double) (n - start.vertices());
        double p = rule.p();
        double q = rule.q();
        Map<String, Expected> counts = new LinkedHashMap<>();
        if (alwaysPicksNqFriends()) {
            double sd = Math.sqrt(steps * (p * (1 - p) + q * (1 - q)));
            counts.put(EDGES, new Expected(start.edges() + steps * (p + q * rule.nq()), sd, true));
            if (rule.nq() == 1) {
                double trianglesSd = Math.sqrt(steps * p * q * (1 - p * q));
                counts.put(TRIANGLES, new Expected(start.triangles() + steps * p * q, trianglesSd, true));
            }
        } else if (rule.nq() == 1) {
            double links = linksToOneFriend(n);
            counts.put(EDGES, Expected.exactly(start.edges() + steps * p + links));
            counts.put(TRIANGLES, Expected.exactly(start.triangles() + p * links));
        }
        return counts;
    }

    private double meanFieldEdges(long n) {
        MeanFieldEquation equation = MeanFieldEquation.of(rule, alwaysPicksNqFriends());
        double meanDegree = MeanDegreeSolver.isCheap(equation)
                ? new MeanDegreeSolver(equation).solve(start, n)
                : degrees(n, QUICK_ESTIMATE).meanDegree();
        return Objects.requireNonNull(bounds(n).get(EDGES)).clamp(meanDegree * (double) n / 2);
    }

    /**
     * The expected links to friends for nq = 1. Such a link needs only a target that is not isolated, and the number J
     * of those vertices follows J' = J + 2p + ((1-p) q - p) J / t.
     */
    private double linksToOneFriend(long n) {
        BigDecimal p = new BigDecimal(rule.p());
        BigDecimal q = new BigDecimal(rule.q());
        LinearRecurrence recurrence = new LinearRecurrence(start.vertices());
        int nonIsolated = recurrence.variable(BigDecimal.valueOf(start.nonIsolated()));
        recurrence.addTerm(nonIsolated, p.add(p), LinearRecurrence.TIME);
        recurrence.addTerm(nonIsolated, BigDecimal.ONE.subtract(p).multiply(q).subtract(p), nonIsolated);
        int links = recurrence.variable(BigDecimal.ZERO);
        recurrence.addTerm(links, q, nonIsolated);
        return recurrence.solve(n)[links].doubleValue();
    }

    @Override
    public Map<String, Bounds> bounds(long n) {
        Map<String, Bounds> bounds = new LinkedHashMap<>();
        if (rule.nq() > 1) {
            double steps = (double) (n - start.vertices());
            double p = rule.p();
            double q = rule.q();
            double most = q * rule.nq();
            double least = alwaysPicksNqFriends() ? most : neverIsolated() ? q : 0;
            if (!alwaysPicksNqFriends()) {
                bounds.put(EDGES, Bounds.linear(steps, start.edges(), p + least, p + most));
            }
            double amongFriends = q * q * SpecialFunctions.choose(rule.nq(), 2);
            bounds.put(TRIANGLES, Bounds.linear(steps, start.triangles(), p * least, p * most + amongFriends));
        }
        return bounds;
    }

    private boolean neverIsolated() {
        return (rule.p() == 1 || rule.q() == 1) && start.minDegree() > 0;
    }

    @Override
    public Map<String, Regime> regimes() {
        return rule.p() > 0 ? Map.of(EDGES, Regime.LINEAR, TRIANGLES, Regime.LINEAR) : Map.of();
    }

    @Override
    public Expected cliques(int size, long n) {
        // A newcomer has at most nq + 1 links, so it completes no larger clique than nq + 2.
        return size > rule.nq() + 2 ? Expected.deterministic(start.cliques(size)) : RuleTheory.super.cliques(size, n);
    }

    /** The equation for the triangles closes only for nq = 1. */
    @Override
    public boolean hasClustering() {
        return rule.nq() == 1;
    }

    @Override
    public DegreeLaw degrees(long n, SolverOptions options) {
        SolverOptions supported =
                new SolverOptions(options.tolerance(), options.effort(), options.clustering() && hasClustering());
        return DegreeSolver.solve(MeanFieldEquation.of(rule, alwaysPicksNqFriends()), start, n, supported);
    }

    @Override
    public Optional<StationaryLaw> stationary() {
        return Optional.of(MeanFieldEquation.of(rule, alwaysPicksNqFriends()).stationary());
    }
}
