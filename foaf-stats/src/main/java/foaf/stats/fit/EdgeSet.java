package foaf.stats.fit;

import foaf.core.TooLargeException;

/**
 * The edges or arcs of a simple graph, in a hash table with linear probing. An edge is given by the place of one of its ends
 * in an array that has two entries for each.
 */
final class EdgeSet {
    private static final int MAX_EDGES = 1 << 27;

    final boolean directed;

    /** An empty slot holds 0, which would be a loop. */
    private final long[] keys;

    EdgeSet(int edges, boolean directed) {
        if (edges >= MAX_EDGES) {
            throw new TooLargeException("a baseline takes fewer than " + MAX_EDGES + " edges, not " + edges);
        }
        this.directed = directed;
        keys = new long[4 * Integer.highestOneBit(Math.max(1, edges + edges / 2))];
    }

    /** Of the edge that the end would lie on if it had this vertex. It is 0 for a loop. */
    private long key(int[] ends, int end, int vertex) {
        int other = ends[end ^ 1];
        boolean isFirst = directed ? end % 2 == 0 : vertex < other;
        return vertex == other ? 0 : isFirst ? (long) vertex << 32 | other : (long) other << 32 | vertex;
    }

    private int home(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> (1 + Long.numberOfLeadingZeros(keys.length)));
    }

    private int slot(long key) {
        int slot = home(key);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private boolean isFree(long key) {
        return key != 0 && keys[slot(key)] == 0;
    }

    /** Adds an edge, unless it is a loop or is there already, and says whether it did. */
    boolean add(int[] ends, int end) {
        long key = key(ends, end, ends[end]);
        boolean free = isFree(key);
        if (free) {
            keys[slot(key)] = key;
        }
        return free;
    }

    /** Lets two ends trade their vertices, if the graph stays simple. */
    void swap(int[] ends, int one, int other) {
        int vertex = ends[one];
        long first = key(ends, one, ends[other]);
        long second = key(ends, other, vertex);
        if (isFree(first) && isFree(second)) {
            remove(key(ends, one, vertex));
            remove(key(ends, other, ends[other]));
            keys[slot(first)] = first;
            keys[slot(second)] = second;
            ends[one] = ends[other];
            ends[other] = vertex;
        }
    }

    /** Moves later keys back into the gap, where that keeps them at or after their home (Knuth's algorithm 6.4 R). */
    private void remove(long key) {
        int mask = keys.length - 1;
        int gap = slot(key);
        for (int next = (gap + 1) & mask; keys[next] != 0; next = (next + 1) & mask) {
            if (((next - home(keys[next])) & mask) >= ((next - gap) & mask)) {
                keys[gap] = keys[next];
                gap = next;
            }
        }
        keys[gap] = 0;
    }
}
