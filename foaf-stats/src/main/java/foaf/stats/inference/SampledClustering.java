package foaf.stats.inference;

import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.support.Require;
import java.util.List;

/**
 * Clustering estimated from random wedges, for networks too large or dense to count exactly (Schank and Wagner 2005;
 * Seshadhri, Pinar and Kolda 2013). Each sample is a Bernoulli trial with the true value as its mean, so the estimates
 * have no bias and their Clopper–Pearson intervals are exact. The error falls as 1/√samples whatever the size of the
 * network.
 *
 * @param transitivity from wedges drawn uniformly
 * @param triangles the transitivity times the exact number of wedges, over 3
 * @param averageClustering from one wedge at each of a uniform sample of vertices; a vertex with no wedge counts as 0
 * @param averageClusteringWhereDefined from those of the same vertices that have a wedge
 */
public record SampledClustering(
        Estimate transitivity, Estimate triangles, Estimate averageClustering, Estimate averageClusteringWhereDefined) {
    private static final long MAX_SAMPLES = 10_000_000_000L;
    private static final int SAMPLES_PER_PIECE = 1 << 14;
    /** Wedges are summed over blocks of this many vertices, which keeps the table of sums small. */
    private static final int BLOCK = 16;

    private record WedgeCounts(long closedWedges, long verticesWithWedges, long closedAtVertices) {}

    /** Samples up to 10^10 wedges and as many vertices, with replacement, after one pass over the degrees. */
    public static SampledClustering of(Network network, long samples, long seed, Runner runner) {
        Require.between("the samples", samples, 1, MAX_SAMPLES);
        long[] wedgesBefore = new long[network.vertices() / BLOCK + 2];
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            wedgesBefore[vertex / BLOCK + 1] += wedgesAt(network, vertex);
        }
        for (int block = 1; block < wedgesBefore.length; block++) {
            wedgesBefore[block] += wedgesBefore[block - 1];
        }
        double wedges = (double) wedgesBefore[wedgesBefore.length - 1];
        if (wedges == 0) {
            Estimate zero = new Estimate(0, 0, 0);
            return new SampledClustering(
                    Estimate.UNDEFINED, zero, network.vertices() == 0 ? Estimate.UNDEFINED : zero, Estimate.UNDEFINED);
        }
        List<WedgeCounts> pieces = runner.map((int) ((samples + SAMPLES_PER_PIECE - 1) / SAMPLES_PER_PIECE), piece -> {
            long size = Math.min(SAMPLES_PER_PIECE, samples - piece * SAMPLES_PER_PIECE);
            return sample(network, wedgesBefore, size, Draws.of(seed, piece));
        });
        long closedWedges = pieces.stream().mapToLong(WedgeCounts::closedWedges).sum();
        long withWedges =
                pieces.stream().mapToLong(WedgeCounts::verticesWithWedges).sum();
        long closedAtVertices =
                pieces.stream().mapToLong(WedgeCounts::closedAtVertices).sum();
        Estimate closed = Binomials.clopperPearson(closedWedges, samples);
        return new SampledClustering(
                closed,
                new Estimate(closed.value() * wedges / 3, closed.low() * wedges / 3, closed.high() * wedges / 3),
                Binomials.clopperPearson(closedAtVertices, samples),
                Binomials.clopperPearson(closedAtVertices, withWedges));
    }

    private static WedgeCounts sample(Network network, long[] wedgesBefore, long samples, Draws draws) {
        long closedWedges = 0;
        long verticesWithWedges = 0;
        long closedAtVertices = 0;
        for (long i = 0; i < samples; i++) {
            Runner.checkInterrupt();
            long wedge = draws.nextLong(wedgesBefore[wedgesBefore.length - 1]);
            closedWedges += closes(network, centreOf(network, wedgesBefore, wedge), draws);
            int vertex = draws.nextInt(network.vertices());
            if (network.degree(vertex) >= 2) {
                verticesWithWedges++;
                closedAtVertices += closes(network, vertex, draws);
            }
        }
        return new WedgeCounts(closedWedges, verticesWithWedges, closedAtVertices);
    }

    private static int centreOf(Network network, long[] wedgesBefore, long wedge) {
        int block = 0;
        for (int after = wedgesBefore.length - 1; after - block > 1; ) {
            int middle = (block + after) >>> 1;
            if (wedgesBefore[middle] <= wedge) {
                block = middle;
            } else {
                after = middle;
            }
        }
        int vertex = block * BLOCK;
        for (long left = wedge - wedgesBefore[block]; left >= wedgesAt(network, vertex); vertex++) {
            left -= wedgesAt(network, vertex);
        }
        return vertex;
    }

    /** 1 if a uniform wedge at this vertex is closed, and 0 if it is open. */
    private static int closes(Network network, int vertex, Draws draws) {
        int degree = network.degree(vertex);
        int first = draws.nextInt(degree);
        int second = (first + 1 + draws.nextInt(degree - 1)) % degree;
        return network.areFriends(network.friend(vertex, first), network.friend(vertex, second)) ? 1 : 0;
    }

    private static long wedgesAt(Network network, int vertex) {
        long degree = network.degree(vertex);
        return degree * (degree - 1) / 2;
    }
}
