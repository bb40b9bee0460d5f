package foaf.stats.fit;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.support.Settings;
import foaf.stats.Measurements;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;

/** What all candidates of one fit share. Only {@link ModelFit} sets these, and only on a fresh copy. */
final class FitSettings extends Settings<FitSettings> {
    /** The edges of K8. On a tiny network, a smaller limit on the starting graph would rule out ordinary values. */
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

    /**
     * The starting graphs that a search may use. There is no limit if the given values already exceed it.
     *
     * @param rejected whether the model is known to be wrong, so that it must not owe its rank to its start either
     */
    Predicate<Network> startLimit(Candidate candidate, boolean rejected) {
        Predicate<Network> limit = start -> start.edges() <= ALWAYS_ALLOWED_EDGES
                || ((double) start.edges() <= maxStartShare * observed.edges() && (!rejected || isMinor(start)));
        return maxStartShare < 1 && candidate.leastStart().map(limit::test).orElse(true) ? limit : start -> true;
    }

    /** A start that is no denser than the network is on average cannot be what gives a model its core. */
    private boolean isMinor(Network start) {
        Measurements measured = Measurements.of(start);
        double degeneracy = Math.max(
                2 * observed.edges() / observed.vertices(),
                Math.sqrt(maxStartShare) * observed.network().value(Feature.DEGENERACY));
        return measured.degeneracy() <= degeneracy
                && (double) measured.triangles()
                        <= maxStartShare * observed.network().value(Feature.TRIANGLES);
    }
}
