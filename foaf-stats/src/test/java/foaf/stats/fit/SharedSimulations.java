package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.Job;
import foaf.core.Runner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A runner that makes each simulation once, however many fits ask for it. A simulation depends only on its rule, size, seed
 * and run, so every fit gives exactly what it would give alone.
 */
final class SharedSimulations implements Runner {
    private static final SimulationBatch.SimulationOutcome STOPPED =
            new SimulationBatch.SimulationOutcome(null, null, 0);

    private final Runner runner = Runner.local();
    private final Map<SimulationKey, SimulationBatch.SimulationOutcome> finished = new HashMap<>();
    private final Map<SimulationKey, Long> stoppedAt = new HashMap<>();
    private long asked;
    private long made;

    private record SimulationKey(AttachmentRule rule, int vertices, long seed, int run) {}

    @Override
    @SuppressWarnings("unchecked") // The job is a Batch, so T is its Outcome.
    public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
        SimulationBatch batch = (SimulationBatch) job;
        List<SimulationBatch.SimulationRequest> missing = new ArrayList<>(batch.runs());
        missing.removeIf(run -> lookUp(batch, run) != null);
        List<SimulationBatch.SimulationOutcome> outcomes = runner.map(
                missing.size(),
                new SimulationBatch(
                        missing, batch.vertices(), batch.seed(), batch.maxEdges(), batch.directed(), batch.further()));
        for (int i = 0; i < missing.size(); i++) {
            if (outcomes.get(i).equals(STOPPED)) {
                stoppedAt.put(key(batch, missing.get(i)), batch.maxEdges());
            } else {
                finished.put(key(batch, missing.get(i)), outcomes.get(i));
            }
        }
        asked += count;
        made += missing.size();
        batch.runs().forEach(run -> sink.accept((T) Objects.requireNonNull(lookUp(batch, run))));
    }

    private SimulationBatch.@Nullable SimulationOutcome lookUp(
            SimulationBatch batch, SimulationBatch.SimulationRequest run) {
        SimulationBatch.SimulationOutcome outcome = finished.get(key(batch, run));
        if (outcome == null) {
            return stoppedAt.getOrDefault(key(batch, run), -1L) >= batch.maxEdges() ? STOPPED : null;
        }
        NetworkSummary summary = outcome.summary();
        return summary != null && summary.value(Feature.EDGES) > (double) batch.maxEdges() ? STOPPED : outcome;
    }

    private static SimulationKey key(SimulationBatch batch, SimulationBatch.SimulationRequest run) {
        return new SimulationKey(run.growth().rule(), batch.vertices(), batch.seed(), run.number());
    }

    long asked() {
        return asked;
    }

    long made() {
        return made;
    }
}
