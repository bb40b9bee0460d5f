package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.EvolvingRule;
import foaf.core.GrowthObserver;
import foaf.core.Network;
import foaf.core.Trait;
import foaf.core.contract.RuleFailure;
import foaf.core.contract.StallMonitor;
import foaf.core.contract.WorkMeter;
import foaf.core.storage.Adjacency;
import foaf.core.storage.Directions;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Grows one network. The subclasses carry out a step for the two kinds of rule: those that only link the newcomer, and
 * evolving rules, which also change the rest of the network.
 *
 * <p>Once the network outgrows the processor's cache, steps run in batches, and a {@link LookAheadPrefetcher} loads the
 * memory that each batch will read. That changes only the speed, and never the network.
 */
public abstract sealed class Engine permits AppendOnlyEngine, EvolvingEngine {
    final AttachmentRule rule;
    final int size;
    final SizeGuard guard;
    final GrowingNetwork network;
    final Adjacency adjacency;
    final CounterBasedRng rng;
    final NewcomerLinks links = new NewcomerLinks();
    final SampledStep step;

    Engine(AttachmentRule rule, Network start, int size, CounterBasedRng rng, SizeGuard guard) {
        this.rule = rule;
        this.size = size;
        this.rng = rng;
        this.guard = guard;
        network = new GrowingNetwork(rule, start, size, rng);
        adjacency = network.adjacency;
        step = new SampledStep(network, rng, links);
    }

    public static Engine of(AttachmentRule rule, Network start, int size, CounterBasedRng rng, SizeGuard guard) {
        return rule instanceof EvolvingRule evolving
                ? new EvolvingEngine(evolving, start, size, rng, guard)
                : new AppendOnlyEngine(rule, start, size, rng, guard);
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    /** The directions of a network whose arcs evolve, as they now stand. */
    public Directions directions() {
        return network.arcs.toDirections();
    }

    public List<Trait> traits() {
        return network.declared.traits();
    }

    /** The values of the trait at this position. It is the engine's own array. */
    public double[] traitValues(int index) {
        return network.traits[index];
    }

    /** Runs the steps under any open {@link StallMonitor}, and adds their draws and reads to the {@link WorkMeter}. */
    @SuppressWarnings("try")
    public void monitored(Consumer<Engine> steps) {
        guard.work = () -> rng.drawnInAll() + reads();
        try (StallMonitor.Activity activity = StallMonitor.track(rule, this::runningStep)) {
            steps.accept(this);
        } finally {
            WorkMeter.add(guard.work.getAsLong());
        }
    }

    long reads() {
        return step.reads;
    }

    int runningStep() {
        return step.newcomer();
    }

    public ParallelGrowth.Statistics grow(int threads) {
        growTo(size);
        return new ParallelGrowth.Statistics(0, 0, 0);
    }

    /** Takes steps on this thread until there are this many vertices. */
    final void growTo(int end) {
        int plainUntil = Math.min(end, Adjacency.CACHED_VERTICES);
        while (adjacency.vertices() < plainUntil) {
            run(Math.min(LookAheadPrefetcher.BATCH, plainUntil - adjacency.vertices()), false);
        }
        if (adjacency.vertices() < end) {
            growWithLookAhead(end, new LookAheadPrefetcher(network, rng));
        }
    }

    private void growWithLookAhead(int end, LookAheadPrefetcher prefetcher) {
        double linksEach = 0;
        while (end - adjacency.vertices() > LookAheadPrefetcher.BATCH + 1) {
            if (prefetcher.wantsTrace()) {
                traceWith(prefetcher);
                run(1, true);
                traceWith(null);
                prefetcher.endTrace();
            }
            long edges = adjacency.edges();
            int steps = prefetcher.prefetchBatch(adjacency.vertices(), edges, linksEach);
            run(steps, true);
            linksEach = (double) (adjacency.edges() - edges) / steps;
        }
        run(end - adjacency.vertices(), true);
        network.flush();
    }

    void traceWith(@Nullable LookAheadPrefetcher prefetcher) {
        step.traceWith(prefetcher);
    }

    /** Takes this many steps. With {@code defer}, their appends may be left in the write buffer. */
    abstract void run(int steps, boolean defer);

    /** Grows the same network, and shows each step to an observer. {@code before} is a live view of the lists. */
    public abstract void grow(GrowthObserver observer, Network before);

    /** Whether the network still has no edges, and a choice by degree or weight found no vertex while it had none. */
    public boolean failedToMakeFirstEdge() {
        return network.choseWithoutEdges() && adjacency.edges() == 0;
    }

    /** Runs the rule to choose the newcomer's links. Returns false if it called {@code redraw}. */
    final boolean attach() {
        step.begin(adjacency.vertices());
        try {
            rule.attach(step);
        } catch (RuntimeException | Error e) {
            if (!step.isAbandoned()) {
                throw RuleFailure.inStep(rule, step.newcomer(), e);
            }
        }
        return !step.isAbandoned();
    }
}
