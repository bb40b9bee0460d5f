package foaf.stats.fit;

import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.RuleException;
import foaf.stats.Measurements;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simulations under one seed and one edge limit, a piece for each. */
record Batch(List<Run> runs, int vertices, long seed, long maxEdges) implements Job<Batch.Outcome> {
    /** One network to grow. */
    record Run(Growth growth, int number) implements Serializable {}

    /**
     * The end of one run.
     *
     * @param summary null if the run passed the edge limit or the rule failed
     * @param failure what the rule did wrong, if anything
     */
    record Outcome(@Nullable Summary summary, @Nullable String failure) implements Serializable {}

    @Override
    public Outcome run(long index) {
        Run run = runs.get((int) index);
        Growth growth = run.growth().seed(seed).run(run.number());
        try {
            return growth.growWithin(vertices, maxEdges)
                    .map(network -> new Outcome(Summary.of(Measurements.of(network)), null))
                    .orElse(new Outcome(null, null));
        } catch (RuleException e) {
            return new Outcome(null, e.getMessage());
        }
    }
}
