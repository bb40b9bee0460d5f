package foaf.analytics;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.rules.Preferential;
import foaf.core.rules.Redirection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule whose newcomers all make the same number of links, with its stationary {@code limit} if that is known. */
record FixedLinksTheory(
        StartingGraph start, int links, @Nullable StationaryLaw limit) implements RuleTheory {

    /** For a rule that always finds m distinct vertices if there are so many, and has no known limit. */
    static RuleTheory withoutLimit(int m, StartingGraph start) {
        return start.vertices() < m ? NONE : new FixedLinksTheory(start, m, null);
    }

    /** The weight is sure to be positive from degree m on. If it is linear, its mean is 2m + a. */
    static RuleTheory of(Preferential rule, StartingGraph start) {
        int m = rule.m();
        if (start.minDegree() < m) {
            return NONE;
        }
        double slope = m / (2.0 * m + rule.a());
        return new FixedLinksTheory(
                start,
                m,
                rule.alpha() == 1 ? GammaRatioTail.withInitialDegree(m, rule.a() * slope, slope, 2.0 * m) : null);
    }

    /** A trait can make a weight 0: one from the starting graph, or any where the rule promises no links. */
    static RuleTheory byDegreeAndTrait(AttachmentRule rule, StartingGraph start) {
        return rule.leastLinks() > 0 && start.network().traits().isEmpty()
                ? byDegree(rule, start, rule.leastLinks(), false)
                : NONE;
    }

    /** A vertex of degree k has k - 1 children, so it gains links at the rate (1 - r) + r (k - 1). */
    static RuleTheory of(Redirection rule, StartingGraph start) {
        double r = rule.r();
        return new FixedLinksTheory(start, 1, r < 1 ? GammaRatioTail.withInitialDegree(1, 1 - 2 * r, r, 2) : null);
    }

    /** If every link is by degree, a vertex of degree k gains links at the rate k/2. */
    static RuleTheory byDegree(AttachmentRule rule, StartingGraph start, int m, boolean everyLink) {
        if (start.edges() == 0) {
            throw new BadInputException("rule " + RuleType.describe(rule)
                    + " chooses by degree, but the starting graph has no edges, so no newcomer finds a vertex to link to;"
                    + " start from a graph with at least one edge");
        }
        if (start.nonIsolated() < m) {
            return NONE;
        }
        return new FixedLinksTheory(start, m, everyLink ? GammaRatioTail.withInitialDegree(m, 0, 0.5, 2.0 * m) : null);
    }

    @Override
    public Map<String, Expected> counts(long n) {
        Expected edges = Expected.deterministic(start.edges() + (double) (n - start.vertices()) * links);
        return links == 1
                ? Map.of(EDGES, edges, TRIANGLES, Expected.deterministic(start.triangles()))
                : Map.of(EDGES, edges);
    }

    @Override
    public Map<String, Regime> regimes() {
        return Map.of(EDGES, Regime.LINEAR);
    }

    @Override
    public Expected cliques(int size, long n) {
        return size > links + 1 ? Expected.deterministic(start.cliques(size)) : RuleTheory.super.cliques(size, n);
    }

    @Override
    public Optional<StationaryLaw> stationary() {
        return Optional.ofNullable(limit);
    }
}
