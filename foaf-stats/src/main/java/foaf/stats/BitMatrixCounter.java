package foaf.stats;

import foaf.core.Runner;

/**
 * Counts the triangles of a dense network on its adjacency matrix, held as bits: the edge iterator algorithm with bit
 * sets. The count on an arc u → v is the number of common friends, popcount(row u AND row v), so that each triangle is
 * counted on all three of its arcs. The work is mn/64 word operations.
 */
final class BitMatrixCounter {
    private final Orientation orientation;
    private final int words;
    private final long[] bits;

    BitMatrixCounter(Orientation orientation) {
        this.orientation = orientation;
        words = words(orientation);
        bits = new long[words * orientation.vertices()];
        int[] starts = orientation.starts();
        for (int vertex = 0; vertex < orientation.vertices(); vertex++) {
            for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
                int friend = orientation.heads()[arc];
                bits[vertex * words + (friend >>> 6)] |= 1L << friend;
                bits[friend * words + (vertex >>> 6)] |= 1L << vertex;
            }
        }
    }

    /** Whether comparing rows is less work than following paths, and the matrix takes at most 64 bytes an edge. */
    static boolean isFaster(Orientation orientation) {
        long words = words(orientation);
        return words * orientation.arcs() < 2 * orientation.paths()
                && words * orientation.vertices() <= Math.min(8L * orientation.arcs(), 1 << 26);
    }

    private static int words(Orientation orientation) {
        return (orientation.vertices() + Long.SIZE - 1) / Long.SIZE;
    }

    void countOnArcs(int firstVertex, int endVertex, int[] arcCounts) {
        int[] starts = orientation.starts();
        for (int vertex = firstVertex; vertex < endVertex; vertex++) {
            Runner.checkInterrupt();
            for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
                arcCounts[arc - starts[firstVertex]] =
                        common(vertex * words, orientation.heads()[arc] * words);
            }
        }
    }

    private int common(int row, int otherRow) {
        int sum = 0;
        for (int word = 0; word < words; word++) {
            sum += Long.bitCount(bits[row + word] & bits[otherRow + word]);
        }
        return sum;
    }
}
