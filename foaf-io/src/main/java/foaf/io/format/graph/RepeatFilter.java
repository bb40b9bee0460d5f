package foaf.io.format.graph;

/**
 * Catches edges that a file repeats soon after one another, so that they take no memory. It is a direct-mapped cache,
 * which misses some repeats and never reports a false one. It looks at only the start of each block of edges until
 * repeats prove common, so an ordinary file pays almost nothing.
 */
final class RepeatFilter {
    private static final int BLOCK_BITS = 16;
    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int PROBED = BLOCK / 64;

    private long[] recent = {};
    private int place;
    private int watched;
    private int hits;

    boolean isRepeat(int one, int other) {
        if (++place == BLOCK) {
            watched = 8 * hits > watched ? BLOCK : PROBED;
            recent = recent.length == 0 ? new long[BLOCK] : recent;
            place = 0;
            hits = 0;
        }
        if (place >= watched) {
            return false;
        }
        // The sign bits are flipped, so that an empty slot is the pair of the two lowest ints, which no reader makes.
        long pair = ((long) one << 32 | (other & 0xffffffffL)) ^ 0x8000000080000000L;
        int slot = (int) ((pair * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BLOCK_BITS));
        boolean repeat = recent[slot] == pair;
        recent[slot] = pair;
        hits += repeat ? 1 : 0;
        return repeat;
    }
}
