package foaf.core.storage;

import foaf.core.TooLargeException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An arena allocator with segregated free lists: blocks of ints whose sizes are powers of two, cut from pages so that
 * the pool grows without copying.
 *
 * <p>An address is one unsigned int: 12 bits of page number, then 20 of offset in units of the smallest block, 8 ints.
 * A block larger than half a page has a page to itself. A released block joins the free list of its size, which is
 * linked through the first int of each block.
 */
final class BlockPool {
    private static final int UNIT_SHIFT = 3;
    private static final int UNIT = 1 << UNIT_SHIFT;
    private static final int OFFSET_BITS = 20;
    // Just under 32 MB with the array header: few enough pages that their headers stay cached, and whole heap regions.
    private static final int PAGE = (UNIT << OFFSET_BITS) - UNIT;
    private static final int MAX_PAGES = 1 << (Integer.SIZE - OFFSET_BITS);
    private static final int NONE = 0;
    private static final int REFILL = 1 << 10;

    private final @Nullable BlockPool owner;
    private int[][] pages = new int[4][];
    private int pageCount;
    private int current;
    private int used;
    private final int[] free = new int[Integer.SIZE];

    /** A pool whose page 0 is the caller's own array, so that no block has the address 0. */
    BlockPool(int[] pageZero, int vertices) {
        owner = null;
        pages[pageCount++] = pageZero;
        current = addPage((int) Math.min(PAGE, (3L * vertices + 4 * UNIT) & -UNIT));
    }

    private BlockPool(BlockPool owner) {
        this.owner = owner;
        pages = owner.pages;
    }

    /** A pool for another thread, with free lists of its own, which it fills with large blocks from this one. */
    BlockPool newArena() {
        // The arenas share the table of pages, so it must never be replaced.
        pages = pages.length < MAX_PAGES ? Arrays.copyOf(pages, MAX_PAGES) : pages;
        return new BlockPool(this);
    }

    static int offset(int address) {
        return (address & ((1 << OFFSET_BITS) - 1)) << UNIT_SHIFT;
    }

    int[] page(int address) {
        return pages[address >>> OFFSET_BITS];
    }

    int allocate(int length) {
        int order = order(length);
        int reused = free[order];
        if (reused != NONE) {
            free[order] = page(reused)[offset(reused)];
            return reused;
        }
        int size = 1 << order;
        if (owner != null) {
            return refill(owner, size);
        }
        if (size > PAGE / 2) {
            return addPage(size) << OFFSET_BITS;
        }
        if (used + size > pages[current].length) {
            current = addPage(Math.min(PAGE, Math.max(size, 2 * pages[current].length)));
            used = 0;
        }
        int address = current << OFFSET_BITS | used >>> UNIT_SHIFT;
        used += size;
        return address;
    }

    private int refill(BlockPool from, int size) {
        int address;
        synchronized (from) {
            address = from.allocate(Math.max(size, REFILL));
        }
        for (int offset = REFILL - size; offset > 0; offset -= size) {
            release(address + (offset >>> UNIT_SHIFT), size);
        }
        return address;
    }

    /** The block for a list whose length changes: the same if it still is the smallest that fits, or else a copy. */
    int resize(int address, int length, int newLength) {
        if (order(length) == order(newLength)) {
            return address;
        }
        int moved = allocate(newLength);
        System.arraycopy(page(address), offset(address), page(moved), offset(moved), Math.min(length, newLength));
        release(address, length);
        return moved;
    }

    void release(int address, int length) {
        page(address)[offset(address)] = free[order(length)];
        free[order(length)] = address;
    }

    static long sizeFor(int length) {
        return 1L << order(length);
    }

    private static int order(int length) {
        return Math.max(UNIT_SHIFT, Integer.SIZE - Integer.numberOfLeadingZeros(length - 1));
    }

    private int addPage(int length) {
        if (pageCount == MAX_PAGES) {
            throw new TooLargeException("the network has more edges than can be stored (about 10 billion)");
        }
        if (pageCount == pages.length) {
            pages = Arrays.copyOf(pages, 2 * pageCount);
        }
        pages[pageCount] = new int[length];
        return pageCount++;
    }
}
