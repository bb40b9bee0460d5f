package foaf.stats.fit;

import foaf.core.Runner;

/** What all candidates of one fit share. */
record FitSettings(Observation observed, long seed, double effort, double maxStartShare, Runner runner) {
    /** Those of the complete graph on eight vertices. On a tiny network, any share would forbid ordinary values. */
    private static final int ALWAYS_ALLOWED_EDGES = 28;

    /** The bound on the starting graph. There is none if the values that the user gave already exceed it. */
    double maxStartEdges(Candidate candidate) {
        double bound = Math.max(ALWAYS_ALLOWED_EDGES, maxStartShare * observed.edges());
        return maxStartShare == 1 || (double) candidate.leastStartEdges() > bound ? Double.POSITIVE_INFINITY : bound;
    }
}
