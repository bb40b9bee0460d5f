package foaf.core.engine;

import foaf.core.storage.Adjacency;

/**
 * Loads parts of an {@link Adjacency} into the cache. Java has no prefetch instruction, so these are real loads, in loops
 * kept so short and free of branches that many misses are under way at once.
 */
final class AdjacencyPrefetcher {
    private final Adjacency adjacency;
    private long[] locations = {};

    @SuppressWarnings("unused") // Storing the sum of what was loaded stops the compiler from dropping the loads.
    private int sink;

    AdjacencyPrefetcher(Adjacency adjacency) {
        this.adjacency = adjacency;
    }

    void loadSlots(int[] vertices, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += adjacency.degree(vertices[i]);
        }
        sink += sum;
    }

    /** Loads one entry of each list that has outgrown its slot: the last, or the first past the slot. */
    void loadBlocks(int[] vertices, int count, boolean last) {
        if (count > locations.length) {
            locations = new long[2 * count];
        }
        int blocks = 0;
        for (int i = 0; i < count; i++) {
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
