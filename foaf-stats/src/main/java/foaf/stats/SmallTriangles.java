package foaf.stats;

import foaf.core.Network;

/** The triangles of a small grown network in one pass, each counted at its youngest vertex. Ensembles live on this. */
final class SmallTriangles {
    /** What {@link #count} gives for a network that is left to {@link Triangles}. */
    static final long UNSUITED = -1;

    private static final int MAX_EDGES = 1 << 16;
    private static final int MAX_WORK_AN_EDGE = 10;

    private SmallTriangles() {}

    static long count(Network network) {
        if (network.edges() > MAX_EDGES) {
            return UNSUITED;
        }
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
