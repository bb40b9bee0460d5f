package foaf.analytics;

import foaf.analytics.numeric.PowerSums;
import foaf.analytics.numeric.SpecialFunctions;
import foaf.core.rules.Hub;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The hub rule: nq + 1 links a step, with the triangles and the hub's own degree besides. */
record HubTheory(int nq, FixedLinksTheory fixedLinks) implements RuleTheory {
    static RuleTheory of(Hub rule, StartingGraph start) {
        int nq = rule.nq();
        if (start.degree(0) < nq) {
            return NONE;
        }
        // The hub has an end of 1 in nq + 1 edges but no share in the limit, so the mean is 2nq + 1 and not 2nq + 2.
        StationaryLaw limit = GammaRatioTail.withInitialDegree(nq + 1, nq, 0, 2 * nq + 1);
        return new HubTheory(nq, new FixedLinksTheory(start, nq + 1, limit));
    }

    @Override
    public Map<String, Expected> counts(long n) {
        StartingGraph start = fixedLinks.start();
        double steps = (double) (n - start.vertices());
        double atHub = (double) start.trianglesByVertex()[0];
        double triangles = start.triangles() + steps * nq;
        if (nq > 1) {
            // At degree d there are atHub + nq (d - first) edges among the hub's friends, and the newcomer links to
            // both ends of each with probability nq (nq-1) / (d (d-1)).
            long first = start.degree(0);
            long end = first + n - start.vertices();
            double inversePairs = steps / ((double) first - 1) / ((double) end - 1);
            triangles += 2
                    * SpecialFunctions.choose(nq, 2)
                    * (nq * PowerSums.harmonic(first - 1, end - 1) + (atHub - (double) (nq * first)) * inversePairs);
        }
        Map<String, Expected> counts = new HashMap<>(fixedLinks.counts(n));
        counts.put(TRIANGLES, nq > 1 ? Expected.exactly(triangles) : Expected.deterministic(triangles));
        counts.put("hub_degree", Expected.deterministic(start.degree(0) + steps));
        counts.put("hub_triangles", Expected.deterministic(atHub + steps * nq));
        return counts;
    }

    @Override
    public Map<String, Regime> regimes() {
        return Map.of(EDGES, Regime.LINEAR, TRIANGLES, Regime.LINEAR);
    }

    @Override
    public Expected cliques(int size, long n) {
        return fixedLinks.cliques(size, n);
    }

    @Override
    public Optional<StationaryLaw> stationary() {
        return fixedLinks.stationary();
    }
}
