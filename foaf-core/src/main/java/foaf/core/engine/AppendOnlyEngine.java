package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.GrowthObserver;
import foaf.core.Network;

/**
 * Grows a network under a rule that only links the newcomer. Each step runs the rule on a {@link
 * SampledStep}, then appends its links.
 *
 * <p>Once the network outgrows the cache, steps go in batches, with a {@link LookAheadPrefetcher} for the reads and the
 * buffer of {@link GrowingNetwork} for the writes. The network is the same with or without them.
 */
final class AppendOnlyEngine extends Engine {
    /** Below this many vertices the slots fit in the second-level cache, and the plain loop is quicker. */
    static final int CACHED_VERTICES = 1 << 15;

    private static final int BATCHES_PER_TRACE = 64;

    AppendOnlyEngine(AttachmentRule rule, Network start, int size, CounterBasedRng rng, SizeGuard guard) {
        super(rule, start, size, rng, guard);
    }

    @Override
    public void grow() {
        int plainUntil = Math.min(size, CACHED_VERTICES);
        while (adjacency.vertices() < plainUntil) {
            run(Math.min(LookAheadPrefetcher.BATCH, plainUntil - adjacency.vertices()), false);
        }
        if (adjacency.vertices() < size) {
            growWithLookAhead(new LookAheadPrefetcher(network, rng));
        }
    }

    /** Grows with no batching, so that the observer sees complete lists. */
    @Override
    public void grow(GrowthObserver observer, Network before) {
        while (adjacency.vertices() < size) {
            choose();
            observer.onStep(before, links.inOrder());
            commit(false);
            guard.check(network);
        }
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
        rng.moveTo(adjacency.vertices());
        boolean stands;
        do {
            stands = attach();
        } while (!stands);
    }

    private void commit(boolean defer) {
        int count = links.sort();
        network.add(links.array(), count, defer);
    }
}
