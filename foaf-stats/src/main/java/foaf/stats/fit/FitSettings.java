package foaf.stats.fit;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.support.Settings;
import foaf.stats.Measurements;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;

/** What all candidates of one fit share. Only {@link ModelFit} sets these, and only on a fresh copy. */
final class FitSettings extends Settings<FitSettings> {
    /**
     * A starting graph may always have the 28 edges of the complete graph on eight vertices. On a tiny network, a limit
     * in proportion to the edges would rule out ordinary parameter values.
     */
    private static final int ALWAYS_ALLOWED_EDGES = 28;

    Observation observed;
    long seed = 1;
    double effort = 1;
    double maxStartShare = 0.05;
    Runner runner = Runner.local();
    DoubleConsumer progress = share -> {};

    FitSettings(Observation observed) {
        this.observed = observed;
    }

    /** The starting graphs that a search may use. There is no limit if the given values already exceed it. */
    Predicate<Network> startLimit(Candidate candidate) {
        return maxStartShare == 1 || !candidate.leastStart().map(this::allows).orElse(true)
                ? start -> true
                : this::allows;
    }

    /** A start as dense as the network is on average, or with half its degeneracy, is not what gives a model its core. */
    private boolean allows(Network start) {
        NetworkSummary network = observed.network();
        Measurements measured = Measurements.of(start);
        double degeneracy = Math.max(
                2 * observed.edges() / observed.vertices(),
                Math.max(0.5, Math.sqrt(maxStartShare)) * network.value(Feature.DEGENERACY));
        return start.edges() <= ALWAYS_ALLOWED_EDGES
                || ((double) start.edges() <= maxStartShare * observed.edges()
                        && measured.degeneracy() <= degeneracy
                        && (double) measured.triangles() <= maxStartShare * network.value(Feature.TRIANGLES));
    }
}
