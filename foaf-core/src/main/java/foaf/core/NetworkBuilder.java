package foaf.core;

import java.util.Arrays;

/**
 * Collects edges in any order and makes the simple undirected graph of them: loops are dropped and repeats are merged,
 * and both are counted. It needs 16 bytes an edge on top of the network. Not safe for use from several threads.
 */
public final class NetworkBuilder {
    /** The most edges that can be added, repeats included. */
    public static final int MAX_EDGES = 1_000_000_000;

    private final IntPages ends = new IntPages();
    private int vertices;
    private int added;
    private long loops;
    private long duplicates;

    public NetworkBuilder() {}

    /** Makes sure that the vertices 0 to {@code count - 1} exist. Nothing is allocated before {@link #build}. */
    public NetworkBuilder ensureVertices(long count) {
        if (count < 0) {
            throw new BadInputException("a network cannot have " + count + " vertices");
        }
        if (count > Network.MAX_VERTICES) {
            throw new TooLargeException(count + " vertices are past the limit of " + Network.MAX_VERTICES);
        }
        vertices = Math.max(vertices, (int) count);
        return this;
    }

    /** Adds an edge, and every vertex up to its higher end. */
    public NetworkBuilder addEdge(int one, int other) {
        if ((one | other) < 0) {
            throw new BadInputException("vertices are numbered from 0, so there is no edge " + one + " " + other);
        }
        if (Math.max(one, other) >= vertices) {
            ensureVertices(Math.max(one, other) + 1L);
        }
        if (one == other) {
            loops++;
        } else if (added == MAX_EDGES) {
            throw new TooLargeException("the edges are past the limit of " + MAX_EDGES);
        } else {
            added++;
            ends.addPair(one, other);
        }
        return this;
    }

    /** The number of loops that were added, and dropped. */
    public long loopsDropped() {
        return loops;
    }

    /** The number of edges that the last {@link #build} found to repeat an earlier one, in either direction. */
    public long duplicatesMerged() {
        return duplicates;
    }

    /** The network of all that was added. Linear time, apart from sorting each friend list. */
    public Network build() {
        try {
            return assemble();
        } catch (OutOfMemoryError e) {
            throw Memory.exhausted("a network of " + vertices + " vertices and " + added + " edges");
        }
    }

    private Network assemble() {
        long size = ends.size();
        int[] next = new int[vertices + 1];
        for (long i = 0; i < size; i++) {
            next[ends.get(i) + 1]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            next[vertex + 1] += next[vertex];
        }
        int[] friends = new int[(int) size];
        for (long i = 0; i < size; i += 2) {
            int one = ends.get(i);
            int other = ends.get(i + 1);
            friends[next[one]++] = other;
            friends[next[other]++] = one;
        }
        Adjacency adjacency = new Adjacency(vertices);
        long kept = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int from = vertex == 0 ? 0 : next[vertex - 1];
            int degree = sortDistinct(friends, from, next[vertex]);
            adjacency.addVertex(friends, from, degree);
            kept += degree;
        }
        adjacency.countEdges(kept / 2);
        duplicates = added - kept / 2;
        return new Network(adjacency, null);
    }

    /** Sorts a range, moves its distinct values to the front, and returns how many there are. */
    static int sortDistinct(int[] values, int from, int to) {
        int rising = from + 1;
        while (rising < to && values[rising - 1] < values[rising]) {
            rising++;
        }
        if (rising >= to) {
            return to - from;
        }
        Arrays.sort(values, from, to);
        int end = from + 1;
        for (int i = from + 1; i < to; i++) {
            if (values[i] != values[end - 1]) {
                values[end++] = values[i];
            }
        }
        return end - from;
    }
}
