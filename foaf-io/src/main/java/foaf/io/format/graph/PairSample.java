package foaf.io.format.graph;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Estimates the share of pairs that a file lists both ways. A hash of the two ends picks a pair with all its rows. */
final class PairSample {
    private static final int SIZE = 1 << 12;
    private static final int LEAST_MUTUAL = 3;

    private final LongStream.Builder arcs = LongStream.builder();
    private int mask;

    /** Thins the sample for a file of this many edges. */
    void expect(long edges) {
        mask |= ~(-1 >>> (Long.SIZE - Long.numberOfLeadingZeros(edges / SIZE)));
    }

    void add(int one, int other) {
        if (((one + other) * 0x9e3779b9 & mask) == 0 && one != other) {
            arcs.add((long) Math.min(one, other) << 32 | (long) Math.max(one, other) << 1 | (one < other ? 0 : 1));
        }
    }

    /** Whether at least 5% of the pairs are listed both ways, but not all, as in a symmetric list. Ends the sample. */
    boolean suggestsDirection() {
        long[] sorted = arcs.build().toArray();
        Arrays.sort(sorted);
        int pairs = Math.min(1, sorted.length);
        int mutual = 0;
        for (int i = 1; i < sorted.length; i++) {
            pairs += sorted[i] >> 1 == sorted[i - 1] >> 1 ? 0 : 1;
            mutual += (sorted[i] ^ sorted[i - 1]) == 1 ? 1 : 0;
        }
        return mutual >= LEAST_MUTUAL && 20 * mutual >= pairs && mutual < pairs;
    }
}
