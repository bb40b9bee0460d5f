package foaf.io.format.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Edges between keys, held in pages until the end of the file.
 *
 * <p>Edges that a file repeats soon after one another are counted and not held, so that a small packed file cannot fill
 * the heap. A direct-mapped cache finds them; it misses some and never reports a false one. It looks at only the start
 * of each page unless repeats prove common, so an ordinary file pays almost nothing.
 */
final class EdgeBuffer {
    private static final int PAGE_BITS = 16;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int PROBED = PAGE / 64;

    private final Queue<int[]> fullPages = new ArrayDeque<>();
    private int[] page = {};
    private int used;
    private long[] recent = {};
    long repeatedLoops;
    long repeatedEdges;

    void add(int one, int other) {
        if (used == page.length) {
            nextPage();
        }
        page[used++] = one;
        page[used++] = other;
    }

    private void nextPage() {
        if (used < PAGE) {
            page = Arrays.copyOf(page, Math.max(PROBED, 8 * used));
            return;
        }
        recent = recent.length == 0 ? new long[PAGE] : recent;
        int kept = 0;
        int at = 0;
        for (; at < PAGE && (at < PROBED || 8 * (at - kept) > at); at += 2) {
            if (!isRepeat(page[at], page[at + 1])) {
                page[kept++] = page[at];
                page[kept++] = page[at + 1];
            }
        }
        if (kept == at) {
            fullPages.add(page);
            page = new int[PAGE];
        } else {
            System.arraycopy(page, at, page, kept, PAGE - at);
            fullPages.add(Arrays.copyOf(page, kept + PAGE - at));
        }
        used = 0;
    }

    private boolean isRepeat(int one, int other) {
        // The sign bits are flipped, so that an empty slot is the pair of the two lowest ints, which are no keys.
        long pair = ((long) one << 32 | (other & 0xffffffffL)) ^ 0x8000000080000000L;
        int slot = (int) ((pair * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - PAGE_BITS));
        boolean repeat = recent[slot] == pair;
        recent[slot] = pair;
        repeatedLoops += repeat && one == other ? 1 : 0;
        repeatedEdges += repeat && one != other ? 1 : 0;
        return repeat;
    }

    /** Whether just one end of one edge that is held has this key. Linear time. */
    boolean isUsedOnce(int key) {
        IntStream ends = Stream.concat(fullPages.stream(), Stream.of(Arrays.copyOf(page, used)))
                .flatMapToInt(Arrays::stream);
        return ends.filter(end -> end == key).limit(2).count() == 1;
    }

    /** At least the number of edges that are held. */
    long size() {
        return ((long) fullPages.size() * PAGE + used) / 2;
    }

    /** Hands on the ends of the edges a page at a time, freeing each page as it goes. */
    void drain(Consumer<int[]> pages) {
        fullPages.add(Arrays.copyOf(page, used));
        while (!fullPages.isEmpty()) {
            pages.accept(fullPages.remove());
        }
    }
}
