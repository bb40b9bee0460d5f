package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import java.util.Arrays;

/**
 * Every edge once, as an arc, with no cycle among the arcs. Each triangle then has one vertex with arcs to the other
 * two.
 *
 * <p>Arcs point to the older vertex where that is cheap, as it is in a sparse grown network. Otherwise they point to
 * the vertex of higher degree, which leaves no vertex more than √(2m) arcs (Chiba and Nishizeki 1985).
 *
 * @param starts the arcs of vertex v are those from {@code starts[v]} up to {@code starts[v + 1]}
 * @param heads the vertex that each arc points to, rising within the arcs of one vertex
 * @param paths the number of paths of two arcs, which is the work of counting triangles
 */
record Orientation(int[] starts, int[] heads, long paths) {
    private static final int MAX_EDGES = Integer.MAX_VALUE - 16;
    /** Up to this many paths an edge, orienting by degree costs more than it could save. */
    private static final int MAX_PATHS_PER_EDGE = 10;

    static Orientation of(Network network) {
        if (network.edges() > MAX_EDGES) {
            throw new TooLargeException("triangles can be counted in up to " + MAX_EDGES + " edges, not "
                    + network.edges() + "; estimate the clustering by sampling instead");
        }
        int[] starts = new int[network.vertices() + 1];
        // The spare entry takes the writes of arcs that are not kept.
        int[] heads = new int[(int) network.edges() + 1];
        long budget = MAX_PATHS_PER_EDGE * network.edges();
        long paths = orientByAge(network, starts, heads, budget);
        return new Orientation(starts, heads, paths <= budget ? paths : orientByDegree(network, starts, heads));
    }

    /** Returns the number of paths, or gives up as soon as that is past a budget. */
    private static long orientByAge(Network network, int[] starts, int[] heads, long budget) {
        long paths = 0;
        int arcs = 0;
        for (int vertex = 0; vertex < starts.length - 1 && paths <= budget; vertex++) {
            int degree = network.degree(vertex);
            int older = 0;
            for (int friend; older < degree && (friend = network.friend(vertex, older)) < vertex; older++) {
                heads[arcs++] = friend;
            }
            starts[vertex + 1] = arcs;
            paths += (long) older * (degree - older);
        }
        return paths;
    }

    private static long orientByDegree(Network network, int[] starts, int[] heads) {
        int[] degrees = DegreeSequence.sequence(network);
        int[] friends = new int[0];
        int[] upward = new int[0];
        long paths = 0;
        int arcs = 0;
        for (int vertex = 0; vertex < degrees.length; vertex++) {
            int degree = degrees[vertex];
            if (degree > friends.length) {
                friends = new int[degree + degree / 2];
                upward = new int[friends.length];
            }
            network.copyFriends(vertex, friends, 0);
            // No branch or address depends on these loads, so that their misses overlap.
            for (int i = 0; i < degree; i++) {
                int olderWinsTie = (friends[i] - vertex) >>> 31;
                upward[i] = (degree - degrees[friends[i]] - olderWinsTie) >>> 31;
            }
            for (int i = 0; i < degree; i++) {
                heads[arcs] = friends[i];
                arcs += upward[i];
            }
            starts[vertex + 1] = arcs;
            int out = arcs - starts[vertex];
            paths += (long) out * (degree - out);
        }
        return paths;
    }

    /** The fraction of the edges that lie in each number of triangles. */
    double[] sharedPartners() {
        int[] triangles = new int[arcs()];
        int[] arcTo = new int[vertices()];
        Arrays.fill(arcTo, -1);
        for (int vertex = 0; vertex < vertices(); vertex++) {
            Runner.checkInterrupt();
            for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
                arcTo[heads[arc]] = arc;
            }
            for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
                for (int onward = starts[heads[arc]]; onward < starts[heads[arc] + 1]; onward++) {
                    // The arcs of earlier vertices have lower numbers, so none needs clearing.
                    if (arcTo[heads[onward]] >= starts[vertex]) {
                        triangles[arc]++;
                        triangles[onward]++;
                        triangles[arcTo[heads[onward]]]++;
                    }
                }
            }
        }
        return Histogram.of(Arrays.stream(triangles).asLongStream().toArray()).shares();
    }

    int vertices() {
        return starts.length - 1;
    }

    int arcs() {
        return heads.length - 1;
    }

    /** The first vertex whose arcs start at or after a position, or the number of vertices if there is none. */
    int firstVertexFrom(long arc) {
        int low = 0;
        int high = vertices();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (starts[middle] < arc) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
