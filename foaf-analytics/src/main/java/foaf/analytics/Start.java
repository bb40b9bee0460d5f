package foaf.analytics;

import foaf.analytics.numeric.Special;
import foaf.core.Network;
import foaf.core.TooLargeException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the recursions need to know of the starting graph. Counts are made when first asked for. */
final class Start {
    /** How many list entries a search for cliques of 4 or more may read. */
    private static final long SEARCH_LIMIT = 2_000_000_000L;

    private final Network network;
    private long @Nullable [] trianglesThrough;
    private double[] cliques = {};

    Start(Network network) {
        this.network = network;
    }

    int vertices() {
        return network.vertices();
    }

    double edges() {
        return (double) network.edges();
    }

    int degree(int vertex) {
        return network.degree(vertex);
    }

    IntStream degrees() {
        return IntStream.range(0, vertices()).map(network::degree);
    }

    int minDegree() {
        return degrees().min().orElseThrow();
    }

    long withFriends() {
        return degrees().filter(k -> k > 0).count();
    }

    double wedges() {
        return (double) degrees().mapToLong(k -> k * (k - 1L) / 2).sum();
    }

    double triangles() {
        return (double) Arrays.stream(trianglesThrough()).sum() / 3;
    }

    synchronized long[] trianglesThrough() {
        if (trianglesThrough == null) {
            trianglesThrough = new long[vertices()];
            if (isComplete()) {
                Arrays.fill(trianglesThrough, (vertices() - 1L) * (vertices() - 2L) / 2);
            } else {
                countTriangles(trianglesThrough);
            }
        }
        return trianglesThrough;
    }

    private void countTriangles(long[] through) {
        int[][] later = laterFriends();
        int[] markedBy = new int[vertices()];
        Arrays.fill(markedBy, -1);
        for (int first = 0; first < later.length; first++) {
            for (int friend : later[first]) {
                markedBy[friend] = first;
            }
            for (int second : later[first]) {
                for (int third : later[second]) {
                    if (markedBy[third] == first) {
                        through[first]++;
                        through[second]++;
                        through[third]++;
                    }
                }
            }
        }
    }

    /** The number of complete subgraphs with this many vertices. */
    synchronized double cliques(int size) {
        if (isComplete()) {
            return Special.choose(vertices(), size);
        }
        if (size <= 3) {
            return size == 3 ? triangles() : edges();
        }
        if (size >= cliques.length) {
            double[] counts = new double[size + 1];
            int[][] later = laterFriends();
            long allowance = SEARCH_LIMIT;
            for (int[] friends : later) {
                allowance = extend(later, friends, 2, counts, allowance);
            }
            cliques = counts;
        }
        return cliques[size];
    }

    /** Counts the cliques that the candidates complete, and returns what is left of the allowance. */
    private static long extend(int[][] later, int[] candidates, int size, double[] counts, long allowance) {
        if (allowance < 0) {
            throw new TooLargeException(
                    "the starting graph is too dense to count its cliques of " + (counts.length - 1) + " vertices");
        }
        counts[size] += candidates.length;
        long left = allowance;
        for (int i = 0; i < candidates.length && size + 1 < counts.length; i++) {
            int[] friends = later[candidates[i]];
            left -= candidates.length + friends.length + 16L;
            left = extend(later, common(candidates, friends), size + 1, counts, left);
        }
        return left;
    }

    private static int[] common(int[] one, int[] other) {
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

    /** Each edge once, at its end of lower degree, which keeps the lists of hubs short. */
    private int[][] laterFriends() {
        int[][] later = new int[vertices()][];
        Arrays.setAll(
                later,
                v -> Arrays.stream(network.friends(v))
                        .filter(w -> degree(w) > degree(v) || (degree(w) == degree(v) && w > v))
                        .toArray());
        return later;
    }

    boolean isComplete() {
        return network.edges() == vertices() * (vertices() - 1L) / 2;
    }
}
