package foaf.core;

import java.util.Arrays;

/**
 * Sorted friend lists that can be appended to, laid out for few cache misses.
 *
 * <p>Each vertex has one slot of eight ints, half a cache line: its degree and its first seven friends. From the eighth
 * friend on, the slot keeps six and the address of a block in the {@link BlockPool} that holds the rest. Most vertices
 * of a sparse network never leave their slot, so a read or an append costs one miss. Newcomers have the highest number
 * so far, so appending keeps every list sorted.
 */
final class Adjacency {
    static final int MAX_VERTICES = 268_000_000;
    static final int SLOT_BYTES = 32;

    private static final int SLOT_SHIFT = 3;
    private static final int INLINE = 7;
    private static final int HEAD = 6;
    private static final int ADDRESS = 7;
    // A large array starts on a region boundary; with its 16-byte header this puts slots on 32-byte boundaries.
    private static final int PADDING = 4;

    private final int[] slots;
    private final BlockPool pool;
    private int vertices;
    private long edges;

    Adjacency(int capacity) {
        slots = new int[slot(capacity)];
        pool = new BlockPool(capacity);
    }

    private static int slot(int vertex) {
        return (vertex << SLOT_SHIFT) + PADDING;
    }

    int vertices() {
        return vertices;
    }

    long edges() {
        return edges;
    }

    long bytes() {
        return 4L * slots.length + pool.bytes();
    }

    int degree(int vertex) {
        return slots[slot(vertex)];
    }

    int friend(int vertex, int index) {
        int slot = slot(vertex);
        if (index < HEAD || slots[slot] <= INLINE) {
            return slots[slot + 1 + index];
        }
        int address = slots[slot + ADDRESS];
        return pool.page(address)[BlockPool.offset(address) + index - HEAD];
    }

    int copyFriends(int vertex, int[] into, int at) {
        int slot = slot(vertex);
        int degree = slots[slot];
        if (degree <= INLINE) {
            System.arraycopy(slots, slot + 1, into, at, degree);
        } else {
            int address = slots[slot + ADDRESS];
            System.arraycopy(slots, slot + 1, into, at, HEAD);
            System.arraycopy(pool.page(address), BlockPool.offset(address), into, at + HEAD, degree - HEAD);
        }
        return degree;
    }

    boolean areFriends(int one, int other) {
        // In a grown network the older vertex stands among the younger one's first friends.
        int older = Math.min(one, other);
        int slot = slot(Math.max(one, other));
        int degree = slots[slot];
        int inSlot = degree <= INLINE ? degree : HEAD;
        for (int i = 1; i <= inSlot; i++) {
            if (slots[slot + i] >= older) {
                return slots[slot + i] == older;
            }
        }
        if (degree <= INLINE) {
            return false;
        }
        int address = slots[slot + ADDRESS];
        int from = BlockPool.offset(address);
        return Arrays.binarySearch(pool.page(address), from, from + degree - HEAD, older) >= 0;
    }

    /** Adds a vertex with a sorted list of friends. The caller adds the other end of each edge. */
    void addVertex(int[] friends, int from, int count) {
        int slot = slot(vertices++);
        slots[slot] = count;
        if (count <= INLINE) {
            for (int i = 0; i < count; i++) {
                slots[slot + 1 + i] = friends[from + i];
            }
        } else {
            int address = pool.allocate(count - HEAD);
            slots[slot + ADDRESS] = address;
            System.arraycopy(friends, from, slots, slot + 1, HEAD);
            System.arraycopy(friends, from + HEAD, pool.page(address), BlockPool.offset(address), count - HEAD);
        }
    }

    void countEdges(long added) {
        edges += added;
    }

    /** Appends a friend younger than all the friends that the vertex has. */
    void append(int vertex, int friend) {
        int slot = slot(vertex);
        int degree = slots[slot];
        if (degree < INLINE) {
            slots[slot + 1 + degree] = friend;
        } else {
            appendToBlock(slot, degree - HEAD, friend);
        }
        slots[slot] = degree + 1;
    }

    private void appendToBlock(int slot, int used, int friend) {
        int address = slots[slot + ADDRESS];
        if (used == 1) {
            int seventh = address;
            address = pool.allocate(2);
            pool.page(address)[BlockPool.offset(address)] = seventh;
            slots[slot + ADDRESS] = address;
        } else if (BlockPool.isFull(used)) {
            address = pool.enlarge(address, used);
            slots[slot + ADDRESS] = address;
        }
        pool.page(address)[BlockPool.offset(address) + used] = friend;
    }

    /** Loads the far end of a list into the cache. The value means nothing. */
    int touchEnd(int vertex) {
        int slot = slot(vertex);
        int degree = slots[slot];
        // Branch-free, since a mispredicted branch would stop the misses of a loop from overlapping.
        int overflows = (INLINE - degree) >> 31;
        int address = slots[slot + ADDRESS] & overflows;
        return pool.page(address)[BlockPool.offset(address) + ((degree - INLINE) & overflows)];
    }
}
