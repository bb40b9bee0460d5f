package foaf.stats.fit;

import foaf.stats.fit.SimulationBatch.SimulationOutcome;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * The amount of simulation that one candidate may use. The cost of a run is computed from the size of its network and
 * from the rule's draws and reads, in units of roughly a nanosecond. No clock is read, so a result does not depend on
 * the machine.
 */
final class SimulationBudget {
    private static final double BASE = 1e10;
    private static final int MIN_RUNS = 150;
    private static final int MAX_RUNS = 4000;
    private static final double PER_VERTEX = 80;
    private static final double PER_EDGE = 90;
    private static final double PER_TRIANGLE = 4;
    private static final double PER_DRAW_OR_READ = 16;

    private final double perParameter;
    private final double total;
    private final double minCharge;
    private final DoubleConsumer progress;
    private double spent;

    /** Tells {@code progress} the fraction that has been spent, which may exceed 1. */
    SimulationBudget(Candidate candidate, NetworkSummary observed, double effort, DoubleConsumer progress) {
        this.progress = progress;
        double standard = Math.max(BASE, MIN_RUNS * ofNetwork(observed));
        perParameter = effort * standard;
        total = perParameter * (1 + candidate.freeParameters());
        // Without a minimum charge for a run, a tiny network would be simulated millions of times.
        minCharge = standard / MAX_RUNS;
    }

    private static double ofNetwork(NetworkSummary network) {
        return PER_VERTEX * network.vertices()
                + PER_EDGE * network.value(Feature.EDGES)
                + PER_TRIANGLE * network.value(Feature.TRIANGLES);
    }

    /**
     * Charges for one run, and returns the charge. A rule's draws and reads count too, since the network does not show
     * those that led to no link. A run that was stopped, and so never measured, is charged by its limit on edges.
     */
    double charge(SimulationOutcome run, long maxEdges) {
        NetworkSummary network = run.summary();
        double work = network == null
                ? PER_EDGE / 2 * (double) maxEdges
                : PER_DRAW_OR_READ * (double) run.drawsAndReads() + ofNetwork(network);
        double charge = Math.max(minCharge, work);
        spent += charge;
        progress.accept(spent / total);
        return charge;
    }

    boolean isBelow(double share) {
        return spent < share * total;
    }

    /** Begins a stage. The result is true for as long as that stage has spent less than this fraction of the budget. */
    BooleanSupplier allowance(double share) {
        double limit = spent + share * total;
        return () -> spent < limit;
    }

    /** The budget of a candidate with no free parameter, as a fraction of this one. */
    double shareWithoutParameters() {
        return perParameter / total;
    }

    /** How many runs the whole budget would pay for, if each took this much work. */
    double runsOf(double work) {
        return total / Math.max(minCharge, work);
    }
}
