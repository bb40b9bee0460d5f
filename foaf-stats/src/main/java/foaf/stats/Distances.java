package foaf.stats;

import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.support.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean distance of the pairs of vertices that some path joins, and the fraction of them at each distance. */
record Distances(PathLength mean, double[] fractions) {
    private static final int DEFAULT_SOURCES = 512;

    static long defaultSources(Network network) {
        return network.vertices() <= PathLength.EXACT_VERTICES ? PathLength.EXACT_VERTICES : DEFAULT_SOURCES;
    }

    static Distances from(Network network, long sources, long seed, Runner runner) {
        Require.that(sources >= 2, "a mean path length needs at least 2 sources, not " + sources);
        int[] reachable = new Components(network).reachableCounts();
        long pairs = Arrays.stream(reachable).asLongStream().sum();
        if (pairs == 0) {
            return new Distances(new PathLength(Double.NaN, 0, network.vertices(), true), new double[0]);
        }
        boolean exact = sources >= network.vertices();
        int[] searched = exact
                ? IntStream.range(0, network.vertices()).toArray()
                : draw((int) sources, reachable, pairs, Draws.of(seed, 0));
        double[] weights = Arrays.stream(searched)
                .mapToDouble(source -> exact ? 1 : 1.0 / reachable[source])
                .toArray();
        MultiSourceBfs.Reach reach = MultiSourceBfs.search(network, searched, weights, runner);
        Accumulator means = new Accumulator();
        double total = 0;
        for (int i = 0; i < searched.length; i++) {
            total += (double) reach.sums()[i];
            means.add((double) reach.sums()[i] / reachable[searched[i]]);
        }
        double[] fractions = reach.byDistance();
        Arrays.setAll(
                fractions, distance -> distance == 0 ? 0 : fractions[distance] / (double) (exact ? pairs : sources));
        return new Distances(
                new PathLength(
                        exact ? total / (double) pairs : means.mean(), exact ? 0 : means.se(), searched.length, exact),
                fractions);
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
