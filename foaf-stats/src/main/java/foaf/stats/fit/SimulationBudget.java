package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Parameter;
import foaf.core.rules.DuplicationDivergence;
import foaf.core.rules.Introductions;
import foaf.core.rules.TriadicClosure;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * The work that one candidate may take. Work is counted from the sizes of the simulated networks, in units of roughly a
 * nanosecond, and never read from a clock, so that a result does not depend on the machine.
 */
final class SimulationBudget {
    private static final double BASE = 1e10;
    private static final int MIN_RUNS = 150;
    private static final int MAX_RUNS = 4000;
    private static final double PER_VERTEX = 80;
    private static final double PER_EDGE = 90;
    private static final double PER_TRIANGLE = 4;
    private static final double PER_VISIT = 8;
    private static final double VISITS_PER_TRY = 4;
    private static final double MAX_REPEATS = 128;

    private final Candidate candidate;
    private final NetworkSummary observed;
    private final double perParameter;
    private final double total;
    private final double minCharge;
    private final DoubleConsumer progress;
    private double spent;

    /** Tells {@code progress} the share that has been spent, which may pass 1. */
    SimulationBudget(Candidate candidate, NetworkSummary observed, double effort, DoubleConsumer progress) {
        this.candidate = candidate;
        this.observed = observed;
        this.progress = progress;
        double standard = Math.max(BASE, MIN_RUNS * ofNetwork(observed));
        perParameter = effort * standard;
        total = perParameter * (1 + candidate.freeParameters());
        // Without a least charge, a tiny network would be simulated millions of times.
        minCharge = standard / MAX_RUNS;
    }

    /** The work of growing and measuring a network. */
    double ofNetwork(NetworkSummary network) {
        return PER_VERTEX * network.vertices()
                + PER_EDGE * network.value(Feature.EDGES)
                + PER_TRIANGLE * network.value(Feature.TRIANGLES);
    }

    /** The work of a run that was stopped, and so never measured. */
    double ofStopped(long maxEdges) {
        return PER_EDGE / 2 * (double) maxEdges;
    }

    /**
     * A rough cost of the vertices that a rule visits without linking to them, which the network does not show. Each
     * integer parameter is taken as the length of a nested loop, and the size of the starting graph as the number of
     * friend lists that one step reads.
     */
    double ofRule(AttachmentRule rule, int startVertices) {
        Map<String, Double> values = candidate.type().valuesOf(rule);
        double repeats = 1;
        for (Parameter parameter : candidate.type().parameters()) {
            double value = values.getOrDefault(parameter.name(), 1.0);
            if (parameter.kind() == Parameter.Kind.INTEGER
                    && parameter.choices().isEmpty()
                    && value != Count.ALL) {
                repeats *= Math.max(1, Math.min(MAX_REPEATS, value));
            }
        }
        repeats += loopVisits(rule);
        return PER_VISIT * (repeats * observed.vertices() + startVertices * 2 * observed.value(Feature.EDGES));
    }

    /** The visits in a step of the built-in rules whose loops are far longer than their integer parameters suggest. */
    private static double loopVisits(AttachmentRule rule) {
        if (rule instanceof DuplicationDivergence duplication) {
            return VISITS_PER_TRY / duplication.p();
        } else if (rule instanceof Introductions introductions) {
            return VISITS_PER_TRY / (1 - introductions.u());
        } else if (rule instanceof TriadicClosure closure) {
            // Up to m links each read the friends, about 2m each, of the m/2 vertices linked so far.
            return VISITS_PER_TRY * closure.p() * StrictMath.pow(closure.m(), 3);
        }
        return 0;
    }

    /** Charges for one run, and returns the charge. */
    double charge(double work) {
        double charge = Math.max(minCharge, work);
        spent += charge;
        progress.accept(spent / total);
        return charge;
    }

    /** Whether less than this share of the whole has been spent. */
    boolean isBelow(double share) {
        return spent < share * total;
    }

    /** Begins a stage, and tells whether it has so far spent less than this share of the whole. */
    BooleanSupplier allowance(double share) {
        double limit = spent + share * total;
        return () -> spent < limit;
    }

    /** The share of the whole that a candidate with no free parameter would get. */
    double shareWithoutParameters() {
        return perParameter / total;
    }

    /** How many runs of this work the whole budget would allow. */
    double runsOf(double work) {
        return total / Math.max(minCharge, work);
    }
}
