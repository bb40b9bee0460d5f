package foaf.core.engine;

import java.util.Arrays;

/** A set of vertices as one bit for each, which is cleared in time proportional to its size. */
final class VertexSet {
    private long[] words = new long[0];
    private int[] members = new int[0];
    private int size;

    boolean contains(int vertex) {
        return vertex >>> 6 < words.length && (words[vertex >>> 6] & 1L << vertex) != 0;
    }

    void add(int vertex) {
        if (contains(vertex)) {
            return;
        }
        if (vertex >>> 6 >= words.length) {
            words = Arrays.copyOf(words, 2 * (vertex >>> 6) + 2);
        }
        if (size == members.length) {
            members = Arrays.copyOf(members, 2 * size + 32);
        }
        words[vertex >>> 6] |= 1L << vertex;
        members[size++] = vertex;
    }

    int size() {
        return size;
    }

    /** Empties the set and returns its members in rising order, without the first {@code leftOut} that were added. */
    int[] drainSorted(int leftOut) {
        int[] sorted = Arrays.copyOfRange(members, leftOut, size);
        if (sorted.length < words.length / 4) {
            Arrays.sort(sorted);
        } else {
            // The set is dense, so scanning all its bits in order is faster than sorting.
            for (int i = 0; i < leftOut; i++) {
                words[members[i] >>> 6] &= ~(1L << members[i]);
            }
            for (int word = 0, at = 0; at < sorted.length; word++) {
                for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                    sorted[at++] = 64 * word + Long.numberOfTrailingZeros(bits);
                }
            }
        }
        clear();
        return sorted;
    }

    void clear() {
        while (size > 0) {
            words[members[--size] >>> 6] = 0;
        }
    }
}
