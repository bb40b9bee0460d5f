package foaf.core.engine;

import foaf.core.Network;
import foaf.core.storage.Adjacency;
import foaf.core.storage.PagedIntList;
import org.jspecify.annotations.Nullable;

/**
 * A network under growth, which puts off the random writes of many steps so that their cache misses overlap.
 *
 * <p>A newcomer's own list is written at once. Adding it to its friends' lists waits in a queue, and a small filter
 * remembers who is waiting. A read of a vertex that may be waiting applies the queue first, so no rule can tell.
 */
final class GrowingNetwork {
    private static final int QUEUE = 256;
    private static final int FILTER_WORDS = 1 << 10;

    private final Adjacency adjacency;
    private final int[] waitingVertex;
    private final int[] waitingFriend;
    private final long[] filter;
    private final AdjacencyPrefetcher prefetcher;
    private int waiting;
    private @Nullable PagedIntList edgeEnds;

    GrowingNetwork(Network start, int capacity, boolean defers) {
        adjacency = new Adjacency(capacity);
        for (int vertex = 0; vertex < start.vertices(); vertex++) {
            int[] friends = start.friends(vertex);
            adjacency.addVertex(friends, 0, friends.length);
        }
        adjacency.countEdges(start.edges());
        waitingVertex = new int[defers ? QUEUE : 0];
        waitingFriend = new int[defers ? QUEUE : 0];
        prefetcher = new AdjacencyPrefetcher(adjacency, defers ? QUEUE : 0);
        filter = new long[defers ? FILTER_WORDS : 0];
    }

    /** The lists as they stand. They lack what is waiting, unless {@link #settle} was just called. */
    Adjacency adjacency() {
        return adjacency;
    }

    /** The true degree. After this call the vertex's list in {@link #adjacency} is whole. */
    int degree(int vertex) {
        if (waiting > 0 && (filter[(vertex >>> 6) & (FILTER_WORDS - 1)] & 1L << vertex) != 0) {
            settle();
        }
        return adjacency.degree(vertex);
    }

    /** Adds a newcomer with sorted, distinct links. */
    void add(int[] links, int count, boolean defer) {
        int newcomer = adjacency.vertices();
        adjacency.addVertex(links, 0, count);
        adjacency.countEdges(count);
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
        if (waiting == QUEUE) {
            settle();
        }
        filter[(vertex >>> 6) & (FILTER_WORDS - 1)] |= 1L << vertex;
        waitingVertex[waiting] = vertex;
        waitingFriend[waiting++] = newcomer;
    }

    /** Applies the queue. */
    void settle() {
        int count = waiting;
        prefetcher.slots(waitingVertex, count);
        prefetcher.blocks(waitingVertex, count, true);
        for (int i = 0; i < count; i++) {
            int vertex = waitingVertex[i];
            filter[(vertex >>> 6) & (FILTER_WORDS - 1)] = 0;
            adjacency.append(vertex, waitingFriend[i]);
        }
        waiting = 0;
    }

    /** Both ends of every edge in order of birth, so that a uniform entry is a vertex by degree. Made on first use. */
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
