package foaf.core.storage;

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
 * <p>Invariant: a block is the smallest that holds its list, so its capacity follows from the degree.
 *
 * <p>Whether an entry lies in the slot or in the block cannot be predicted, so the hot methods choose with bit masks,
 * not branches. For that the slots are page 0 of the pool: masking an address to 0 selects them.
 */
public final class SlotAdjacency extends Adjacency {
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

    SlotAdjacency(int capacity) {
        slots = new int[slot(capacity)];
        pool = new BlockPool(slots, capacity);
    }

    private SlotAdjacency(int[] slots, BlockPool pool) {
        this.slots = slots;
        this.pool = pool;
    }

    /**
     * The same lists with an allocator of their own, for {@link #append} and {@link #writeList}. Threads can write through different ones
     * at once, to different vertices, while this object is not changed.
     */
    public SlotAdjacency newWriter() {
        return new SlotAdjacency(slots, pool.newArena());
    }

    private static int slot(int vertex) {
        return (vertex << SLOT_SHIFT) + PADDING;
    }

    @Override
    public int degree(int vertex) {
        return slots[slot(vertex)];
    }

    @Override
    public int friend(int vertex, int index) {
        return load(locate(vertex, index));
    }

    @Override
    public int friendInOrder(int vertex, int index) {
        return index < HEAD ? slots[slot(vertex) + 1 + index] : friend(vertex, index);
    }

    /** Where index 0 would be in the page: of the block if the mask is all ones, or of the slot if it is 0. */
    private static int baseOffset(int slot, int address, int inBlock) {
        return BlockPool.offset(address) - (HEAD & inBlock) + ((slot + 1) & ~inBlock);
    }

    @Override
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

    @Override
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

    @Override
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

    @Override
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
        return HEAD + rankIn(pool.page(address), BlockPool.offset(address), degree - HEAD, number);
    }

    @Override
    void insertOverLast(int vertex, int index, int friend) {
        int slot = slot(vertex);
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

    @Override
    void remove(int vertex, int index) {
        int slot = slot(vertex);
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
