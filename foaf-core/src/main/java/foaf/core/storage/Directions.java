package foaf.core.storage;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The direction of each edge of an {@link Adjacency}: out of a vertex, into it, or both.
 *
 * <p>Only the edges among the first few vertices are stored, with two bits for each entry of their lists. Every other
 * edge runs from its younger end to its older. Lists are sorted, so the stored entries keep their places as newcomers
 * join, and a grown network shares the directions of its starting graph.
 */
public final class Directions implements Serializable {
    private static final long serialVersionUID = 1;

    public static final int OUT = 1;
    public static final int IN = 2;
    public static final int BOTH = OUT | IN;

    /** Every edge runs from its younger end to its older. */
    public static final Directions BY_AGE = new Appender(0).build();

    private static final int ENTRIES_PER_WORD = Long.SIZE / 2;
    private static final long OUT_BITS = 0x5555555555555555L;

    /** Where the entries of each stored vertex begin, and lastly where they all end. */
    private final long[] firstEntries;

    private final long[] words;
    private final long mutualEdges;

    private Directions(long[] firstEntries, long[] words) {
        this.firstEntries = firstEntries;
        this.words = words;
        long mutualEntries = 0;
        for (long word : words) {
            mutualEntries += Long.bitCount(word & word >>> 1 & OUT_BITS);
        }
        mutualEdges = mutualEntries / 2;
    }

    /** Tells whether there is an arc between two friends. */
    @FunctionalInterface
    public interface ArcTest {
        boolean hasArc(int from, int to);
    }

    public static Directions of(Adjacency adjacency, ArcTest test) {
        Appender appender = new Appender(adjacency.vertices());
        for (int vertex = 0; vertex < adjacency.vertices(); vertex++) {
            for (int index = 0; index < adjacency.degree(vertex); index++) {
                int friend = adjacency.friendInOrder(vertex, index);
                appender.add(!test.hasArc(vertex, friend) ? IN : test.hasArc(friend, vertex) ? BOTH : OUT);
            }
            appender.endVertex();
        }
        return appender.build();
    }

    public long mutualEdges() {
        return mutualEdges;
    }

    /** The directions within a component, given its vertices in rising order. */
    public Directions select(Adjacency adjacency, int[] members) {
        Appender appender = new Appender(members.length);
        for (int vertex : members) {
            for (int index = 0; index < adjacency.degree(vertex); index++) {
                appender.add(of(vertex, index, adjacency.friendInOrder(vertex, index)));
            }
            appender.endVertex();
        }
        return appender.build();
    }

    /** Of all the friends of a vertex, those whose edge has an arc in this direction. It overwrites the array. */
    public int[] filter(int vertex, int[] friends, int direction) {
        int kept = 0;
        for (int index = 0; index < friends.length; index++) {
            friends[kept] = friends[index];
            kept += (of(vertex, index, friends[index]) & direction) / direction;
        }
        return kept == friends.length ? friends : Arrays.copyOf(friends, kept);
    }

    /** The direction of the edge to the friend at an index of a vertex's list. */
    public int of(int vertex, int index, int friend) {
        if (index >= storedEntries(vertex)) {
            return friend < vertex ? OUT : IN;
        }
        long entry = firstEntries[vertex] + index;
        return (int) (words[(int) (entry / ENTRIES_PER_WORD)] >>> (2 * entry)) & BOTH;
    }

    public int outDegree(Adjacency adjacency, int vertex) {
        return isStored(vertex) ? count(vertex, OUT_BITS) : adjacency.rank(vertex, vertex);
    }

    public int inDegree(Adjacency adjacency, int vertex) {
        int degree = adjacency.degree(vertex);
        return isStored(vertex)
                ? count(vertex, OUT_BITS << 1) + degree - storedEntries(vertex)
                : degree - adjacency.rank(vertex, vertex);
    }

    private boolean isStored(int vertex) {
        return vertex < firstEntries.length - 1;
    }

    private int storedEntries(int vertex) {
        return isStored(vertex) ? (int) (firstEntries[vertex + 1] - firstEntries[vertex]) : 0;
    }

    private int count(int vertex, long mask) {
        int count = 0;
        long end = firstEntries[vertex + 1];
        for (long entry = firstEntries[vertex]; entry < end; entry = (entry | ENTRIES_PER_WORD - 1) + 1) {
            long bits = words[(int) (entry / ENTRIES_PER_WORD)] >>> (2 * entry) & mask;
            count += Long.bitCount(end - entry < ENTRIES_PER_WORD ? bits & ~(-1L << (2 * (end - entry))) : bits);
        }
        return count;
    }

    /** Takes the directions in the order of the vertices and their lists. */
    static final class Appender {
        private final long[] firstEntries;
        private long[] words = new long[1];
        private long entries;
        private int vertices;

        Appender(int vertices) {
            firstEntries = new long[vertices + 1];
        }

        void add(int direction) {
            int word = (int) (entries / ENTRIES_PER_WORD);
            if (word == words.length) {
                words = Arrays.copyOf(words, 2 * word);
            }
            words[word] |= (long) direction << (2 * entries++);
        }

        void endVertex() {
            firstEntries[++vertices] = entries;
        }

        Directions build() {
            return new Directions(firstEntries, Arrays.copyOf(words, (int) (entries / ENTRIES_PER_WORD) + 1));
        }
    }
}
