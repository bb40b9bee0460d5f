package foaf.stats;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;

/**
 * The mean length of a shortest path, over all pairs of different vertices that some path joins. NaN with no such pair.
 * Each source costs one breadth-first search, linear in the edges, and 64 searches share their work.
 *
 * @param standardError the standard error of a sampled mean, or 0 if the mean is exact
 * @param sources how many vertices were searched from
 * @param exact whether every vertex was a source
 */
public record PathLength(double mean, double standardError, int sources, boolean exact) {
    /** The most vertices for which {@link #of} is exact. */
    public static final int EXACT_VERTICES = 20_000;

    private static final int DEFAULT_SOURCES = 512;

    /** Exact up to {@value #EXACT_VERTICES} vertices, and sampled from 512 sources above that. */
    public static PathLength of(Network network, long seed, Runner runner) {
        return from(network, network.vertices() <= EXACT_VERTICES ? EXACT_VERTICES : DEFAULT_SOURCES, seed, runner);
    }

    /**
     * Sampled from this many sources, or exact if the network has no more vertices than that. Sources are drawn with
     * replacement and in proportion to the vertices that they reach, so the estimate has no bias.
     *
     * @throws BadInputException with fewer than 2 sources
     */
    public static PathLength from(Network network, long sources, long seed, Runner runner) {
        if (sources < 2) {
            throw new BadInputException("a mean path length needs at least 2 sources, not " + sources);
        }
        int[] reachable = new Components(network).reachableCounts();
        long pairs = Arrays.stream(reachable).asLongStream().sum();
        if (pairs == 0) {
            return new PathLength(Double.NaN, 0, network.vertices(), true);
        }
        if (sources >= network.vertices()) {
            int[] all = new int[network.vertices()];
            Arrays.setAll(all, vertex -> vertex);
            double total = 0;
            for (long sum : MultiSourceBfs.distanceSums(network, all, runner)) {
                total += (double) sum;
            }
            return new PathLength(total / (double) pairs, 0, all.length, true);
        }
        int[] drawn = draw((int) sources, reachable, pairs, Draws.of(seed, 0));
        long[] sums = MultiSourceBfs.distanceSums(network, drawn, runner);
        Accumulator means = new Accumulator();
        for (int i = 0; i < drawn.length; i++) {
            means.add((double) sums[i] / reachable[drawn[i]]);
        }
        return new PathLength(means.mean(), means.se(), drawn.length, false);
    }

    private static int[] draw(int count, int[] weights, long total, Draws draws) {
        long[] points = new long[count];
        Arrays.setAll(points, i -> draws.nextLong(total));
        Arrays.sort(points);
        int[] drawn = new int[count];
        long cumulative = 0;
        for (int i = 0, vertex = 0; i < count; i++) {
            while (cumulative + weights[vertex] <= points[i]) {
                cumulative += weights[vertex++];
            }
            drawn[i] = vertex;
        }
        return drawn;
    }
}
