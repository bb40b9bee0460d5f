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
    private static final Batch.Outcome STOPPED = new Batch.Outcome(null, null);

    private final Runner runner = Runner.local();
    private final Map<Key, Batch.Outcome> finished = new HashMap<>();
    private final Map<Key, Long> stoppedAt = new HashMap<>();
    private long asked;
    private long made;

    private record Key(AttachmentRule rule, int vertices, long seed, int run) {}

    @Override
    @SuppressWarnings("unchecked") // The job is a Batch, so T is its Outcome.
    public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
        Batch batch = (Batch) job;
        List<Batch.Run> missing = new ArrayList<>(batch.runs());
        missing.removeIf(run -> lookUp(batch, run) != null);
        List<Batch.Outcome> outcomes =
                runner.map(missing.size(), new Batch(missing, batch.vertices(), batch.seed(), batch.maxEdges()));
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

    private Batch.@Nullable Outcome lookUp(Batch batch, Batch.Run run) {
        Batch.Outcome outcome = finished.get(key(batch, run));
        if (outcome == null) {
            return stoppedAt.getOrDefault(key(batch, run), -1L) >= batch.maxEdges() ? STOPPED : null;
        }
        Summary summary = outcome.summary();
        return summary != null && summary.value(Feature.EDGES) > (double) batch.maxEdges() ? STOPPED : outcome;
    }

    private static Key key(Batch batch, Batch.Run run) {
        return new Key(run.growth().rule(), batch.vertices(), batch.seed(), run.number());
    }

    long asked() {
        return asked;
    }

    long made() {
        return made;
    }
}
