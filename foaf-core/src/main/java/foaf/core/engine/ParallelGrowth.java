package foaf.core.engine;

import foaf.core.storage.Adjacency;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Grows one network on several threads by optimistic concurrency control (Kung and Robinson 1981), with the result of the
 * plain loop. A batch of steps has three phases:
 *
 * <ol>
 *   <li>In parallel, each step runs against the network as it stood, and logs the vertices that it read. This is possible
 *       because a step's draws depend only on its number.
 *   <li>In order, each newcomer is added, and the appends to its friends go to a {@link WriteBuffer}. A step is run again
 *       first if it threw, read a vertex that is in the buffer or not yet born, or used a wrong number of edges.
 *   <li>In parallel, the parts of the buffer are applied.
 * </ol>
 *
 * <p>The batch grows or shrinks to keep the steps that are run again few. When it gets too small to share, the plain loop
 * takes over until the network is half as large again.
 */
public final class ParallelGrowth {
    /** Below this many vertices the threads cost more than they save. */
    static final int LEAST_VERTICES = 1 << 19;

    private static final int MAX_THREADS = 64;
    private static final int STEPS_PER_TASK = 256;
    private static final int LEAST_BATCH = 2 * STEPS_PER_TASK;
    private static final int TASKS_PER_THREAD = 16;
    private static final int PARTS_PER_THREAD = 4;
    private static final int PART_SIZE = 1 << 12;
    private static final double FEW_REDONE = 0.01;
    private static final double MANY_REDONE = 0.04;
    private static final double TOO_MANY_REDONE = 0.2;

    private final AppendOnlyEngine engine;
    private final Adjacency adjacency;
    private final WriteBuffer buffer;
    private final @Nullable Speculator[] speculators;
    private final SpeculationLog[] logs;
    private int linksEach;
    private long speculated;
    private long kept;
    private long parallelNanos;

    /** The steps that ran ahead, those of them that held, and the time spent in the parallel phases. */
    public record Statistics(long speculated, long kept, long parallelNanos) {}

    ParallelGrowth(AppendOnlyEngine engine, int threads) {
        this.engine = engine;
        adjacency = engine.adjacency;
        speculators = new Speculator[Math.min(threads, MAX_THREADS)];
        buffer = new WriteBuffer(adjacency, PARTS_PER_THREAD * Integer.highestOneBit(speculators.length), PART_SIZE);
        logs = new SpeculationLog[TASKS_PER_THREAD * speculators.length];
        Arrays.setAll(logs, task -> new SpeculationLog());
    }

    /** The earliest step that is running, for any thread to read. */
    int newcomer() {
        int earliest = Integer.MAX_VALUE;
        for (Speculator speculator : speculators) {
            earliest = speculator == null ? earliest : Math.min(earliest, speculator.newcomer());
        }
        return earliest == Integer.MAX_VALUE ? adjacency.vertices() : earliest;
    }

    Statistics grow() {
        // Looking ahead reads the slots of a few steps past a batch.
        int last = engine.size - LookAheadPrefetcher.BATCH - 1;
        engine.growTo(Math.min(engine.size, Engine.CACHED_VERTICES));
        try (WorkerTeam team = new WorkerTeam(speculators.length)) {
            while (adjacency.vertices() < engine.size) {
                WriteBuffer small = engine.network.replaceBuffer(buffer);
                growWhileItPays(last, team);
                engine.network.replaceBuffer(small);
                engine.growTo(Math.min(engine.size, adjacency.vertices() + adjacency.vertices() / 2));
            }
        }
        return new Statistics(speculated, kept, parallelNanos);
    }

    private void growWhileItPays(int last, WorkerTeam team) {
        linksEach = adjacency.rank(adjacency.vertices() - 1, adjacency.vertices() - 1);
        for (int batch = LEAST_BATCH; adjacency.vertices() < last; ) {
            int first = adjacency.vertices();
            int steps = Math.min(batch, last - first);
            long edgesBefore = adjacency.edges();
            double redone = 1 - (double) runBatch(first, first + steps, team) / steps;
            engine.guard.check(engine.network);
            if (batch == LEAST_BATCH && redone > TOO_MANY_REDONE) {
                return;
            }
            double links = (double) (adjacency.edges() - edgesBefore) / (adjacency.vertices() - first);
            linksEach = (int) Math.round(links);
            // The parts fill unevenly, so a batch aims at three quarters of the buffer.
            int most = (int) Math.min(logs.length * STEPS_PER_TASK, 0.75 * buffer.capacity() / links);
            int wanted = redone > MANY_REDONE ? batch / 2 : redone < FEW_REDONE ? batch + LEAST_BATCH : batch;
            batch = Math.max(LEAST_BATCH, Math.min(wanted, most) & -LEAST_BATCH);
        }
    }

    /** Adds some or all of these vertices, and returns how many of their steps held. */
    private int runBatch(int first, int end, WorkerTeam team) {
        long began = System.nanoTime();
        team.run((end - first - 1) / STEPS_PER_TASK + 1, (worker, task) -> {
            int from = first + task * STEPS_PER_TASK;
            speculator(worker).run(from, Math.min(end, from + STEPS_PER_TASK), linksEach, logs[task]);
        });
        parallelNanos += System.nanoTime() - began;
        int held = 0;
        long edges = adjacency.edges();
        long flushes = buffer.flushes();
        for (int task = 0, from = first; adjacency.vertices() == from && from < end; task++, from += STEPS_PER_TASK) {
            long predicted = edges + (long) linksEach * (from - first);
            held += commit(logs[task], Math.min(STEPS_PER_TASK, end - from), predicted, flushes);
        }
        began = System.nanoTime();
        team.run(buffer.parts(), (worker, part) -> buffer.apply(part));
        parallelNanos += System.nanoTime() - began;
        buffer.clear();
        speculated += end - first;
        kept += held;
        return held;
    }

    /** Made by the thread that uses it, which keeps it out of the others' cache lines. */
    private Speculator speculator(int worker) {
        Speculator speculator = speculators[worker];
        if (speculator == null) {
            speculator = new Speculator(engine);
            speculators[worker] = speculator;
        }
        return speculator;
    }

    /** Stops early if the buffer overflows, since it then no longer knows what has changed. */
    private int commit(SpeculationLog log, int steps, long predictedEdges, long flushes) {
        int held = 0;
        for (int step = 0, at = 0; step < steps && buffer.flushes() == flushes; step++, at = log.next(at)) {
            if (log.holds(at, buffer, adjacency.edges() == predictedEdges + (long) linksEach * step)) {
                log.commit(at, engine.network);
                held++;
            } else {
                engine.run(1, true);
            }
        }
        return held;
    }
}
