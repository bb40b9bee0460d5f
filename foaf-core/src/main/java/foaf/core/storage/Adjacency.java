package foaf.core.storage;

import java.util.function.IntFunction;

/**
 * Sorted adjacency lists, in a layout that suits their size: {@link ArrayAdjacency} for a network that fits in the
 * processor's cache, and {@link SlotAdjacency} for a larger one.
 *
 * <p>Invariant: every list is strictly increasing, which a plain append keeps because a newcomer has the highest number so
 * far. The caller stores each edge at both ends. No argument is checked.
 */
public abstract sealed class Adjacency permits ArrayAdjacency, SlotAdjacency {
    public static final int MAX_VERTICES = 268_000_000;

    /** Up to this many vertices, a sparse network fits in the second-level cache. */
    public static final int CACHED_VERTICES = 1 << 15;

    private int vertices;
    private long edges;

    static Adjacency withRoomFor(int capacity) {
        return capacity <= CACHED_VERTICES ? new ArrayAdjacency(capacity) : new SlotAdjacency(capacity);
    }

    /** Copies sorted lists, which hold each edge at both its ends, with room for {@code capacity} vertices in all. */
    public static Adjacency fromLists(int capacity, int vertices, IntFunction<int[]> friends) {
        Adjacency adjacency = withRoomFor(capacity);
        for (int vertex = 0; vertex < vertices; vertex++) {
            int[] list = friends.apply(vertex);
            adjacency.addVertex(list, 0, list.length);
        }
        return adjacency;
    }

    public final int vertices() {
        return vertices;
    }

    public final long edges() {
        return edges;
    }

    public abstract int degree(int vertex);

    public abstract int friend(int vertex, int index);

    /** The same as {@link #friend}, and quicker for callers that go through a list in order. */
    public int friendInOrder(int vertex, int index) {
        return friend(vertex, index);
    }

    /** Copies a list into an array from index {@code at}, and returns its length. */
    public abstract int copyFriends(int vertex, int[] into, int at);

    /** How many friends of a vertex have a number below this one. */
    public abstract int rank(int vertex, int number);

    public abstract void writeList(int vertex, int[] friends, int from, int count);

    /** Appends a friend younger than all the friends that the vertex has. */
    public abstract void append(int vertex, int friend);

    /** Moves the entries from an index on up by one, over the last, and writes a friend there. */
    abstract void insertOverLast(int vertex, int index, int friend);

    abstract void remove(int vertex, int index);

    /** Inserts a friend in its place and returns true, or removes one that is there. Linear in the younger friends. */
    public final boolean toggle(int vertex, int friend) {
        int degree = degree(vertex);
        int index = rank(vertex, friend);
        if (index < degree && friend(vertex, index) == friend) {
            remove(vertex, index);
            return false;
        }
        append(vertex, friend);
        if (index < degree) {
            insertOverLast(vertex, index, friend);
        }
        return true;
    }

    public final boolean contains(int vertex, int friend) {
        int index = rank(vertex, friend);
        return index < degree(vertex) && friend(vertex, index) == friend;
    }

    public final boolean areFriends(int one, int other) {
        // In a grown network the younger vertex tends to have the shorter list.
        return contains(Math.max(one, other), Math.min(one, other));
    }

    /** How many entries of a sorted range, which is not empty, are below a number. It is a binary search without branches. */
    static int rankIn(int[] values, int from, int length, int number) {
        // A search for the newcomer, the commonest case, ends here.
        if (values[from + length - 1] < number) {
            return length;
        }
        int lastBelow = from - 1;
        for (int left = length; left > 1; left -= left >>> 1) {
            lastBelow += (left >>> 1) & ((values[lastBelow + (left >>> 1)] - number) >> 31);
        }
        return lastBelow + 1 - from;
    }

    /** Adds a vertex with a sorted list of friends. Each edge is counted at its younger end. */
    final void addVertex(int[] friends, int from, int count) {
        writeList(vertices, friends, from, count);
        countNextVertex(rank(vertices, vertices));
    }

    /** Adds a vertex whose list is already written, and which has this many older friends. */
    public final void countNextVertex(int links) {
        vertices++;
        edges += links;
    }

    public final void addToEdgeCount(long added) {
        edges += added;
    }

    public final void removeLastVertex() {
        vertices--;
    }
}
