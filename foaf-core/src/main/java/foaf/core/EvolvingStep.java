package foaf.core;

import foaf.core.engine.SampledEvolvingStep;
import foaf.core.exact.ReplayedEvolvingStep;

/**
 * What an {@link EvolvingRule} can see and do once the newcomer has joined. Every change counts at once.
 *
 * <p>The newcomer is now a vertex like any other: {@link #vertices} counts it, and the {@code any} choices can give it.
 * {@link #link(int)}, {@link #isLinked} and {@link #links} refer to its links as they stand, and the {@code unlinked}
 * choices leave out the newcomer and its friends. An array that was returned earlier does not change with the network.
 *
 * <p>A change moves part of two sorted friend lists in memory, which is felt only at degrees past about 10,000.
 *
 * <p>Only the framework implements this interface, and it may gain methods.
 */
public sealed interface EvolvingStep extends Step
        permits SampledEvolvingStep, ReplayedEvolvingStep, DirectedEvolvingStep {
    /** Joins two different vertices, unless they are joined already or one is {@link #NOBODY}. */
    void link(int one, int other);

    /** Removes the edge between two vertices, which must exist unless one is {@link #NOBODY}. */
    void unlink(int one, int other);

    /**
     * Gives a vertex another value of a trait. A discrete trait takes any whole number, not just those that occur at
     * birth. Nothing happens for {@link #NOBODY}.
     *
     * @throws RuntimeException if there is no such trait or vertex, or the value is not finite, or not whole for a
     *     discrete trait
     */
    void setTrait(String name, int vertex, double value);

    /** A uniform vertex other than this one and its friends; {@link #NOBODY} has none. */
    int anyNonFriend(int vertex);

    /** As {@link #anyNonFriend}, with probability in proportion to degree. */
    int anyNonFriendByDegree(int vertex);

    /** As {@link #anyNonFriend}, with probability in proportion to the first weight of a {@link WeightedRule}. */
    default int anyNonFriendByWeight(int vertex) {
        return anyNonFriendByWeight(vertex, 0);
    }

    /** As {@link #anyNonFriend}, with probability in proportion to the weight of a {@link WeightedRule} at an index. */
    int anyNonFriendByWeight(int vertex, int index);

    /**
     * The same as {@code while (chance(probability)) action.run()}, for a probability below 1 and an action that
     * carries nothing from one call to the next except through the network. The exact law can then merge the paths that
     * lead to one network, where with the plain loop it must follow each path. It reaches furthest if the loop is the
     * last thing that a step does.
     */
    void repeatWhile(double probability, Runnable action);
}
