package foaf.core.engine;

import foaf.core.EvolvingRule;
import foaf.core.GrowthObserver;
import foaf.core.Network;
import foaf.core.contract.RuleFailure;
import org.jspecify.annotations.Nullable;

/**
 * Grows a network under an {@link EvolvingRule}. A step chooses the newcomer's links, adds it, and lets the rule change
 * the network through a {@link ChangeLog}, which undoes the whole step if the rule calls {@code redraw}.
 */
final class EvolvingEngine extends Engine {
    private final EvolvingRule evolving;
    private final ChangeLog changes;
    private final SampledEvolvingStep evolvingStep;

    EvolvingEngine(EvolvingRule rule, Network start, int size, CounterBasedRng rng, SizeGuard guard) {
        super(rule, start, size, rng, guard);
        evolving = rule;
        changes = new ChangeLog(network, guard);
        evolvingStep = new SampledEvolvingStep(network, rng, changes);
    }

    @Override
    long reads() {
        return super.reads() + evolvingStep.reads;
    }

    @Override
    void traceWith(@Nullable LookAheadPrefetcher prefetcher) {
        super.traceWith(prefetcher);
        evolvingStep.traceWith(prefetcher);
    }

    @Override
    void run(int steps, boolean defer) {
        for (int i = 0; i < steps; i++) {
            takeStep();
            guard.check(network);
        }
    }

    /**
     * The observer must see only the accepted attempt of each step, and must see the network before it. So run the step
     * to find the accepted attempt, undo it, and replay it for the observer.
     */
    @Override
    public void grow(GrowthObserver observer, Network before) {
        while (adjacency.vertices() < size) {
            long firstDraw = takeStep();
            changes.undoStep();
            rng.rewindTo(firstDraw);
            attach();
            observer.onStep(before, links.inOrder());
            evolve();
            changes.show(observer);
            guard.check(network);
        }
    }

    /** Repeats the step until an attempt is accepted, and returns the position of that attempt's first draw. */
    private long takeStep() {
        rng.moveTo(adjacency.vertices());
        long firstDraw;
        do {
            firstDraw = rng.drawn();
        } while (!attach() || !evolve());
        return firstDraw;
    }

    /** Adds the newcomer and calls {@link EvolvingRule#evolve}. After a {@code redraw}, undoes that and is false. */
    private boolean evolve() {
        int newcomer = adjacency.vertices();
        int count = links.sort();
        network.add(links.array(), count, false);
        changes.clear();
        evolvingStep.begin(newcomer);
        try {
            evolving.evolve(evolvingStep);
        } catch (RuntimeException | Error e) {
            changes.rethrowRefusal();
            if (!evolvingStep.isAbandoned()) {
                throw RuleFailure.inStep(rule, newcomer, e);
            }
        }
        if (evolvingStep.isAbandoned()) {
            changes.undoStep();
        }
        return !evolvingStep.isAbandoned();
    }
}
