package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Multi-source breadth-first search (Then and others 2014): up to 64 searches at once, each with one bit of a word at
 * every vertex. The searches advance a level at a time, so a search's bit reaches a vertex exactly once, in the round
 * that equals its distance. Searches that reach a vertex in the same round share the pass over its friends.
 */
final class MultiSourceBfs {
    private static final int BYTES_PER_VERTEX = 40;

    private final Network network;
    /** For each vertex, the searches that have reached it, and beside that those arriving in this round. */
    private final long[] marks;

    private final int[] frontier;
    private final long[] frontierSearches;
    private final int[] nextFrontier;
    private int[] friends = new int[0];
    private int nextSize;

    private MultiSourceBfs(Network network) {
        this.network = network;
        marks = new long[2 * network.vertices()];
        frontier = new int[network.vertices()];
        frontierSearches = new long[network.vertices()];
        nextFrontier = new int[network.vertices() + 1];
    }

    /**
     * What some searches found.
     *
     * @param sums for each source, the sum of its distances to all the vertices that it reaches
     * @param byDistance the number of vertices at each distance, summed over the sources with their weights
     */
    record Reach(long[] sums, double[] byDistance) {}

    static Reach search(Network network, int[] sources, double[] weights, Runner runner) {
        LongBuffer sums = LongBuffer.allocate(sources.length);
        double[] byDistance = new double[network.vertices()];
        runner.<Reach>run(
                (sources.length + Long.SIZE - 1L) / Long.SIZE,
                (long) BYTES_PER_VERTEX * network.vertices(),
                batch -> {
                    int from = (int) batch * Long.SIZE;
                    int to = Math.min(sources.length, from + Long.SIZE);
                    return new MultiSourceBfs(network)
                            .run(Arrays.copyOfRange(sources, from, to), Arrays.copyOfRange(weights, from, to));
                },
                reach -> {
                    sums.put(reach.sums);
                    for (int distance = 0; distance < reach.byDistance.length; distance++) {
                        byDistance[distance] += reach.byDistance[distance];
                    }
                });
        return new Reach(
                sums.array(),
                Arrays.stream(byDistance).takeWhile(weight -> weight > 0).toArray());
    }

    private Reach run(int[] sources, double[] weights) {
        for (int i = 0; i < sources.length; i++) {
            visit(sources[i], 1L << i);
        }
        long[] sums = new long[sources.length];
        DoubleStream.Builder byDistance = DoubleStream.builder();
        for (int distance = 0; nextSize > 0; distance++) {
            int[] reached = new int[sources.length];
            int size = nextSize;
            nextSize = 0;
            for (int i = 0; i < size; i++) {
                int vertex = nextFrontier[i];
                long searches = marks[2 * vertex + 1];
                marks[2 * vertex + 1] = 0;
                frontier[i] = vertex;
                frontierSearches[i] = searches;
                for (long left = searches; left != 0; left &= left - 1) {
                    reached[Long.numberOfTrailingZeros(left)]++;
                }
            }
            double weight = 0;
            for (int i = 0; i < sources.length; i++) {
                sums[i] += (long) distance * reached[i];
                weight += weights[i] * reached[i];
            }
            byDistance.add(weight);
            for (int i = 0; i < size; i++) {
                Runner.checkInterrupt();
                visitFriends(frontier[i], frontierSearches[i]);
            }
        }
        return new Reach(sums, byDistance.build().toArray());
    }

    private void visitFriends(int vertex, long searches) {
        if (network.degree(vertex) > friends.length) {
            friends = new int[2 * network.degree(vertex)];
        }
        int degree = network.copyFriends(vertex, friends, 0);
        for (int i = 0; i < degree; i++) {
            visit(friends[i], searches);
        }
    }

    /** Without branches, which could not be predicted and would stop cache misses from overlapping. */
    private void visit(int vertex, long searches) {
        long unseen = searches & ~marks[2 * vertex];
        long before = marks[2 * vertex + 1];
        marks[2 * vertex] |= unseen;
        marks[2 * vertex + 1] = before | unseen;
        nextFrontier[nextSize] = vertex;
        nextSize += (int) (((unseen | -unseen) & ~(before | -before)) >>> 63);
    }
}
