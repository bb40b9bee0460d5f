package foaf.core.engine;

import foaf.core.storage.SlotAdjacency;
import java.util.Arrays;

/** A queue of deferred appends to adjacency lists. They are applied together, so that their cache misses overlap. */
final class AppendList {
    private int[] vertices = new int[16];
    private int[] friends = new int[16];
    private int size;

    int size() {
        return size;
    }

    void add(int vertex, int friend) {
        if (size == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * size);
            friends = Arrays.copyOf(friends, 2 * size);
        }
        vertices[size] = vertex;
        friends[size++] = friend;
    }

    void applyTo(SlotAdjacency adjacency, AdjacencyPrefetcher prefetcher) {
        for (int from = 0; from < size; from += AdjacencyPrefetcher.GROUP) {
            int to = prefetcher.loadGroup(vertices, from, size);
            for (int i = from; i < to; i++) {
                adjacency.append(vertices[i], friends[i]);
            }
        }
    }

    void removeFrom(VertexFilter filter) {
        for (int i = 0; i < size; i++) {
            filter.clearAround(vertices[i]);
        }
    }

    void clear() {
        size = 0;
    }
}
