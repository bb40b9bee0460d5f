package foaf.stats.fit;

import foaf.core.Count;
import foaf.core.Parameter;
import java.util.Map;

/**
 * The work that one candidate may take. Work is counted from the sizes of the simulated networks, in units of roughly a
 * nanosecond, and never read from a clock, so that a result does not depend on the machine.
 */
final class Budget {
    private static final double BASE = 1e10;
    private static final int FEWEST_RUNS = 150;
    private static final int MOST_RUNS = 4000;
    private static final double PER_VERTEX = 80;
    private static final double PER_EDGE = 90;
    private static final double PER_TRIANGLE = 4;
    private static final double PER_VISIT = 8;
    private static final double MOST_REPEATS = 128;

    private final Candidate candidate;
    private final Summary observed;
    private final double total;
    private final double leastCharge;
    private double spent;

    Budget(Candidate candidate, Summary observed, double effort) {
        this.candidate = candidate;
        this.observed = observed;
        double forOne = Math.max(BASE, FEWEST_RUNS * ofNetwork(observed));
        total = effort * forOne * (1 + candidate.freeParameters());
        // Without a least charge, a tiny network would be simulated millions of times.
        leastCharge = forOne / MOST_RUNS;
    }

    /** The work of growing and measuring a network. */
    double ofNetwork(Summary network) {
        return PER_VERTEX * network.vertices()
                + PER_EDGE * network.value(Feature.EDGES)
                + PER_TRIANGLE * network.value(Feature.TRIANGLES);
    }

    /** The work of a run that was stopped, and so never measured. */
    double ofStopped(long maxEdges) {
        return PER_EDGE / 2 * (double) maxEdges;
    }

    /**
     * A guess at what a rule reads without linking to it, which the network does not show. Its whole numbers are taken
     * for nested loops, and its starting graph for the number of friend lists that one step needs.
     */
    double ofRule(Map<String, Double> values, int startVertices) {
        double repeats = 1;
        for (Parameter parameter : candidate.type().parameters()) {
            double value = values.getOrDefault(parameter.name(), 1.0);
            if (parameter.kind() == Parameter.Kind.INTEGER && value != Count.ALL) {
                repeats *= Math.max(1, Math.min(MOST_REPEATS, value));
            }
        }
        return PER_VISIT * (repeats * observed.vertices() + startVertices * 2 * observed.value(Feature.EDGES));
    }

    /** Charges for one run, and returns the charge. */
    double charge(double work) {
        double charge = Math.max(leastCharge, work);
        spent += charge;
        return charge;
    }

    /** Whether less than this share of the whole has been spent. */
    boolean isBelow(double share) {
        return spent < share * total;
    }

    /** How many runs of this work the whole budget would buy. */
    double runsOf(double work) {
        return total / Math.max(leastCharge, work);
    }
}
