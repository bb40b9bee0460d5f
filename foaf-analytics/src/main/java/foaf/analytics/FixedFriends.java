package foaf.analytics;

import foaf.analytics.numeric.Recurrence;
import foaf.analytics.numeric.Special;
import foaf.core.TooLargeException;
import foaf.core.rules.Friend;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The friend rule with a fixed nq and q above 0: some exact counts and bounds, and the mean field for the rest. */
record FixedFriends(Friend rule, Start start) implements RuleTheory {
    /** Enough for a mean degree, and refused unless it takes only a moment. */
    private static final Settings GLANCE = new Settings(1e-7, 0.02, false);

    /** Whether every target, now and later, offers exactly nq distinct friends. */
    private boolean fullOffers() {
        boolean lasting = rule.nq() == 1 ? rule.p() == 1 || rule.q() == 1 : rule.q() == 1 && !rule.replace();
        return lasting && start.minDegree() >= rule.nq();
    }

    @Override
    public Map<String, Expected> counts(long n) {
        double steps = (double) (n - start.vertices());
        double p = rule.p();
        double q = rule.q();
        Map<String, Expected> counts = new LinkedHashMap<>();
        if (fullOffers()) {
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
        } else {
            try {
                counts.put(EDGES, Expected.roughly(meanFieldEdges(n)));
            } catch (TooLargeException costly) {
                return Map.of();
            }
        }
        return counts;
    }

    private double meanFieldEdges(long n) {
        MeanField equation = MeanField.of(rule, fullOffers());
        double meanDegree = MeanDegree.isCheap(equation)
                ? MeanDegree.solve(equation, start, n)
                : degrees(n, GLANCE).meanDegree();
        double edges = meanDegree * (double) n / 2;
        Bounds bounds = Objects.requireNonNull(bounds(n).get(EDGES));
        return Math.max(bounds.low(), Math.min(bounds.high(), edges));
    }

    /** For nq = 1 a link to a friend needs only a target with friends, and the count of those closes exactly. */
    private double linksToOneFriend(long n) {
        BigDecimal p = new BigDecimal(rule.p());
        BigDecimal q = new BigDecimal(rule.q());
        Recurrence recurrence = new Recurrence();
        int time = recurrence.time(start.vertices());
        int withFriends = recurrence.variable(BigDecimal.valueOf(start.withFriends()));
        recurrence.gains(withFriends, p.add(p), time);
        recurrence.gains(withFriends, BigDecimal.ONE.subtract(p).multiply(q).subtract(p), withFriends);
        int links = recurrence.variable(BigDecimal.ZERO);
        recurrence.gains(links, q, withFriends);
        return recurrence.solve(start.vertices(), n)[links].doubleValue();
    }

    @Override
    public Map<String, Bounds> bounds(long n) {
        Map<String, Bounds> bounds = new LinkedHashMap<>();
        if (rule.nq() > 1) {
            double steps = (double) (n - start.vertices());
            double p = rule.p();
            double q = rule.q();
            double most = q * rule.nq();
            double least = fullOffers() ? most : alwaysBefriended() ? q : 0;
            if (!fullOffers()) {
                bounds.put(EDGES, Bounds.after(steps, start.edges(), p + least, p + most));
            }
            double amongFriends = q * q * Special.choose(rule.nq(), 2);
            bounds.put(TRIANGLES, Bounds.after(steps, start.triangles(), p * least, p * most + amongFriends));
        }
        return bounds;
    }

    private boolean alwaysBefriended() {
        return (rule.p() == 1 || rule.q() == 1) && start.minDegree() > 0;
    }

    @Override
    public Map<String, Regime> regimes(int largestClique) {
        return rule.p() > 0 ? Map.of(EDGES, Regime.LINEAR, TRIANGLES, Regime.LINEAR) : Map.of();
    }

    @Override
    public Expected cliques(int size, long n) {
        // A newcomer has at most nq + 1 links, so it completes no larger clique than nq + 2.
        return size > rule.nq() + 2 ? Expected.always(start.cliques(size)) : RuleTheory.super.cliques(size, n);
    }

    /** The equation for the triangles closes only for nq = 1. */
    @Override
    public boolean hasClustering() {
        return rule.nq() == 1;
    }

    @Override
    public DegreeLaw degrees(long n, Settings settings) {
        Settings known =
                new Settings(settings.tolerance(), settings.effort(), settings.clustering() && hasClustering());
        return DegreeSolver.solve(MeanField.of(rule, fullOffers()), start, n, known);
    }

    @Override
    public StationaryLaw stationary() {
        return MeanField.of(rule, fullOffers()).limit();
    }
}
