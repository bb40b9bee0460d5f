package foaf.core.storage;

import java.util.function.IntFunction;

/**
 * Sorted adjacency lists, laid out for few cache misses: short lists are stored inline (a
 * small-vector optimisation), and long ones overflow into arrays that double.
 *
 * <p>Each vertex has one slot of eight ints, half a cache line:
 *
 * <pre>
 * degree 0 to 7:   degree, friends 0 to 6
 * degree from 8:   degree, friends 0 to 5, address of a block with the rest
 * </pre>
 *
 * <p>Most vertices of a sparse network never leave their slot, so a read or an append costs one cache miss. Blocks come
 * from a {@link BlockPool}, and hold 8, 16, 32 … ints, so an append takes amortised constant time.
 *
 * <p>Invariants: every list is strictly increasing, which a plain append keeps because a newcomer has the highest number so
 * far; and a block is the smallest that holds its list, so its capacity follows from the degree. The caller stores each
 * edge at both ends. No argument is checked.
 *
 * <p>Whether an entry lies in the slot or in the block cannot be predicted, so the hot methods choose with bit masks,
 * not branches. For that the slots are page 0 of the pool: masking an address to 0 selects them.
 */
public final class Adjacency {
    public static final int MAX_VERTICES = 268_000_000;
    public static final int SLOT_BYTES = 32;
    /** The friends that stay in the slot once a list has a block. */
    public static final int HEAD = 6;

    private static final int SLOT_SHIFT = 3;
    // The most friends that fit in a slot, and the place in it of a block's address.
    private static final int INLINE = 7;
    private static final int ADDRESS = 7;
    // A large array starts on a region boundary; with its 16-byte header this puts slots on 32-byte boundaries.
    private static final int PADDING = 4;

    private final int[] slots;
    private final BlockPool pool;
    private int vertices;
    private long edges;

    public Adjacency(int capacity) {
        slots = new int[slot(capacity)];
        pool = new BlockPool(slots, capacity);
    }

    private Adjacency(int[] slots, BlockPool pool) {
        this.slots = slots;
        this.pool = pool;
    }

    /** Copies sorted lists, which hold each edge at both its ends, with room for {@code capacity} vertices in all. */
    public static Adjacency fromLists(int capacity, int vertices, IntFunction<int[]> friends) {
        Adjacency adjacency = new Adjacency(capacity);
        for (int vertex = 0; vertex < vertices; vertex++) {
            int[] list = friends.apply(vertex);
            adjacency.addVertex(list, 0, list.length);
        }
        return adjacency;
    }

    /**
     * The same lists with an allocator of their own, for {@link #append} and {@link #writeList}. Threads can write through different ones
     * at once, to different vertices, while this object is not changed.
     */
    public Adjacency newWriter() {
        return new Adjacency(slots, pool.newArena());
    }

    private static int slot(int vertex) {
        return (vertex << SLOT_SHIFT) + PADDING;
    }

    public int vertices() {
        return vertices;
    }

    public long edges() {
        return edges;
    }

    public int degree(int vertex) {
        return slots[slot(vertex)];
    }

    public int friend(int vertex, int index) {
        return load(locate(vertex, index));
    }

    /** The same as {@link #friend}, and quicker for callers that go through a list in order. */
    public int friendInOrder(int vertex, int index) {
        return index < HEAD ? slots[slot(vertex) + 1 + index] : friend(vertex, index);
    }

    /** Where index 0 would be in the page: of the block if the mask is all ones, or of the slot if it is 0. */
    private static int baseOffset(int slot, int address, int inBlock) {
        return BlockPool.offset(address) - (HEAD & inBlock) + ((slot + 1) & ~inBlock);
    }

    /** Copies a list into an array from index {@code at}, and returns its length. */
    public int copyFriends(int vertex, int[] into, int at) {
        int slot = slot(vertex);
        int degree = slots[slot];
        // A loop beats System.arraycopy at these lengths.
        int inSlot = degree <= INLINE ? degree : HEAD;
        for (int i = 0; i < inSlot; i++) {
            into[at + i] = slots[slot + 1 + i];
        }
        if (degree > INLINE) {
            int address = slots[slot + ADDRESS];
            System.arraycopy(pool.page(address), BlockPool.offset(address), into, at + HEAD, degree - HEAD);
        }
        return degree;
    }

    public boolean areFriends(int one, int other) {
        // In a grown network the younger vertex has the shorter list.
        int older = Math.min(one, other);
        int younger = Math.max(one, other);
        int index = rank(younger, older);
        return index < degree(younger) && friend(younger, index) == older;
    }

    /** Adds a vertex with a sorted list of friends. Each edge is counted at its younger end. */
    void addVertex(int[] friends, int from, int count) {
        writeList(vertices, friends, from, count);
        countNextVertex(rank(vertices, vertices));
    }

    /** Adds a vertex whose list is already written, and which has this many older friends. */
    public void countNextVertex(int links) {
        vertices++;
        edges += links;
    }

    /** Writes the first list of a vertex. */
    public void writeList(int vertex, int[] friends, int from, int count) {
        int slot = slot(vertex);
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

    public void addToEdgeCount(long added) {
        edges += added;
    }

    /** Appends a friend younger than all the friends that the vertex has. */
    public void append(int vertex, int friend) {
        int slot = slot(vertex);
        int degree = slots[slot];
        int used = degree - HEAD;
        // Zero just when used is 1, 8, 16, 32 and so on: the slot or the block is full.
        if (((used & (used - 1)) | (used & 6) | ((used - 1) >> 31)) == 0) {
            makeRoom(slot, used);
        }
        int inBlock = (INLINE - 1 - degree) >> 31;
        int address = slots[slot + ADDRESS] & inBlock;
        pool.page(address)[baseOffset(slot, address, inBlock) + degree] = friend;
        slots[slot] = degree + 1;
    }

    private void makeRoom(int slot, int used) {
        if (used == 1) {
            int address = pool.allocate(2);
            pool.page(address)[BlockPool.offset(address)] = slots[slot + ADDRESS];
            slots[slot + ADDRESS] = address;
        } else {
            slots[slot + ADDRESS] = pool.resize(slots[slot + ADDRESS], used, used + 1);
        }
    }

    /** How many friends of a vertex have a number below this one. */
    public int rank(int vertex, int number) {
        int slot = slot(vertex);
        int degree = slots[slot];

        if (degree <= INLINE || slots[slot + HEAD] >= number) {
            int below = 0;
            for (int i = degree <= INLINE ? degree : HEAD; i > 0; i--) {
                below += (slots[slot + i] - number) >>> 31;
            }
            return below;
        }
        int address = slots[slot + ADDRESS];
        int[] page = pool.page(address);
        int block = BlockPool.offset(address) - HEAD;
        // A search for the newcomer, the commonest case, ends here.
        if (page[block + degree - 1] < number) {
            return degree;
        }
        // A binary search for the last friend below the number, without branches.
        int at = block + HEAD - 1;
        for (int left = degree - HEAD; left > 1; left -= left >>> 1) {
            at += (left >>> 1) & ((page[at + (left >>> 1)] - number) >> 31);
        }
        return at + 1 - block;
    }

    /** Inserts a friend in its place and returns true, or removes one that is there. Linear in the younger friends. */
    public boolean toggle(int vertex, int friend) {
        int degree = degree(vertex);
        int index = rank(vertex, friend);
        if (index < degree && friend(vertex, index) == friend) {
            remove(slot(vertex), index);
            return false;
        }
        append(vertex, friend);
        if (index < degree) {
            moveLastTo(slot(vertex), index, friend);
        }
        return true;
    }

    private void moveLastTo(int slot, int index, int friend) {
        int last = slots[slot] - 1;
        if (last >= INLINE) {
            int[] page = pool.page(slots[slot + ADDRESS]);
            int block = BlockPool.offset(slots[slot + ADDRESS]) - HEAD;
            int from = Math.max(index, HEAD);
            System.arraycopy(page, block + from, page, block + from + 1, last - from);
            page[block + from] = index >= HEAD ? friend : slots[slot + HEAD];
            last = HEAD - 1;
        }
        if (index <= last) {
            System.arraycopy(slots, slot + 1 + index, slots, slot + 2 + index, last - index);
            slots[slot + 1 + index] = friend;
        }
    }

    private void remove(int slot, int index) {
        int last = --slots[slot];
        int lastInSlot = last < INLINE ? last : HEAD - 1;
        if (index <= lastInSlot) {
            System.arraycopy(slots, slot + 2 + index, slots, slot + 1 + index, lastInSlot - index);
        }
        if (last >= INLINE) {
            int address = slots[slot + ADDRESS];
            int[] page = pool.page(address);
            int block = BlockPool.offset(address) - HEAD;
            if (index < HEAD) {
                slots[slot + HEAD] = page[block + HEAD];
            }
            int from = Math.max(index, HEAD);
            System.arraycopy(page, block + from + 1, page, block + from, last - from);
            if (last == INLINE) {
                slots[slot + ADDRESS] = page[block + HEAD];
                pool.release(address, 2);
            } else {
                slots[slot + ADDRESS] = pool.resize(address, last - HEAD + 1, last - HEAD);
            }
        }
    }

    /** Removes the last vertex, which has no friends. */
    public void removeLastVertex() {
        vertices--;
    }

    /** The address and offset of an entry, for {@link #load}. A prefetch loop then holds nothing but loads. */
    public long locate(int vertex, int index) {
        int slot = slot(vertex);
        int inBlock = ((INLINE - slots[slot]) & (HEAD - 1 - index)) >> 31;
        int address = slots[slot + ADDRESS] & inBlock;
        return ((long) address << Integer.SIZE) + baseOffset(slot, address, inBlock) + index;
    }

    public int load(long location) {
        return pool.page((int) (location >>> Integer.SIZE))[(int) location];
    }

    /** The memory of a vertex with this many friends. */
    static double bytesOfVertex(int degree) {
        return SLOT_BYTES + (degree <= INLINE ? 0 : (double) Integer.BYTES * BlockPool.sizeFor(degree - HEAD));
    }

    /** A lower bound on memory: the larger of a slot for each vertex, and an int for each degree and edge end. */
    public static double leastBytes(int vertices, long edges) {
        return Math.max((double) SLOT_BYTES * vertices, Integer.BYTES * (vertices + 2 * (double) edges));
    }

    /** 1 if a list of this length has a block, and otherwise 0. */
    public static int blockCount(int degree) {
        return (INLINE - degree) >>> 31;
    }
}
