package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.Runner;
import foaf.core.storage.SlotAdjacency;

/** The state with which one thread runs steps speculatively and writes their edges, for {@link ParallelGrowth}. */
final class Speculator {
    private final AttachmentRule rule;
    private final CounterBasedRng rng;
    private final NewcomerLinks links = new NewcomerLinks();
    private final SampledStep step;
    private final LookAheadPrefetcher prefetcher;
    private volatile boolean busy;
    final SlotAdjacency writer;
    final AdjacencyPrefetcher loader;

    Speculator(Engine engine, SlotAdjacency writer) {
        this.writer = writer;
        loader = new AdjacencyPrefetcher(writer);
        rule = engine.rule;
        rng = engine.rng.copy();
        step = new SampledStep(engine.network, rng, links);
        prefetcher = new LookAheadPrefetcher(engine.network, rng);
    }

    /** The step that is running, or {@link Integer#MAX_VALUE}. */
    int newcomer() {
        return busy ? step.newcomer() : Integer.MAX_VALUE;
    }

    /** Runs and logs some steps, assuming that each earlier step of the batch adds {@code linksEach} edges. */
    void run(int first, int end, int linksEach, SpeculationLog log) {
        busy = true;
        int vertices = step.adjacency.vertices();
        log.clear(first);
        step.speculation = log;
        for (int from = first; from < end; from += LookAheadPrefetcher.BATCH) {
            Runner.checkInterrupt();
            int to = Math.min(end, from + LookAheadPrefetcher.BATCH);
            long edgesAhead = (long) linksEach * (from - vertices);
            prefetcher.prefetchBatch(from, step.adjacency.edges() + edgesAhead, linksEach);
            int traced = prefetcher.wantsTrace() ? 1 : 0;
            if (traced > 0) {
                step.traceWith(prefetcher);
                runSteps(from, from + 1, edgesAhead, linksEach, log);
                step.traceWith(null);
                prefetcher.endTrace();
            }
            runSteps(from + traced, to, edgesAhead + (long) traced * linksEach, linksEach, log);
        }
        busy = false;
    }

    private void runSteps(int from, int to, long edgesAhead, int linksEach, SpeculationLog log) {
        for (int newcomer = from; newcomer < to; newcomer++) {
            rng.moveTo(newcomer);
            try {
                do {
                    step.beginAhead(newcomer, edgesAhead + (long) linksEach * (newcomer - from));
                } while (!attach());
            } catch (RuntimeException | Error e) {
                // Stale reads may have caused this. If not, the step throws again when it is redone serially.
                log.abandon();
            }
            int count = links.sort();
            log.endStep(links.array(), count, writer);
        }
    }

    /** False if the rule asked to draw the step again. */
    private boolean attach() {
        try {
            rule.attach(step);
        } catch (RuntimeException | Error e) {
            if (!step.isAbandoned()) {
                throw e;
            }
        }
        return !step.isAbandoned();
    }
}
