package foaf.stats.history;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Runner;
import java.util.LinkedHashMap;
import java.util.Map;

/** The events of a history that enter the likelihood, and their probabilities under any mechanism. Thread-safe. */
final class Choices {
    /** The fraction of the heap for the cache of {@link #ratios}, which drops the least recently used mechanism. */
    private static final double CACHE_SHARE = 0.05;

    private final History history;
    private final int[] events;
    private final int[] candidates;
    private final double uniformLogLikelihood;
    private final Map<Mechanism, double[]> cache = new LinkedHashMap<>(16, 0.75f, true);

    /** Collects the choices from {@code firstEvent} on. Earlier events form the starting graph. */
    Choices(History history, int firstEvent) {
        this.history = history;
        ScoredEvents scored = ScoredEvents.of(history, Decision.CHOOSE, firstEvent);
        events = scored.events();
        candidates = scored.candidates();
        uniformLogLikelihood = scored.uniformLogLikelihood();
    }

    /** Returns this object, or refuses a history that has no choices. */
    Choices required() {
        if (size() == 0) {
            throw noChoice(history);
        }
        return this;
    }

    static BadInputException noChoice(History history) {
        return new BadInputException("the history has no choice to explain: each of its edges "
                + (history.isDirected() ? "points to a new vertex" : "joins two new vertices")
                + " or belongs to the starting graph");
    }

    History history() {
        return history;
    }

    int size() {
        return events.length;
    }

    int event(int choice) {
        return events[choice];
    }

    int candidates(int choice) {
        return candidates[choice];
    }

    double uniformLogLikelihood() {
        return uniformLogLikelihood;
    }

    /** Each choice's probability under a mechanism, divided by that under {@code uniform}. The array is shared. */
    @SuppressWarnings("try")
    double[] ratios(Mechanism mechanism) {
        double[] ratios;
        synchronized (cache) {
            ratios = cache.get(mechanism);
        }
        if (ratios == null) {
            Snapshot now = new Snapshot(history);
            try (var watch = CandidateWeights.watch(() -> mechanism, now)) {
                ratios = ratios(CandidateWeights.of(mechanism, now));
            }
            double room = CACHE_SHARE * (double) Runtime.getRuntime().maxMemory() / Double.BYTES / (size() + 1);
            synchronized (cache) {
                cache.put(mechanism, ratios);
                if (cache.size() > Math.min(256, Math.max(16, room))) {
                    cache.remove(cache.keySet().iterator().next());
                }
            }
        }
        return ratios;
    }

    /** The same ratios, uncached. The snapshot of the weights must still be before its first event. */
    double[] ratios(CandidateWeights weights) {
        double[] ratios = new double[size()];
        Snapshot now = weights.now;
        for (int choice = 0; choice < size() && now.next(); now.link(now.chosen())) {
            if (now.event() == events[choice]) {
                ratios[choice++] = weights.ratioToUniform(now.chosen());
            }
            weights.beforeLink(now.chosen());
            Runner.checkInterrupt();
        }
        return ratios;
    }
}
