package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.RuleException;
import foaf.core.contract.WorkMeter;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job for a runner: grows and measures networks of one size, with one seed and one limit on edges. */
record SimulationBatch(
        List<SimulationRequest> runs, int vertices, long seed, long maxEdges, boolean directed, List<Measure> further)
        implements Job<SimulationBatch.SimulationOutcome> {
    /** One network to grow. */
    record SimulationRequest(Growth growth, int number) implements Serializable {}

    /**
     * The outcome of one run.
     *
     * @param summary null if the run exceeded the limit on edges, or failed
     * @param failure if it failed, what the rule did wrong or which measure has no value
     * @param drawsAndReads how many random draws and reads of the network the rule made; 0 if there is no summary
     */
    record SimulationOutcome(
            @Nullable NetworkSummary summary, @Nullable String failure, long drawsAndReads) implements Serializable {
        static SimulationOutcome without(@Nullable String failure) {
            return new SimulationOutcome(null, failure, 0);
        }
    }

    @Override
    public SimulationOutcome run(long index) {
        SimulationRequest run = runs.get((int) index);
        Growth growth = run.growth().seed(seed).run(run.number());
        long before = WorkMeter.reading();
        try {
            return growth.growWithin(vertices, maxEdges)
                    .map(network -> measured(network, WorkMeter.reading() - before))
                    .orElse(SimulationOutcome.without(null));
        } catch (RuleException e) {
            return SimulationOutcome.without(e.getMessage());
        }
    }

    private SimulationOutcome measured(Network network, long drawsAndReads) {
        try {
            NetworkSummary summary = NetworkSummary.of(
                    Measurements.of(directed ? network : network.skeleton()), Feature.followedBy(further), false);
            for (int i = 0; i < further.size(); i++) {
                if (!Double.isFinite(summary.values()[Feature.ALL.size() + i])) {
                    return SimulationOutcome.without(further.get(i).name() + " is undefined for its networks");
                }
            }
            return new SimulationOutcome(summary, null, drawsAndReads);
        } catch (BadInputException e) {
            return SimulationOutcome.without(e.getMessage());
        }
    }
}
