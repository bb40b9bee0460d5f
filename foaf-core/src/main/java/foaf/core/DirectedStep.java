package foaf.core;

import foaf.core.engine.SampledStep;
import foaf.core.exact.ReplayedStep;
import java.util.Arrays;

/**
 * The step of a {@link DirectedRule}, which can also read arcs. The methods of {@link Step} that speak of edges, friends
 * and degrees see the undirected skeleton.
 *
 * <p>Only the framework implements this interface, and it may gain methods.
 */
public sealed interface DirectedStep extends Step permits SampledStep, ReplayedStep, DirectedEvolvingStep {
    /** The number of arcs, of which two can lie along one edge. */
    long arcs();

    int outDegree(int vertex);

    int inDegree(int vertex);

    boolean hasArc(int from, int to);

    /** One of the vertices that this one points to, by age: index 0 is the oldest. */
    int outNeighbour(int vertex, int index);

    /** As {@link #outNeighbour}, among the vertices that point to this one. */
    int inNeighbour(int vertex, int index);

    /** All vertices that this one points to, oldest first. */
    default int[] outNeighbours(int vertex) {
        return distinctOutNeighbours(vertex, Count.ALL);
    }

    /** All vertices that point to this one, oldest first. */
    default int[] inNeighbours(int vertex) {
        return distinctInNeighbours(vertex, Count.ALL);
    }

    /** A uniform one of the {@link #outNeighbours}. */
    default int anyOutNeighbour(int vertex) {
        return outDegree(vertex) == 0 ? NOBODY : outNeighbour(vertex, pick(outDegree(vertex)));
    }

    /** A uniform one of the {@link #inNeighbours}. */
    default int anyInNeighbour(int vertex) {
        return inDegree(vertex) == 0 ? NOBODY : inNeighbour(vertex, pick(inDegree(vertex)));
    }

    /** As {@link #distinctFriends}, among the {@link #outNeighbours}. */
    default int[] distinctOutNeighbours(int vertex, int count) {
        int[] picks = distinctPicks(outDegree(vertex), count);
        Arrays.setAll(picks, i -> outNeighbour(vertex, picks[i]));
        return picks;
    }

    /** As {@link #distinctFriends}, among the {@link #inNeighbours}. */
    default int[] distinctInNeighbours(int vertex, int count) {
        int[] picks = distinctPicks(inDegree(vertex), count);
        Arrays.setAll(picks, i -> inNeighbour(vertex, picks[i]));
        return picks;
    }

    /**
     * A vertex that the newcomer is not yet linked to, with probability in proportion to its in-degree plus an offset.
     * It is quicker than the same choice by a {@link Weight}, which serves for any other function of the degrees.
     */
    int unlinkedVertexByInDegree(double offset);
}
