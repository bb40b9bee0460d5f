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
    /** Adds an arc between two different vertices, unless it is there already or an end is {@link #NOBODY}. */
    @Override
    void link(int from, int to);

    /** Removes an arc, which must exist unless an end is {@link #NOBODY}, and leaves its reverse. */
    @Override
    void unlink(int from, int to);

    /** A uniform vertex other than this one and its out-neighbours; {@link #NOBODY} has none. */
    int anyNonOutNeighbour(int vertex);

    /** As {@link #anyNonOutNeighbour}, in proportion to the weight of a {@link WeightedRule} at an index. */
    int anyNonOutNeighbourByWeight(int vertex, int index);
}
