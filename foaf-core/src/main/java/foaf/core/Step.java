package foaf.core;

import foaf.core.engine.SampledStep;
import foaf.core.exact.ReplayedStep;

/**
 * What a rule can see and do while one newcomer arrives.
 *
 * <p>Reads show the network as it was before the step: links take effect when the step ends. Every random choice has
 * finitely many outcomes, so the same rule can be sampled or enumerated. A loop with no bound is legal, but its exact
 * law is cut off where little probability is left. The {@code distinct} and {@code unlinked} choices and {@link #redraw}
 * do the work of most such loops, and cut nothing.
 *
 * <p>Every returned array is in rising order with no repeats, so vertices come oldest first. A subset is random, but
 * its order is not. The array is the rule's to read or change until the step ends, and is then reused.
 *
 * <p>A choice with nothing to choose from gives {@link #NOBODY}, who has no friends and whom {@link #link} ignores, so
 * most rules need no code for friendless vertices.
 *
 * <p>A vertex that is given to a method must be an existing one or {@link #NOBODY}, unless the method says otherwise.
 * A call with a bad argument throws an unchecked exception, which the rule should not catch: the caller of the
 * growth or the exact law gets it as a {@link RuleException} that names the rule and the step. To allow for rounding, a
 * probability within 1e-9 outside 0 to 1 counts as 0 or 1, and a weight that is negative by at most 1e-9 of the total
 * counts as 0.
 *
 * <p>Only the framework implements this interface, and it may gain methods.
 */
public sealed interface Step permits SampledStep, ReplayedStep, EvolvingStep, DirectedStep {
    /** The outcome of a choice among no vertices. */
    int NOBODY = Integer.MIN_VALUE;

    /** The number of vertices before this step, numbered from 0 in order of arrival. */
    int vertices();

    /** The newcomer's number. Until it has joined, this is {@link #vertices}, and only its traits can be read. */
    int newcomer();

    long edges();

    int degree(int vertex);

    /** One friend of a vertex, by age: index 0 is the oldest. */
    int friend(int vertex, int index);

    /** All friends of a vertex, oldest first. */
    int[] friends(int vertex);

    /** The friends of any of these vertices, without these themselves. It takes time in the sum of their degrees. */
    int[] friendsOfAny(int... vertices);

    /** The number of a vertex's friends that are older than it. They come first among its {@link #friends}. */
    int olderDegree(int vertex);

    /** As {@link #olderDegree}, for the younger friends. */
    default int youngerDegree(int vertex) {
        return degree(vertex) - olderDegree(vertex);
    }

    /** As {@link #friends}, for those older than the vertex: the ones it cites, if arcs run from young to old. */
    int[] olderFriends(int vertex);

    /** As {@link #friends}, for those younger than the vertex: the ones that cite it. */
    int[] youngerFriends(int vertex);

    /** The value of a trait at a vertex, which may be the {@link #newcomer}. It is NaN for {@link #NOBODY}. */
    double trait(String name, int vertex);

    boolean areFriends(int one, int other);

    /** Links the newcomer to a vertex. Repeated links are merged. */
    void link(int vertex);

    /** Whether this step has already linked the newcomer to a vertex. False for a number that is no vertex. */
    boolean isLinked(int vertex);

    /** The vertices that this step has linked the newcomer to, oldest first. */
    int[] links();

    /**
     * Abandons this step, with all that it has done, and draws it afresh; so the step is conditioned on not getting
     * here. The newcomer keeps the traits that it was born with. Return right after this call: nothing that follows it
     * counts. A step that is drawn again some 17 million times is an error.
     */
    void redraw();

    boolean chance(double probability);

    /** One of 0 to {@code options - 1}, uniformly. */
    int pick(int options);

    /** An index into {@code weights}, in proportion to its weight. None may be negative, and some must be positive. */
    int pickWeighted(double[] weights);

    /** A uniform vertex. */
    int anyVertex();

    /** A vertex with probability in proportion to its degree. */
    int anyVertexByDegree();

    /** A vertex with probability in proportion to the first weight of a {@link WeightedRule}. */
    default int anyVertexByWeight() {
        return anyVertexByWeight(0);
    }

    /** As {@link #anyVertexByWeight()}, for the weight at an index. {@link #NOBODY} if all have weight 0. */
    int anyVertexByWeight(int index);

    /** A uniform friend of a vertex. */
    int anyFriend(int vertex);

    /** As {@link #anyFriend}, among the friends older than the vertex. */
    int anyOlderFriend(int vertex);

    /** As {@link #anyFriend}, among the friends younger than the vertex. */
    int anyYoungerFriend(int vertex);

    /** As {@link #anyVertex}, among the vertices that the newcomer is not yet linked to. */
    int unlinkedVertex();

    /** As {@link #anyVertexByDegree}, among the vertices that the newcomer is not yet linked to. */
    int unlinkedVertexByDegree();

    /** As {@link #anyVertexByWeight()}, among the vertices that the newcomer is not yet linked to. */
    default int unlinkedVertexByWeight() {
        return unlinkedVertexByWeight(0);
    }

    /** As {@link #anyVertexByWeight(int)}, among the vertices that the newcomer is not yet linked to. */
    int unlinkedVertexByWeight(int index);

    /** As {@link #anyFriend}, among the friends that the newcomer is not yet linked to. */
    int unlinkedFriend(int vertex);

    /** As {@link #unlinkedFriend}, among the friends older than the vertex. */
    int unlinkedOlderFriend(int vertex);

    /** As {@link #unlinkedFriend}, among the friends younger than the vertex. */
    int unlinkedYoungerFriend(int vertex);

    /** A uniform subset of 0 to {@code options - 1}, of size {@code count}, or all if there are fewer. */
    int[] distinctPicks(int options, int count);

    /** A uniform subset of the vertices, oldest first, of size {@code count}, or all if there are fewer. */
    default int[] distinctVertices(int count) {
        return distinctPicks(vertices(), count);
    }

    /** A uniform subset of a vertex's friends, oldest first, of size {@code count}, or all if there are fewer. */
    int[] distinctFriends(int vertex, int count);

    /** Each vertex independently with the given probability, in time proportional to the number chosen. */
    int[] verticesWithChance(double probability);

    /** Each friend of a vertex independently with the given probability, oldest first. */
    int[] friendsWithChance(int vertex, double probability);
}
