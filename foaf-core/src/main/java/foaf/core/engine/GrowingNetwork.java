package foaf.core.engine;

import foaf.core.Network;
import foaf.core.storage.Adjacency;
import foaf.core.storage.PagedIntList;
import org.jspecify.annotations.Nullable;

/**
 * A network under growth, with a write buffer that batches the random writes of many steps so that their cache misses
 * overlap.
 *
 * <p>A newcomer's own list is written at once. The appends to its friends' lists wait in the buffer, and a Bloom filter
 * with one hash function, the vertex modulo 65,536, marks the lists that are incomplete.
 *
 * <p>Invariant: a vertex with a pending append has its bit set. {@link #degree} flushes the buffer when it finds the
 * bit, and a step reads a degree before it reads a list, so no rule can see an incomplete one.
 */
final class GrowingNetwork {
    private static final int BUFFER_SIZE = 256;
    private static final int FILTER_WORDS = 1 << 10;

    private final Adjacency adjacency;
    private final int[] pendingVertex;
    private final int[] pendingFriend;
    private final long[] filter;
    private final AdjacencyPrefetcher prefetcher;
    private int pending;
    private @Nullable PagedIntList edgeEnds;

    GrowingNetwork(Network start, int capacity, boolean buffered) {
        adjacency = new Adjacency(capacity);
        for (int vertex = 0; vertex < start.vertices(); vertex++) {
            int[] friends = start.friends(vertex);
            adjacency.addVertex(friends, 0, friends.length);
        }
        adjacency.addToEdgeCount(start.edges());
        pendingVertex = new int[buffered ? BUFFER_SIZE : 0];
        pendingFriend = new int[buffered ? BUFFER_SIZE : 0];
        prefetcher = new AdjacencyPrefetcher(adjacency, buffered ? BUFFER_SIZE : 0);
        filter = new long[buffered ? FILTER_WORDS : 0];
    }

    /** The lists as they stand. They lack the pending appends, unless {@link #flush} was just called. */
    Adjacency adjacency() {
        return adjacency;
    }

    /** The true degree. After this call the vertex's list in {@link #adjacency} is whole. */
    int degree(int vertex) {
        if (pending > 0 && (filter[(vertex >>> 6) & (FILTER_WORDS - 1)] & 1L << vertex) != 0) {
            flush();
        }
        return adjacency.degree(vertex);
    }

    /** Adds a newcomer with sorted, distinct links. */
    void add(int[] links, int count, boolean defer) {
        int newcomer = adjacency.vertices();
        adjacency.addVertex(links, 0, count);
        adjacency.addToEdgeCount(count);
        if (defer) {
            for (int i = 0; i < count; i++) {
                enqueue(links[i], newcomer);
            }
        } else {
            for (int i = 0; i < count; i++) {
                adjacency.append(links[i], newcomer);
            }
        }
        PagedIntList ends = edgeEnds;
        if (ends != null) {
            for (int i = 0; i < count; i++) {
                ends.addPair(links[i], newcomer);
            }
        }
    }

    private void enqueue(int vertex, int newcomer) {
        if (pending == BUFFER_SIZE) {
            flush();
        }
        filter[(vertex >>> 6) & (FILTER_WORDS - 1)] |= 1L << vertex;
        pendingVertex[pending] = vertex;
        pendingFriend[pending++] = newcomer;
    }

    /** Applies the pending appends, in the order they were made. */
    void flush() {
        int count = pending;
        prefetcher.loadSlots(pendingVertex, count);
        prefetcher.loadBlocks(pendingVertex, count, true);
        for (int i = 0; i < count; i++) {
            int vertex = pendingVertex[i];
            filter[(vertex >>> 6) & (FILTER_WORDS - 1)] = 0;
            adjacency.append(vertex, pendingFriend[i]);
        }
        pending = 0;
    }

    /**
     * Both ends of every edge, ordered by the higher end and then the lower. A vertex occurs once for each of its
     * edges, so a uniform entry is a vertex chosen by degree (Batagelj and Brandes 2005). Made on first use, from the
     * older friends of each vertex, which are never pending.
     */
    PagedIntList edgeEnds() {
        PagedIntList ends = edgeEnds;
        if (ends == null) {
            ends = new PagedIntList();
            for (int younger = 0; younger < adjacency.vertices(); younger++) {
                for (int i = 0; i < adjacency.degree(younger) && adjacency.friend(younger, i) < younger; i++) {
                    ends.addPair(adjacency.friend(younger, i), younger);
                }
            }
            edgeEnds = ends;
        }
        return ends;
    }
}
