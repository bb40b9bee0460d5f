package foaf.core;

import foaf.core.engine.SampledStep;
import foaf.core.exact.ReplayedStep;

/**
 * What a rule can see and do while one newcomer arrives.
 *
 * <p>Reads show the network as it was before the step: links take effect when the step ends. Every random choice has
 * finitely many outcomes, so the same rule can be sampled or enumerated. A retry loop has no finite tree of outcomes;
 * use the {@code distinct} and {@code unlinked} choices instead.
 *
 * <p>To allow for rounding, a probability within 1e-9 outside 0 to 1 counts as 0 or 1, and a negative weight within 1e-9
 * of the total counts as 0.
 *
 * <p>A choice with nothing to choose from gives {@link #NOBODY}, who has no friends and whom {@link #link} ignores, so
 * most rules need no code for friendless vertices. Returned arrays are the rule's to read or change until the step
 * ends, and are then reused. Only the framework implements this interface, and it may gain methods.
 */
public sealed interface Step permits SampledStep, ReplayedStep {
    /** The outcome of a choice among no vertices. */
    int NOBODY = Integer.MIN_VALUE;

    /** The number of vertices before this step, numbered from 0 in order of arrival. */
    int vertices();

    /** The number of edges before this step. */
    long edges();

    /** The number of friends of a vertex. */
    int degree(int vertex);

    /** One friend of a vertex, by age: index 0 is the oldest. */
    int friend(int vertex, int index);

    /** All friends of a vertex, oldest first. */
    int[] friends(int vertex);

    /** Whether an edge joins two vertices. */
    boolean areFriends(int one, int other);

    /** Links the newcomer to a vertex. Repeated links are merged. */
    void link(int vertex);

    /** Whether this step has already linked the newcomer to a vertex. */
    boolean isLinked(int vertex);

    /** True with the given probability. */
    boolean chance(double probability);

    /** One of 0 to {@code options - 1}, uniformly. */
    int pick(int options);

    /** An index into {@code weights}, with probability in proportion to its weight. */
    int pickWeighted(double[] weights);

    /** A uniform vertex. */
    int anyVertex();

    /** A vertex with probability in proportion to its degree. */
    int anyVertexByDegree();

    /** A uniform friend of a vertex. */
    int anyFriend(int vertex);

    /** As {@link #anyVertex}, among the vertices that the newcomer is not yet linked to. */
    int unlinkedVertex();

    /** As {@link #anyVertexByDegree}, among the vertices that the newcomer is not yet linked to. */
    int unlinkedVertexByDegree();

    /** As {@link #anyFriend}, among the friends that the newcomer is not yet linked to. */
    int unlinkedFriend(int vertex);

    /** A uniform subset of 0 to {@code options - 1} in rising order, of size {@code count}, or all if there are fewer. */
    int[] distinctPicks(int options, int count);

    /** A uniform subset of the vertices, oldest first, of size {@code count}, or all if there are fewer. */
    default int[] distinctVertices(int count) {
        return distinctPicks(vertices(), count);
    }

    /** A uniform subset of a vertex's friends, oldest first, of size {@code count}, or all if there are fewer. */
    int[] distinctFriends(int vertex, int count);

    /** Each vertex independently with the given probability, oldest first, in time that follows the number chosen. */
    int[] verticesWithChance(double probability);

    /** Each friend of a vertex independently with the given probability, oldest first. */
    int[] friendsWithChance(int vertex, double probability);
}
