package foaf.core.engine;

import foaf.core.storage.Adjacency;
import java.util.Arrays;

/**
 * Appends to adjacency lists that are put off, and then made together so that their cache misses overlap.
 *
 * <p>The entries are split by vertex into parts, which different threads can apply at once. They are also chained in a
 * hash table, so that one vertex's list can be completed early, and so that {@link #contains} tells which vertices have
 * changed since the buffer was last empty.
 */
final class WriteBuffer {
    private static final int GROUP = 256;
    private static final int BUCKETS_PER_ENTRY = 4;
    private static final int LEAST_BUCKETS = 1 << 12;
    /** Sixteen consecutive vertices go to one part, so that two threads seldom write to one cache line. */
    private static final int PART_SHIFT = 4;

    /** Entry 0 is never used, so that 0 can end a chain. */
    private static final int NONE = 0;

    private static final int APPLIED = -1;

    private final Adjacency adjacency;
    private final Adjacency[] writers;
    private final AdjacencyPrefetcher[] prefetchers;
    private final int partSize;
    private final int[] partEnd;
    private final int[] vertices;
    private final int[] friends;
    private final int[] previous;
    private final int[] latest;
    private int[] found = new int[16];
    private long flushes;

    /** A small buffer for one thread. */
    WriteBuffer(Adjacency adjacency) {
        this(adjacency, 1, GROUP);
    }

    /** Both numbers are powers of two. */
    WriteBuffer(Adjacency adjacency, int parts, int partSize) {
        this.adjacency = adjacency;
        this.partSize = partSize;
        writers = new Adjacency[parts];
        prefetchers = new AdjacencyPrefetcher[parts];
        partEnd = new int[parts];
        for (int part = 0; part < parts; part++) {
            writers[part] = parts == 1 ? adjacency : adjacency.newAppender();
            prefetchers[part] = new AdjacencyPrefetcher(adjacency, GROUP);
        }
        vertices = new int[parts * partSize];
        friends = new int[parts * partSize];
        previous = new int[parts * partSize];
        latest = new int[Math.max(LEAST_BUCKETS, BUCKETS_PER_ENTRY * vertices.length)];
        clear();
    }

    int parts() {
        return partEnd.length;
    }

    int capacity() {
        return vertices.length;
    }

    /** How often the buffer has been emptied, and so has forgotten what changed. */
    long flushes() {
        return flushes;
    }

    /** Puts off an append. A full part flushes the buffer. */
    void add(int vertex, int friend) {
        int part = vertex >>> PART_SHIFT & partEnd.length - 1;
        int entry = partEnd[part]++;
        int bucket = vertex & latest.length - 1;
        vertices[entry] = vertex;
        friends[entry] = friend;
        previous[entry] = latest[bucket];
        latest[bucket] = entry;
        if ((entry + 1 & partSize - 1) == 0) {
            flush();
        }
    }

    boolean contains(int vertex) {
        for (int entry = latest[vertex & latest.length - 1]; entry != NONE; entry = previous[entry]) {
            if (vertices[entry] == vertex) {
                return true;
            }
        }
        return false;
    }

    /** Makes the appends of one vertex now. */
    void complete(int vertex) {
        int count = 0;
        for (int entry = latest[vertex & latest.length - 1]; entry != NONE; entry = previous[entry]) {
            if (vertices[entry] == vertex) {
                if (friends[entry] == APPLIED) {
                    break;
                }
                if (count == found.length) {
                    found = Arrays.copyOf(found, 2 * count);
                }
                found[count++] = friends[entry];
                friends[entry] = APPLIED;
            }
        }
        while (count > 0) {
            adjacency.append(vertex, found[--count]);
        }
    }

    void flush() {
        for (int part = 0; part < parts(); part++) {
            apply(part);
        }
        clear();
    }

    /** Makes the appends of one part, in order. Once all parts are applied, {@link #clear} must follow. */
    void apply(int part) {
        for (int from = part * partSize + 1; from < partEnd[part]; from += GROUP) {
            int to = Math.min(from + GROUP, partEnd[part]);
            prefetchers[part].loadSlots(vertices, from, to);
            prefetchers[part].loadBlocks(vertices, from, to, true);
            append(writers[part], from, to);
        }
    }

    private void append(Adjacency writer, int from, int to) {
        for (int entry = from; entry < to; entry++) {
            if (friends[entry] != APPLIED) {
                writer.append(vertices[entry], friends[entry]);
            }
        }
    }

    void clear() {
        for (int part = 0; part < parts(); part++) {
            partEnd[part] = part * partSize + 1;
        }
        Arrays.fill(latest, NONE);
        flushes++;
    }
}
