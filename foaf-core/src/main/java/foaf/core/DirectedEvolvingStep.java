package foaf.core;

import foaf.core.engine.SampledEvolvingStep;
import foaf.core.exact.ReplayedEvolvingStep;

/**
 * What a {@link DirectedEvolvingRule} can see and do once the newcomer has joined. Here a link is an arc: {@link
 * #isLinked}, {@link #links} and the {@code unlinked} choices refer to the vertices that the newcomer points to.
 *
 * <p>Only the framework implements this interface, and it may gain methods.
 */
public sealed interface DirectedEvolvingStep extends DirectedStep, EvolvingStep
        permits SampledEvolvingStep, ReplayedEvolvingStep {
    /**
     * Adds an arc. Nothing happens if it is there already, or if either end is {@link #NOBODY}.
     *
     * @throws RuntimeException if they are the same vertex, or one does not exist
     */
    @Override
    void link(int from, int to);

    /**
     * Removes an arc, and leaves its reverse. Nothing happens if either end is {@link #NOBODY}.
     *
     * @throws RuntimeException if there is no such arc
     */
    @Override
    void unlink(int from, int to);

    /**
     * A uniform vertex to which this one could get an arc: neither itself nor an out-neighbour. {@link #NOBODY} if there
     * is none, and for {@link #NOBODY}.
     */
    int anyNonOutNeighbour(int vertex);

    /** As {@link #anyNonOutNeighbour}, in proportion to the weight of a {@link WeightedRule} at an index. */
    int anyNonOutNeighbourByWeight(int vertex, int index);
}
