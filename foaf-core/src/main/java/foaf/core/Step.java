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
 * <p>Every returned array is in rising order with no repeats, so vertices come oldest first. A subset is random, but
 * its order is not. The array is the rule's to read or change until the step ends, and is then reused.
 *
 * <p>A choice with nothing to choose from gives {@link #NOBODY}, who has no friends and whom {@link #link} ignores, so
 * most rules need no code for friendless vertices.
 *
 * <p>A call with a bad argument throws an unchecked exception, which the rule should not catch: the caller of the
 * growth or the exact law gets it as a {@link RuleException} that names the rule and the step. To allow for rounding, a
 * probability within 1e-9 outside 0 to 1 counts as 0 or 1, and a weight that is negative by at most 1e-9 of the total
 * counts as 0.
 *
 * <p>Only the framework implements this interface, and it may gain methods.
 */
public sealed interface Step permits SampledStep, ReplayedStep {
    /** The outcome of a choice among no vertices. */
    int NOBODY = Integer.MIN_VALUE;

    /** The number of vertices before this step, numbered from 0 in order of arrival. */
    int vertices();

    /** The number of edges before this step. */
    long edges();

    /**
     * The number of friends of a vertex.
     *
     * @throws RuntimeException if the vertex is neither an existing one nor {@link #NOBODY}
     */
    int degree(int vertex);

    /**
     * One friend of a vertex, by age: index 0 is the oldest.
     *
     * @throws RuntimeException if there is no such vertex, or the index is outside 0 to {@code degree(vertex) - 1}
     */
    int friend(int vertex, int index);

    /**
     * All friends of a vertex, oldest first.
     *
     * @throws RuntimeException if the vertex is neither an existing one nor {@link #NOBODY}
     */
    int[] friends(int vertex);

    /**
     * Whether an edge joins two vertices.
     *
     * @throws RuntimeException if a vertex is neither an existing one nor {@link #NOBODY}
     */
    boolean areFriends(int one, int other);

    /**
     * Links the newcomer to a vertex. Repeated links are merged.
     *
     * @throws RuntimeException if the vertex is neither an existing one nor {@link #NOBODY}
     */
    void link(int vertex);

    /** Whether this step has already linked the newcomer to a vertex. */
    boolean isLinked(int vertex);

    /**
     * True with the given probability.
     *
     * @throws RuntimeException if the probability is NaN or outside 0 to 1
     */
    boolean chance(double probability);

    /**
     * One of 0 to {@code options - 1}, uniformly.
     *
     * @throws RuntimeException if there are no options
     */
    int pick(int options);

    /**
     * An index into {@code weights}, with probability in proportion to its weight.
     *
     * @throws RuntimeException if a weight is negative or NaN, or their sum is 0 or infinite
     */
    int pickWeighted(double[] weights);

    /** A uniform vertex. */
    int anyVertex();

    /** A vertex with probability in proportion to its degree. */
    int anyVertexByDegree();

    /**
     * A uniform friend of a vertex.
     *
     * @throws RuntimeException if the vertex is neither an existing one nor {@link #NOBODY}
     */
    int anyFriend(int vertex);

    /** As {@link #anyVertex}, among the vertices that the newcomer is not yet linked to. */
    int unlinkedVertex();

    /** As {@link #anyVertexByDegree}, among the vertices that the newcomer is not yet linked to. */
    int unlinkedVertexByDegree();

    /**
     * As {@link #anyFriend}, among the friends that the newcomer is not yet linked to.
     *
     * @throws RuntimeException if the vertex is neither an existing one nor {@link #NOBODY}
     */
    int unlinkedFriend(int vertex);

    /**
     * A uniform subset of 0 to {@code options - 1} in rising order, of size {@code count}, or all if there are fewer.
     *
     * @throws RuntimeException if either number is negative
     */
    int[] distinctPicks(int options, int count);

    /**
     * A uniform subset of the vertices, oldest first, of size {@code count}, or all if there are fewer.
     *
     * @throws RuntimeException if the count is negative
     */
    default int[] distinctVertices(int count) {
        return distinctPicks(vertices(), count);
    }

    /**
     * A uniform subset of a vertex's friends, oldest first, of size {@code count}, or all if there are fewer.
     *
     * @throws RuntimeException if the count is negative, or the vertex is neither an existing one nor {@link #NOBODY}
     */
    int[] distinctFriends(int vertex, int count);

    /**
     * Each vertex independently with the given probability, oldest first, in time proportional to the number chosen.
     *
     * @throws RuntimeException if the probability is NaN or outside 0 to 1
     */
    int[] verticesWithChance(double probability);

    /**
     * Each friend of a vertex independently with the given probability, oldest first.
     *
     * @throws RuntimeException if the probability is NaN or outside 0 to 1, or the vertex is neither an existing one
     *     nor {@link #NOBODY}
     */
    int[] friendsWithChance(int vertex, double probability);
}
