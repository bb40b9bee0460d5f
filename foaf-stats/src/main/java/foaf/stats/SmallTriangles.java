package foaf.stats;

import foaf.core.Network;

/** The triangles of a small grown network in one pass, each counted at its youngest vertex. Ensembles live on this. */
final class SmallTriangles {
    /** What {@link #count} gives for a network that is left to {@link Triangles}. */
    static final long UNSUITED = -1;

    private static final int MAX_EDGES = 1 << 16;
    private static final int MAX_WORK_AN_EDGE = 10;
    private static final long LANES = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = LANES << 15;
    private static final int NO_FRIEND = 0x7ffe;

    private SmallTriangles() {}

    static long count(Network network) {
        if (network.edges() > MAX_EDGES) {
            return UNSUITED;
        }
        long packed = network.vertices() < NO_FRIEND ? countPacked(network) : UNSUITED;
        return packed == UNSUITED ? countMarked(network) : packed;
    }

    /** For at most four older friends a vertex: each list is one long, and two are intersected without a loop. */
    private static long countPacked(Network network) {
        long[] older = new long[network.vertices()];
        long triangles = 0;
        for (int vertex = 0; vertex < older.length; vertex++) {
            int degree = network.degree(vertex);
            long mine = LANES * NO_FRIEND;
            for (int i = 0, friend; i < degree && (friend = network.friend(vertex, i)) < vertex; i++) {
                if (i == Long.SIZE / Short.SIZE) {
                    return UNSUITED;
                }
                if (i > 0) {
                    triangles += shared(mine, older[friend]);
                }
                mine = mine << Short.SIZE | friend;
            }
            // A stored list pads with another value than a growing one, so that padding never matches.
            older[vertex] = mine + (zeroLanes(mine ^ (LANES * NO_FRIEND)) >>> (Short.SIZE - 1));
        }
        return triangles;
    }

    private static int shared(long one, long other) {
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
        long budget = MAX_WORK_AN_EDGE * network.edges();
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
        return budget >= 0 ? triangles : UNSUITED;
    }
}
