package foaf.core;

import java.util.function.Function;

/** Runs a rule step after step. Once the network outgrows the cache it looks ahead and puts off writes. */
final class Engine {
    /** Below this many vertices the slots fit in the second-level cache, and the plain loop is quicker. */
    static final int CACHED_VERTICES = 1 << 15;

    private static final int BATCHES_PER_WATCH = 64;

    private final AttachmentRule rule;
    private final int size;
    private final SizeGuard guard;
    private final GrowingNetwork network;
    private final Adjacency adjacency;
    private final Draws draws;
    private final Links links = new Links();
    private final SampledStep step;

    Engine(AttachmentRule rule, Network start, int size, Draws draws, SizeGuard guard) {
        this.rule = rule;
        this.size = size;
        this.draws = draws;
        this.guard = guard;
        network = new GrowingNetwork(start, size, size > CACHED_VERTICES);
        adjacency = network.adjacency();
        step = new SampledStep(network, draws, links);
    }

    /** Takes the steps in sight of any {@link StepWatch}. */
    @SuppressWarnings("try")
    Adjacency watched(Function<Engine, Adjacency> steps) {
        try (StepWatch.Activity watched = StepWatch.track(rule, adjacency::vertices)) {
            return steps.apply(this);
        }
    }

    Adjacency grow() {
        int plainUntil = Math.min(size, CACHED_VERTICES);
        while (adjacency.vertices() < plainUntil) {
            run(Math.min(Scout.BATCH, plainUntil - adjacency.vertices()), false);
        }
        if (adjacency.vertices() < size) {
            growWithScout(new Scout(network, draws));
        }
        return adjacency;
    }

    Adjacency grow(GrowthObserver observer) {
        Network before = new Network(adjacency, null);
        while (adjacency.vertices() < size) {
            choose();
            observer.onStep(before, links.inOrder());
            commit(false);
            guard.check(network);
        }
        return adjacency;
    }

    /** Whether the rule chose by degree, and the network still has no edges. */
    boolean isStuckWithoutEdges() {
        return step.lackedDegrees() && adjacency.edges() == 0;
    }

    private void growWithScout(Scout scout) {
        for (int batch = 0; size - adjacency.vertices() > Scout.BATCH; batch++) {
            if (batch % BATCHES_PER_WATCH == 0) {
                step.watchWith(scout);
                run(1, true);
                step.watchWith(null);
                scout.learn();
            }
            scout.lookAhead();
            run(Scout.BATCH, true);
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
            throw RuleException.inStep(rule, step.vertices(), e);
        }
    }

    private void commit(boolean defer) {
        int count = links.sort();
        network.add(links.array(), count, defer);
    }
}
