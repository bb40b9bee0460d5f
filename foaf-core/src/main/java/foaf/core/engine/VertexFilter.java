package foaf.core.engine;

import java.util.Arrays;

/** A Bloom filter with one hash function, the vertex modulo 65,536. It is small enough to stay in the cache. */
final class VertexFilter {
    private static final int WORDS = 1 << 10;

    private final long[] words = new long[WORDS];

    void add(int vertex) {
        words[vertex >>> 6 & WORDS - 1] |= 1L << vertex;
    }

    boolean mayContain(int vertex) {
        return (words[vertex >>> 6 & WORDS - 1] & 1L << vertex) != 0;
    }

    /** Clears the word that holds this vertex. Doing so for each member empties a sparse filter fast. */
    void clearAround(int vertex) {
        words[vertex >>> 6 & WORDS - 1] = 0;
    }

    void clear() {
        Arrays.fill(words, 0);
    }
}
