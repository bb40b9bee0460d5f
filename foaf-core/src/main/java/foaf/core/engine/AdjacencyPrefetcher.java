package foaf.core.engine;

import foaf.core.storage.Adjacency;

/**
 * Loads parts of an {@link Adjacency} into the cache. Java has no prefetch instruction, so these are real loads, in loops
 * kept so short and free of branches that many misses are under way at once.
 */
final class AdjacencyPrefetcher {
    private final Adjacency adjacency;
    private final long[] locations;

    @SuppressWarnings("unused") // Storing the sum of what was loaded stops the compiler from dropping the loads.
    private int sink;

    AdjacencyPrefetcher(Adjacency adjacency, int maxVertices) {
        this.adjacency = adjacency;
        locations = new long[maxVertices];
    }

    void loadSlots(int[] vertices, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += adjacency.degree(vertices[i]);
        }
        sink += sum;
    }

    /** Loads one entry of each list that has outgrown its slot: the last, or the first past the slot. */
    void loadBlocks(int[] vertices, int from, int to, boolean last) {
        int blocks = 0;
        for (int i = from; i < to; i++) {
            int degree = adjacency.degree(vertices[i]);
            locations[blocks] = adjacency.locate(vertices[i], last ? degree - 1 : Adjacency.HEAD);
            blocks += Adjacency.blockCount(degree);
        }
        int sum = 0;
        for (int i = 0; i < blocks; i++) {
            sum += adjacency.load(locations[i]);
        }
        sink += sum;
    }
}
