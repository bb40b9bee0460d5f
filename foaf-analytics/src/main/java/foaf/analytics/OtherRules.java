package foaf.analytics;

import foaf.analytics.numeric.PowerSums;
import foaf.analytics.numeric.Recurrence;
import foaf.analytics.numeric.Special;
import foaf.core.AttachmentRule;
import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.Duplication;
import foaf.core.rules.HolmeKim;
import foaf.core.rules.Hub;
import foaf.core.rules.JacksonRogers;
import foaf.core.rules.RandomWalk;
import foaf.core.rules.Redirection;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of the built-in rules other than {@code friend}. */
final class OtherRules {
    private static final RuleTheory NOTHING = new RuleTheory() {};

    private OtherRules() {}

    static RuleTheory of(AttachmentRule rule, Start start) {
        if (rule instanceof Hub hub && start.degree(0) >= hub.nq()) {
            int nq = hub.nq();
            // The hub is one vertex, yet holds the ends of 1 in nq + 1 edges: the limit law's mean leaves those out.
            return new HubCounts(nq, new SteadyLinks(start, nq + 1, BirthTail.bornAt(nq + 1, nq, 0, 2 * nq + 1)));
        }
        if (rule instanceof BarabasiAlbert preferential && start.withFriends() >= preferential.m()) {
            return preferential(start, preferential.m());
        }
        if (rule instanceof HolmeKim triads && start.withFriends() >= triads.m()) {
            int m = triads.m();
            return m == 1 || triads.q() == 0 ? preferential(start, m) : new SteadyLinks(start, m, null);
        }
        if (rule instanceof RandomWalk walk && start.vertices() >= walk.m()) {
            return new SteadyLinks(start, walk.m(), null);
        }
        if (rule instanceof Redirection redirection) {
            double r = redirection.r();
            return new SteadyLinks(start, 1, r < 1 ? BirthTail.bornAt(1, 1 - 2 * r, r, 2) : null);
        }
        if (rule instanceof JacksonRogers meetings && start.vertices() >= meetings.mr()) {
            return new Meetings(meetings, start);
        }
        if (rule instanceof Duplication copy) {
            return copy.r() == 0 ? new AllFriends(copy.q(), 0, start) : new RandomLinks(copy.q(), copy.r(), start);
        }
        return NOTHING;
    }

    private static RuleTheory preferential(Start start, int m) {
        return new SteadyLinks(start, m, BirthTail.bornAt(m, 0, 0.5, 2.0 * m));
    }

    /** A rule whose newcomers all make the same number of links, with its limit law if that is known. */
    private record SteadyLinks(
            Start start, int links, @Nullable StationaryLaw limit) implements RuleTheory {
        private static final int MOST_ROWS = 100_000;

        @Override
        public Map<String, Expected> counts(long n) {
            Expected edges = Expected.always(start.edges() + (double) (n - start.vertices()) * links);
            return links == 1
                    ? Map.of(EDGES, edges, TRIANGLES, Expected.always(start.triangles()))
                    : Map.of(EDGES, edges);
        }

        @Override
        public Map<String, Regime> regimes(int largestClique) {
            return Map.of(EDGES, Regime.LINEAR);
        }

        @Override
        public Expected cliques(int size, long n) {
            return size > links + 1 ? Expected.always(start.cliques(size)) : RuleTheory.super.cliques(size, n);
        }

        /** The limit law, standing in for the law at n. */
        @Override
        public DegreeLaw degrees(long n, Settings settings) {
            if (limit == null) {
                return RuleTheory.super.degrees(n, settings);
            }
            int maxDegree = (int) Math.min(Math.min(n - 1, MOST_ROWS), limit.reach(settings.tolerance()));
            double[] shares = new double[maxDegree + 1];
            Arrays.setAll(shares, limit::share);
            return new DegreeLaw(shares, new double[0], limit.shareAbove(maxDegree), false);
        }

        @Override
        public StationaryLaw stationary() {
            return limit == null ? RuleTheory.super.stationary() : limit;
        }
    }

    /** The hub rule, which adds its triangles to what steady links give. */
    private record HubCounts(int nq, SteadyLinks steady) implements RuleTheory {
        @Override
        public Map<String, Expected> counts(long n) {
            Start start = steady.start();
            double steps = (double) (n - start.vertices());
            double atHub = (double) start.trianglesThrough()[0];
            double triangles = start.triangles() + steps * nq;
            if (nq > 1) {
                // With d friends the hub has atHub + nq (d - first) edges among them, and each is picked whole with
                // probability nq (nq-1) / (d (d-1)).
                long first = start.degree(0);
                long end = first + n - start.vertices();
                double inversePairs = steps / ((double) first - 1) / ((double) end - 1);
                triangles += 2
                        * Special.choose(nq, 2)
                        * (nq * PowerSums.harmonic(first - 1, end - 1)
                                + (atHub - (double) (nq * first)) * inversePairs);
            }
            Map<String, Expected> counts = new HashMap<>(steady.counts(n));
            counts.put(TRIANGLES, nq > 1 ? Expected.exactly(triangles) : Expected.always(triangles));
            counts.put("hub_degree", Expected.always(start.degree(0) + steps));
            counts.put("hub_triangles", Expected.always(atHub + steps * nq));
            return counts;
        }

        @Override
        public Map<String, Regime> regimes(int largestClique) {
            return Map.of(EDGES, Regime.LINEAR, TRIANGLES, Regime.LINEAR);
        }

        @Override
        public Expected cliques(int size, long n) {
            return steady.cliques(size, n);
        }

        @Override
        public DegreeLaw degrees(long n, Settings settings) {
            return steady.degrees(n, settings);
        }

        @Override
        public StationaryLaw stationary() {
            return steady.stationary();
        }
    }

    /** Jackson and Rogers: the edges are known if the second round of meetings never runs short. */
    private record Meetings(JacksonRogers rule, Start start) implements RuleTheory {
        private boolean neverShort() {
            boolean allLinked = rule.pr() == 1 && rule.pn() == 1 && start.minDegree() >= rule.mr() + rule.mn() - 1;
            return allLinked || rule.mn() * rule.pn() == 0;
        }

        private Bounds edges(long n) {
            double random = rule.mr() * rule.pr();
            return Bounds.after((double) (n - start.vertices()), start.edges(), random, random + rule.mn() * rule.pn());
        }

        @Override
        public Map<String, Expected> counts(long n) {
            return neverShort() ? Map.of(EDGES, Expected.exactly(edges(n).high())) : Map.of();
        }

        @Override
        public Map<String, Bounds> bounds(long n) {
            return neverShort() ? Map.of() : Map.of(EDGES, edges(n));
        }
    }

    /** Duplication with random links: E' = E + r + (2qE/t)(1 - r/t), where the last factor is for merged repeats. */
    private record RandomLinks(double q, double r, Start start) implements RuleTheory {
        /** After this many steps the repeats, by then under one link in 10^4, are no longer taken off. */
        private static final long MOST_STEPS = 1_000_000;

        @Override
        public Map<String, Expected> counts(long n) {
            double edges = start.edges();
            long t = start.vertices();
            for (; t < Math.min(n, start.vertices() + MOST_STEPS); t++) {
                double chance = Math.min(1, r / (double) t);
                edges += chance * (double) t + 2 * q * edges / (double) t * (1 - chance);
            }
            if (t == n) {
                return Map.of(EDGES, Expected.exactly(edges));
            }
            Recurrence rest = new Recurrence();
            int later = rest.variable(new BigDecimal(edges));
            rest.gains(later, new BigDecimal(r), rest.time(t));
            rest.gains(later, new BigDecimal(2 * q), later);
            return Map.of(EDGES, Expected.roughly(rest.solve(t, n)[later].doubleValue()));
        }

        @Override
        public Map<String, Regime> regimes(int largestClique) {
            return Map.of(EDGES, Regime.LINEAR.feeding(2 * q));
        }
    }
}
