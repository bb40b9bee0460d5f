package foaf.stats;

import foaf.core.Network;

/**
 * The total of triangles in a small network, in one pass and with little set-up, which is what an ensemble of many
 * small networks needs. It is the forward algorithm (Schank and Wagner 2005) in order of arrival: the total is the sum,
 * over each vertex and each of its older friends, of the older friends that the two have in common.
 *
 * <p>It relies on friend lists being sorted, oldest first. It gives up on a network that is large, or whose order makes
 * the work more than linear in the edges.
 */
final class SmallTriangleCounter {
    /** What {@link #count} gives for a network that is left to {@link TriangleCounter}. */
    static final long NOT_COUNTED = -1;

    private static final int MAX_EDGES = 1 << 16;
    private static final int MAX_WORK_PER_EDGE = 10;
    private static final long LANES = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = LANES << 15;
    private static final int NO_FRIEND = 0x7ffe;

    static long count(Network network) {
        if (network.edges() > MAX_EDGES) {
            return NOT_COUNTED;
        }
        long packed = network.vertices() < NO_FRIEND ? countPacked(network) : NOT_COUNTED;
        return packed == NOT_COUNTED ? countMarked(network) : packed;
    }

    /** For at most four older friends a vertex: each list is four 16-bit lanes of a long, intersected at once. */
    private static long countPacked(Network network) {
        long[] older = new long[network.vertices()];
        long triangles = 0;
        for (int vertex = 0; vertex < older.length; vertex++) {
            int degree = network.degree(vertex);
            long own = LANES * NO_FRIEND;
            for (int i = 0, friend; i < degree && (friend = network.friend(vertex, i)) < vertex; i++) {
                if (i == Long.SIZE / Short.SIZE) {
                    return NOT_COUNTED;
                }
                if (i > 0) {
                    triangles += commonLanes(own, older[friend]);
                }
                own = own << Short.SIZE | friend;
            }
            // A stored list pads with another value than a growing one, so that padding never matches.
            older[vertex] = own + (zeroLanes(own ^ (LANES * NO_FRIEND)) >>> (Short.SIZE - 1));
        }
        return triangles;
    }

    private static int commonLanes(long one, long other) {
        return Long.bitCount(zeroLanes(one ^ other)
                | zeroLanes(one ^ Long.rotateLeft(other, 16))
                | zeroLanes(one ^ Long.rotateLeft(other, 32))
                | zeroLanes(one ^ Long.rotateLeft(other, 48)));
    }

    /** The top bit of each 16-bit lane whose value, below 2^15, is zero. */
    private static long zeroLanes(long lanes) {
        return (TOP_BITS - lanes) & TOP_BITS;
    }

    private static long countMarked(Network network) {
        int vertices = network.vertices();
        int[] starts = new int[vertices + 1];
        int[] older = new int[(int) network.edges()];
        // The youngest vertex so far that each vertex is an older friend of. Vertex 0 is nobody's younger friend.
        int[] markedBy = new int[vertices];
        long budget = MAX_WORK_PER_EDGE * network.edges();
        long triangles = 0;
        int arcs = 0;
        for (int vertex = 1; vertex < vertices && budget >= 0; vertex++) {
            int degree = network.degree(vertex);
            // Friends come oldest first, so a friend's own older friends are marked by the time it is reached.
            for (int i = 0, friend; i < degree && (friend = network.friend(vertex, i)) < vertex; i++) {
                int end = starts[friend + 1];
                budget -= end - starts[friend];
                for (int arc = starts[friend]; arc < end; arc++) {
                    triangles += (vertex - 1 - markedBy[older[arc]]) >>> 31;
                }
                markedBy[friend] = vertex;
                older[arcs++] = friend;
            }
            starts[vertex + 1] = arcs;
        }
        return budget >= 0 ? triangles : NOT_COUNTED;
    }
}
