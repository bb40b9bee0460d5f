package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.GrowthObserver;
import foaf.core.Network;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.StallMonitor;
import foaf.core.storage.Adjacency;
import java.util.function.Function;

/**
 * Grows one network on one thread, under a rule that only links the newcomer. Each step runs the rule on a {@link
 * SampledStep}, then appends its links.
 *
 * <p>Once the network outgrows the cache, steps go in batches, with a {@link LookAheadPrefetcher} for the reads and the
 * buffer of {@link GrowingNetwork} for the writes. The network is the same with or without them.
 */
public final class AppendOnlyEngine {
    /** Below this many vertices the slots fit in the second-level cache, and the plain loop is quicker. */
    static final int CACHED_VERTICES = 1 << 15;

    private static final int BATCHES_PER_TRACE = 64;

    private final AttachmentRule rule;
    private final int size;
    private final SizeGuard guard;
    private final GrowingNetwork network;
    private final Adjacency adjacency;
    private final CounterBasedRng rng;
    private final NewcomerLinks links = new NewcomerLinks();
    private final SampledStep step;

    public AppendOnlyEngine(AttachmentRule rule, Network start, int size, CounterBasedRng rng, SizeGuard guard) {
        this.rule = rule;
        this.size = size;
        this.rng = rng;
        this.guard = guard;
        network = new GrowingNetwork(start, size, size > CACHED_VERTICES);
        adjacency = network.adjacency();
        step = new SampledStep(network, rng, links);
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    /** Takes the steps, and shows their progress to any open {@link StallMonitor}. */
    @SuppressWarnings("try")
    public Adjacency monitored(Function<AppendOnlyEngine, Adjacency> steps) {
        try (StallMonitor.Activity activity = StallMonitor.track(rule, adjacency::vertices)) {
            return steps.apply(this);
        }
    }

    public Adjacency grow() {
        int plainUntil = Math.min(size, CACHED_VERTICES);
        while (adjacency.vertices() < plainUntil) {
            run(Math.min(LookAheadPrefetcher.BATCH, plainUntil - adjacency.vertices()), false);
        }
        if (adjacency.vertices() < size) {
            growWithLookAhead(new LookAheadPrefetcher(network, rng));
        }
        return adjacency;
    }

    /**
     * Grows with no batching, so that the observer sees complete lists.
     *
     * @param before a view of {@link #adjacency}, which grows with it
     */
    public Adjacency grow(GrowthObserver observer, Network before) {
        while (adjacency.vertices() < size) {
            choose();
            observer.onStep(before, links.inOrder());
            commit(false);
            guard.check(network);
        }
        return adjacency;
    }

    /** Whether the rule chose by degree, and the network still has no edges. */
    public boolean failedToMakeFirstEdge() {
        return step.choseByDegreeWithoutEdges() && adjacency.edges() == 0;
    }

    private void growWithLookAhead(LookAheadPrefetcher prefetcher) {
        for (int batch = 0; size - adjacency.vertices() > LookAheadPrefetcher.BATCH; batch++) {
            if (batch % BATCHES_PER_TRACE == 0) {
                step.traceWith(prefetcher);
                run(1, true);
                step.traceWith(null);
                prefetcher.endTrace();
            }
            prefetcher.prefetchBatch();
            run(LookAheadPrefetcher.BATCH, true);
        }
        run(size - adjacency.vertices(), true);
        network.flush();
    }

    private void run(int steps, boolean defer) {
        for (int i = 0; i < steps; i++) {
            choose();
            commit(defer);
        }
        guard.check(network);
    }

    private void choose() {
        step.begin();
        try {
            rule.attach(step);
        } catch (RuntimeException | Error e) {
            throw RuleFailure.inStep(rule, step.vertices(), e);
        }
    }

    private void commit(boolean defer) {
        int count = links.sort();
        network.add(links.array(), count, defer);
    }
}
