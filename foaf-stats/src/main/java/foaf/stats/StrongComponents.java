package foaf.stats;

import com.google.common.primitives.Ints;
import foaf.core.Network;
import foaf.core.Runner;

/**
 * Finds strongly connected components by one depth-first search (Tarjan 1972), in the form that keeps a single number for
 * each vertex (Pearce 2016), and without recursion.
 */
final class StrongComponents {
    private static final int FINISHED = Integer.MAX_VALUE;

    private final Network network;

    /** The earliest visit that a vertex is known to reach; 0 before its own, and {@link #FINISHED} once in a component. */
    private final int[] low;

    /** Three entries for each vertex on the path of the search: the vertex, its next friend's index, and its visit. */
    private int[] path = new int[48];

    private final int[] waiting;
    private int waitingCount;
    private int visits;
    private int largest;

    private StrongComponents(Network network) {
        this.network = network;
        low = new int[network.vertices()];
        waiting = new int[network.vertices()];
    }

    static int largest(Network network) {
        StrongComponents search = new StrongComponents(network);
        search.finishSinks();
        for (int root = 0; root < network.vertices(); root++) {
            if (search.low[root] == 0) {
                search.searchFrom(root);
            }
        }
        return search.largest;
    }

    /**
     * A vertex is a component alone if nothing points to it, or it points only to such components. This pass reads memory in
     * order, and leaves nothing to search in a network whose arcs run from young to old.
     */
    private void finishSinks() {
        for (int vertex = 0; vertex < low.length; vertex++) {
            if (network.inDegree(vertex) == 0 || nextOpenHead(vertex, 0) < 0) {
                low[vertex] = FINISHED;
                largest = 1;
            }
        }
    }

    /** The first index from this one on of a friend that the vertex points to and that is not finished, or -1. */
    private int nextOpenHead(int vertex, int from) {
        for (int index = from, degree = network.degree(vertex); index < degree; index++) {
            if (network.hasArcToFriend(vertex, index) && low[network.friend(vertex, index)] != FINISHED) {
                return index;
            }
        }
        return -1;
    }

    private void searchFrom(int root) {
        for (int top = visit(root, 0); top >= 0; ) {
            int vertex = path[top];
            int index = nextOpenHead(vertex, path[top + 1]);
            if (index < 0) {
                leave(vertex, path[top + 2]);
                top -= 3;
            } else if (low[network.friend(vertex, index)] == 0) {
                // The same index is read again on the way back.
                path[top + 1] = index;
                top = visit(network.friend(vertex, index), top + 3);
            } else {
                low[vertex] = Math.min(low[vertex], low[network.friend(vertex, index)]);
                path[top + 1] = index + 1;
            }
        }
    }

    private int visit(int vertex, int top) {
        Runner.checkInterrupt();
        path = Ints.ensureCapacity(path, top + 3, top / 2);
        low[vertex] = ++visits;
        path[top] = vertex;
        path[top + 1] = 0;
        path[top + 2] = visits;
        waiting[waitingCount++] = vertex;
        return top;
    }

    private void leave(int vertex, int visit) {
        if (low[vertex] == visit) {
            int before = waitingCount;
            while (low[vertex] != FINISHED) {
                low[waiting[--waitingCount]] = FINISHED;
            }
            largest = Math.max(largest, before - waitingCount);
        }
    }
}
