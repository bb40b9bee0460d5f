package foaf.core.engine;

import foaf.core.storage.SlotAdjacency;

/**
 * Loads parts of a {@link SlotAdjacency} into the processor's cache. Java has no prefetch instruction, so these are real
 * loads. The loops are short and have no branches, which lets the processor wait for many cache misses at once.
 */
final class AdjacencyPrefetcher {
    /** The most lists to load at once. More would push the first out of the cache before they are used. */
    static final int GROUP = 256;

    private final SlotAdjacency adjacency;
    private final long[] locations = new long[GROUP];

    @SuppressWarnings("unused") // Storing the sum of what was loaded stops the compiler from dropping the loads.
    private int sink;

    AdjacencyPrefetcher(SlotAdjacency adjacency) {
        this.adjacency = adjacency;
    }

    /** Loads the slot and the last entry of up to {@link #GROUP} vertices, and returns the index after them. */
    int loadGroup(int[] vertices, int from, int count) {
        int to = Math.min(count, from + GROUP);
        loadSlots(vertices, from, to);
        loadBlocks(vertices, from, to, true);
        return to;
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
            locations[blocks] = adjacency.locate(vertices[i], last ? degree - 1 : SlotAdjacency.HEAD);
            blocks += SlotAdjacency.blockCount(degree);
        }
        int sum = 0;
        for (int i = 0; i < blocks; i++) {
            sum += adjacency.load(locations[i]);
        }
        sink += sum;
    }
}
