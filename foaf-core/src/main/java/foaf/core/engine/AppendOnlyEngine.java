package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.GrowthObserver;
import foaf.core.Network;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.StallMonitor;
import foaf.core.storage.Adjacency;
import java.util.function.Function;

/** Runs a rule step after step. Once the network outgrows the cache it looks ahead and puts off writes. */
public final class AppendOnlyEngine {
    /** Below this many vertices the slots fit in the second-level cache, and the plain loop is quicker. */
    static final int CACHED_VERTICES = 1 << 15;

    private static final int BATCHES_PER_WATCH = 64;

    private final AttachmentRule rule;
    private final int size;
    private final SizeGuard guard;
    private final GrowingNetwork network;
    private final Adjacency adjacency;
    private final CounterBasedRng draws;
    private final NewcomerLinks links = new NewcomerLinks();
    private final SampledStep step;

    public AppendOnlyEngine(AttachmentRule rule, Network start, int size, CounterBasedRng draws, SizeGuard guard) {
        this.rule = rule;
        this.size = size;
        this.draws = draws;
        this.guard = guard;
        network = new GrowingNetwork(start, size, size > CACHED_VERTICES);
        adjacency = network.adjacency();
        step = new SampledStep(network, draws, links);
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    /** Takes the steps in sight of any {@link StallMonitor}. */
    @SuppressWarnings("try")
    public Adjacency watched(Function<AppendOnlyEngine, Adjacency> steps) {
        try (StallMonitor.Activity watched = StallMonitor.track(rule, adjacency::vertices)) {
            return steps.apply(this);
        }
    }

    public Adjacency grow() {
        int plainUntil = Math.min(size, CACHED_VERTICES);
        while (adjacency.vertices() < plainUntil) {
            run(Math.min(LookAheadPrefetcher.BATCH, plainUntil - adjacency.vertices()), false);
        }
        if (adjacency.vertices() < size) {
            growWithScout(new LookAheadPrefetcher(network, draws));
        }
        return adjacency;
    }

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
    public boolean isStuckWithoutEdges() {
        return step.lackedDegrees() && adjacency.edges() == 0;
    }

    private void growWithScout(LookAheadPrefetcher scout) {
        for (int batch = 0; size - adjacency.vertices() > LookAheadPrefetcher.BATCH; batch++) {
            if (batch % BATCHES_PER_WATCH == 0) {
                step.watchWith(scout);
                run(1, true);
                step.watchWith(null);
                scout.learn();
            }
            scout.lookAhead();
            run(LookAheadPrefetcher.BATCH, true);
        }
        run(size - adjacency.vertices(), true);
        network.settle();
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
