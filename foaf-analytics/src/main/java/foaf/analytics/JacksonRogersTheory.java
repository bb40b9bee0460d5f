package foaf.analytics;

import foaf.core.rules.JacksonRogers;
import java.util.Map;

/** The edges of the Jackson-Rogers rule: exact if a step makes mn pn links to friends on average, else bounded. */
record JacksonRogersTheory(JacksonRogers rule, StartingGraph start) implements RuleTheory {
    static RuleTheory of(JacksonRogers rule, StartingGraph start) {
        return start.vertices() < rule.mr() ? NONE : new JacksonRogersTheory(rule, start);
    }

    /**
     * Whether the mr vertices met at random always have mn other friends. One of degree mr + mn - 1 has, since at most
     * mr - 1 of its friends were met. If every meeting becomes a link, each newcomer has a higher degree than that.
     */
    private boolean alwaysEnoughCandidates() {
        return rule.pr() == 1 && rule.pn() == 1 && start.minDegree() >= rule.mr() + rule.mn() - 1;
    }

    private boolean edgesAreExact() {
        return alwaysEnoughCandidates() || rule.mn() * rule.pn() == 0;
    }

    private Bounds edges(long n) {
        double random = rule.mr() * rule.pr();
        return Bounds.linear((double) (n - start.vertices()), start.edges(), random, random + rule.mn() * rule.pn());
    }

    @Override
    public Map<String, Expected> counts(long n) {
        return edgesAreExact() ? Map.of(EDGES, Expected.exactly(edges(n).high())) : Map.of();
    }

    @Override
    public Map<String, Bounds> bounds(long n) {
        return edgesAreExact() ? Map.of() : Map.of(EDGES, edges(n));
    }
}
