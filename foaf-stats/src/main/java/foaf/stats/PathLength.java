package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;

/**
 * The mean length of a shortest path, over all pairs of different vertices that some path joins. NaN with no such pair.
 * Each source costs one breadth-first search, linear in the edges, and 64 searches share their work.
 *
 * @param standardError the standard error of a sampled mean, or 0 if the mean is exact
 */
public record PathLength(double mean, double standardError, int sources, boolean exact) {
    /** The most vertices for which {@link #of} is exact. */
    public static final int EXACT_VERTICES = 20_000;

    /** Exact up to {@value #EXACT_VERTICES} vertices, and sampled from 512 sources above that. */
    public static PathLength of(Network network, long seed, Runner runner) {
        return from(network, Distances.defaultSources(network), seed, runner);
    }

    /**
     * Sampled from this many sources, or exact if the network has no more vertices than that. Sources are drawn with
     * replacement and in proportion to the vertices that they reach, so the estimate has no bias.
     */
    public static PathLength from(Network network, long sources, long seed, Runner runner) {
        return Distances.from(network, sources, seed, runner).mean();
    }
}
