package foaf.stats.fit;

import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.RuleException;
import foaf.stats.Measurements;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simulations under one seed and one edge limit, a piece for each. */
record SimulationBatch(List<SimulationRequest> runs, int vertices, long seed, long maxEdges)
        implements Job<SimulationBatch.SimulationOutcome> {
    /** One network to grow. */
    record SimulationRequest(Growth growth, int number) implements Serializable {}

    /**
     * The end of one run.
     *
     * @param summary null if the run passed the edge limit or the rule failed
     * @param failure what the rule did wrong, if anything
     */
    record SimulationOutcome(
            @Nullable NetworkSummary summary, @Nullable String failure) implements Serializable {}

    @Override
    public SimulationOutcome run(long index) {
        SimulationRequest run = runs.get((int) index);
        Growth growth = run.growth().seed(seed).run(run.number());
        try {
            return growth.growWithin(vertices, maxEdges)
                    .map(network -> new SimulationOutcome(NetworkSummary.of(Measurements.of(network)), null))
                    .orElse(new SimulationOutcome(null, null));
        } catch (RuleException e) {
            return new SimulationOutcome(null, e.getMessage());
        }
    }
}
