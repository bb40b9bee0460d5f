package foaf.stats.history;

import java.util.Arrays;

/** The edges of a {@link Snapshot}. A hub also has a hash table of them, so that one is found in constant time. */
final class LinkLists {
    /** A vertex with more edges than this power of 2 is a hub. */
    static final int HUB = 128;

    private static final int[] NONE = {};

    /** For each vertex, a pair of ints for each of its edges, oldest first: the neighbour and the event that made it. */
    final int[][] pairs;

    final int[] degrees;

    /** For each hub, by linear probing: 1 + the place of each neighbour in its pairs, or 0 in an empty slot. */
    private final int[][] tables;

    LinkLists(int vertices) {
        pairs = new int[vertices][];
        Arrays.fill(pairs, NONE);
        tables = pairs.clone();
        degrees = new int[vertices];
    }

    void append(int vertex, int friend, int event) {
        int at = 2 * degrees[vertex]++;
        int unindexed = at;
        if (at == pairs[vertex].length) {
            pairs[vertex] = Arrays.copyOf(pairs[vertex], Math.max(8, 2 * at));
            tables[vertex] = isHub(vertex) ? new int[2 * at] : NONE;
            unindexed = 0;
        }
        pairs[vertex][at] = friend;
        pairs[vertex][at + 1] = event;
        for (; isHub(vertex) && unindexed <= at; unindexed += 2) {
            tables[vertex][slot(vertex, pairs[vertex][unindexed])] = 1 + unindexed;
        }
    }

    boolean isHub(int vertex) {
        return degrees[vertex] > HUB;
    }

    private int slot(int hub, int friend) {
        int[] table = tables[hub];
        int slot = (friend * 0x9E3779B9) >>> (1 + Integer.numberOfLeadingZeros(table.length));
        while (table[slot] != 0 && pairs[hub][table[slot] - 1] != friend) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    /** The event that linked a hub to a vertex, or -1. */
    int toHub(int hub, int vertex) {
        int place = tables[hub][slot(hub, vertex)];
        return place == 0 ? -1 : pairs[hub][place];
    }

    /** The same for any two vertices. */
    int between(int one, int other) {
        int smaller = degrees[one] <= degrees[other] ? one : other;
        int larger = one + other - smaller;
        if (isHub(larger)) {
            return toHub(larger, smaller);
        }
        int[] own = pairs[smaller];
        for (int at = 0; at < 2 * degrees[smaller]; at += 2) {
            if (own[at] == larger) {
                return own[at + 1];
            }
        }
        return -1;
    }
}
