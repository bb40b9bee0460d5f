package foaf.stats.history;

import java.util.Arrays;
import java.util.BitSet;

/** The arcs of a directed {@link Snapshot}. An edge of its skeleton is known by the event that made its first arc. */
final class ArcRecord {
    private static final int[] NONE = {};

    final int[][] heads;
    final int[][] tails;
    final int[] outDegrees;
    final int[] inDegrees;
    private final int[] firstTails;
    private final BitSet returned = new BitSet();

    ArcRecord(int vertices, int events) {
        heads = new int[vertices][];
        tails = new int[vertices][];
        Arrays.fill(heads, NONE);
        Arrays.fill(tails, NONE);
        outDegrees = new int[vertices];
        inDegrees = new int[vertices];
        firstTails = new int[events];
    }

    void add(int tail, int head, int edge, boolean isFirst) {
        append(heads, outDegrees, tail, head);
        append(tails, inDegrees, head, tail);
        if (isFirst) {
            firstTails[edge] = tail;
        } else {
            returned.set(edge);
        }
    }

    private static void append(int[][] lists, int[] lengths, int vertex, int neighbour) {
        if (lengths[vertex] == lists[vertex].length) {
            lists[vertex] = Arrays.copyOf(lists[vertex], Math.max(4, 2 * lengths[vertex]));
        }
        lists[vertex][lengths[vertex]++] = neighbour;
    }

    boolean leaves(int end, int edge) {
        return firstTails[edge] == end || returned.get(edge);
    }

    /** A number below twice the events for each end of each edge: 2e for the first tail of edge e, and 2e + 1 for its head. */
    int endOf(int edge, int end) {
        return 2 * edge + (firstTails[edge] == end ? 0 : 1);
    }
}
