package foaf.stats;

/**
 * The adjacency matrix as bits, which finds the triangles of a dense network 64 vertices at a time. The credit of an arc
 * is the number of friends that its ends share.
 */
final class BitMatrix {
    private final Orientation orientation;
    private final int words;
    private final long[] bits;

    BitMatrix(Orientation orientation) {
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
    static boolean suits(Orientation orientation) {
        long words = words(orientation);
        return words * orientation.arcs() < 2 * orientation.paths()
                && words * orientation.vertices() <= Math.min(8L * orientation.arcs(), 1 << 26);
    }

    private static int words(Orientation orientation) {
        return (orientation.vertices() + Long.SIZE - 1) / Long.SIZE;
    }

    void credit(int firstVertex, int endVertex, int[] credits) {
        int[] starts = orientation.starts();
        for (int vertex = firstVertex; vertex < endVertex; vertex++) {
            for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
                credits[arc - starts[firstVertex]] =
                        shared(vertex * words, orientation.heads()[arc] * words);
            }
        }
    }

    private int shared(int row, int otherRow) {
        int sum = 0;
        for (int word = 0; word < words; word++) {
            sum += Long.bitCount(bits[row + word] & bits[otherRow + word]);
        }
        return sum;
    }
}
