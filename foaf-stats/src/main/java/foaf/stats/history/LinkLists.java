package foaf.stats.history;

import foaf.core.TooLargeException;
import java.util.Arrays;

/**
 * The edges of a {@link Snapshot}. Each vertex has a block in one shared array, which is replaced by a block of twice the
 * size when it is full. It holds a pair of ints for each edge, oldest first: the neighbour and the event that made it. A
 * hub's block goes on with a hash table of its neighbours, so that one is found in constant time.
 */
final class LinkLists {
    /** A vertex with more edges than this power of 2 is a hub. */
    static final int HUB = 128;

    private static final int FIRST_BLOCK = 8;
    private static final int MAX_INTS = Integer.MAX_VALUE - 16;

    final int[] degrees;
    private final int[] starts;
    private int[] blocks;
    private int used;

    LinkLists(int vertices, int events) {
        degrees = new int[vertices];
        starts = new int[vertices];
        blocks = new int[(int) Math.min(MAX_INTS, FIRST_BLOCK * ((long) vertices + events))];
    }

    int friend(int vertex, int index) {
        return blocks[starts[vertex] + 2 * index];
    }

    int event(int vertex, int index) {
        return blocks[starts[vertex] + 2 * index + 1];
    }

    void append(int vertex, int friend, int event) {
        int index = degrees[vertex]++;
        boolean isFull = (index & (index - 1)) == 0 && (index == 0 || 2 * index >= FIRST_BLOCK);
        if (isFull) {
            move(vertex, 2 * index, Math.max(FIRST_BLOCK, (isHub(vertex) ? 8L : 4L) * index));
        }
        blocks[starts[vertex] + 2 * index] = friend;
        blocks[starts[vertex] + 2 * index + 1] = event;
        for (int next = isFull ? 0 : index; isHub(vertex) && next <= index; next++) {
            blocks[slot(vertex, friend(vertex, next))] = 1 + next;
        }
    }

    private void move(int vertex, int length, long size) {
        if (used + size > MAX_INTS) {
            throw new TooLargeException("the history has more edges than can be replayed (about 100 million)");
        } else if (used + size > blocks.length) {
            blocks = Arrays.copyOf(blocks, (int) Math.min(MAX_INTS, (used + size) * 3 / 2));
        }
        System.arraycopy(blocks, starts[vertex], blocks, used, length);
        starts[vertex] = used;
        used += (int) size;
    }

    boolean isHub(int vertex) {
        return degrees[vertex] > HUB;
    }

    /** Where a hub's table has 1 + the index of this friend, or else 0. It uses linear probing. */
    private int slot(int hub, int friend) {
        int size = 4 * Integer.highestOneBit(degrees[hub] - 1);
        int table = starts[hub] + size;
        int slot = (friend * 0x9E3779B9) >>> (1 + Integer.numberOfLeadingZeros(size));
        while (blocks[table + slot] != 0 && friend(hub, blocks[table + slot] - 1) != friend) {
            slot = (slot + 1) & (size - 1);
        }
        return table + slot;
    }

    int indexOf(int vertex, int friend) {
        if (isHub(vertex)) {
            return blocks[slot(vertex, friend)] - 1;
        }
        int index = degrees[vertex] - 1;
        while (index >= 0 && friend(vertex, index) != friend) {
            index--;
        }
        return index;
    }

    /** The event that linked two vertices, or -1. It searches among the friends of the first. */
    int linkOf(int vertex, int friend) {
        int index = indexOf(vertex, friend);
        return index < 0 ? -1 : event(vertex, index);
    }

    int between(int one, int other) {
        int smaller = degrees[one] <= degrees[other] ? one : other;
        int larger = one + other - smaller;
        return isHub(larger) ? linkOf(larger, smaller) : linkOf(smaller, larger);
    }
}
