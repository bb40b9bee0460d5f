package foaf.analytics;

import foaf.analytics.numeric.SpecialFunctions;
import foaf.core.Network;
import foaf.core.TooLargeException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The graph that growth starts from, with the counts that are the initial values of a rule's {@link Formulas}. The
 * counts are doubles, as expected values are. Safe to share between threads.
 */
public final class StartingGraph {
    // Triangles and cliques are listed as by Chiba and Nishizeki (SIAM J. Comput. 14, 1985): each edge points to its
    // end of higher degree, so each clique is found once, and no vertex has more than sqrt(2E) successors.

    /** How many list entries a search for cliques of 4 or more may read. */
    private static final long SEARCH_LIMIT = 2_000_000_000L;

    private final Network network;
    private long @Nullable [] trianglesByVertex;
    private double[] cliques = {};

    StartingGraph(Network network) {
        this.network = network;
    }

    public Network network() {
        return network;
    }

    public int vertices() {
        return network.vertices();
    }

    public double edges() {
        return (double) network.edges();
    }

    int degree(int vertex) {
        return network.degree(vertex);
    }

    IntStream degrees() {
        return IntStream.range(0, vertices()).map(network::degree);
    }

    public int minDegree() {
        return degrees().min().orElseThrow();
    }

    long nonIsolated() {
        return degrees().filter(k -> k > 0).count();
    }

    /** The paths of two edges: the sum of k(k-1)/2 over the degrees k. */
    public double wedges() {
        return (double) degrees().mapToLong(k -> k * (k - 1L) / 2).sum();
    }

    /** The triangles, which are counted once, when first asked for. */
    public double triangles() {
        return (double) Arrays.stream(trianglesByVertex()).sum() / 3;
    }

    synchronized long[] trianglesByVertex() {
        if (trianglesByVertex == null) {
            trianglesByVertex = new long[vertices()];
            if (isComplete()) {
                Arrays.fill(trianglesByVertex, (vertices() - 1L) * (vertices() - 2L) / 2);
            } else {
                countTriangles(trianglesByVertex);
            }
        }
        return trianglesByVertex;
    }

    private void countTriangles(long[] through) {
        int[][] successors = orientedByDegree();
        int[] markedBy = new int[vertices()];
        Arrays.fill(markedBy, -1);
        for (int first = 0; first < successors.length; first++) {
            for (int friend : successors[first]) {
                markedBy[friend] = first;
            }
            for (int second : successors[first]) {
                for (int third : successors[second]) {
                    if (markedBy[third] == first) {
                        through[first]++;
                        through[second]++;
                        through[third]++;
                    }
                }
            }
        }
    }

    synchronized double cliques(int size) {
        if (isComplete()) {
            return SpecialFunctions.choose(vertices(), size);
        }
        if (size <= 3) {
            return size == 3 ? triangles() : edges();
        }
        if (size >= cliques.length) {
            double[] counts = new double[size + 1];
            int[][] successors = orientedByDegree();
            long budget = SEARCH_LIMIT;
            for (int[] friends : successors) {
                budget = countCliques(successors, friends, 2, counts, budget);
            }
            cliques = counts;
        }
        return cliques[size];
    }

    /** Counts the cliques that the candidates complete, and returns what is left of the budget. */
    private static long countCliques(int[][] successors, int[] candidates, int size, double[] counts, long budget) {
        if (budget < 0) {
            throw new TooLargeException(
                    "the starting graph is too dense to count its cliques of " + (counts.length - 1) + " vertices");
        }
        counts[size] += candidates.length;
        long left = budget;
        for (int i = 0; i < candidates.length && size + 1 < counts.length; i++) {
            int[] friends = successors[candidates[i]];
            left -= candidates.length + friends.length + 16L;
            left = countCliques(successors, intersection(candidates, friends), size + 1, counts, left);
        }
        return left;
    }

    private static int[] intersection(int[] one, int[] other) {
        int[] both = new int[Math.min(one.length, other.length)];
        int found = 0;
        int j = 0;
        for (int vertex : one) {
            while (j < other.length && other[j] < vertex) {
                j++;
            }
            if (j < other.length && other[j] == vertex) {
                both[found++] = vertex;
            }
        }
        return Arrays.copyOf(both, found);
    }

    /** Lists each edge once, at its end of lower degree, which keeps the lists of hubs short. */
    private int[][] orientedByDegree() {
        int[][] successors = new int[vertices()][];
        Arrays.setAll(
                successors,
                v -> Arrays.stream(network.friends(v))
                        .filter(w -> degree(w) > degree(v) || (degree(w) == degree(v) && w > v))
                        .toArray());
        return successors;
    }

    boolean isComplete() {
        return network.edges() == vertices() * (vertices() - 1L) / 2;
    }
}
