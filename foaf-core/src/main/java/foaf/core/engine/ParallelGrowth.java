package foaf.core.engine;

import foaf.core.storage.Adjacency;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Grows one network on several threads by optimistic concurrency control (Kung and Robinson 1981), with the result of the
 * plain loop. A batch of steps has four phases, of which only the last is serial:
 *
 * <ol>
 *   <li>Each step runs against the network as it stood, and logs what it read. This is possible because a step's draws
 *       depend only on its number.
 *   <li>All their links are written, with the lists split among the threads.
 *   <li>The steps that read a list which an earlier step has extended are marked.
 *   <li>The newcomers join in order. A step is run again, and its links corrected, if it threw, used a wrong number of
 *       edges, or read a list that is not what it saw or a vertex of the batch.
 * </ol>
 *
 * <p>The batch grows or shrinks to keep the steps that are run again few. If they are many even in the smallest, the plain
 * loop takes over until the network is half as large again.
 */
public final class ParallelGrowth {
    /** Below this many vertices the threads cost more than they save. */
    static final int LEAST_VERTICES = 1 << 19;

    private static final int MAX_THREADS = 64;
    private static final int LEAST_BATCH = 2 * SpeculationLog.STEPS;
    private static final int LOGS_PER_THREAD = Integer.getInteger("L", 16);
    private static final int PARTS_PER_THREAD = Integer.getInteger("P", 2);
    private static final double FEW_REDONE = 0.005;
    private static final double MANY_REDONE = 0.02;
    private static final double TOO_MANY_REDONE = 0.1;

    private final AppendOnlyEngine engine;
    private final GrowingNetwork network;
    private final Adjacency adjacency;
    private final @Nullable Speculator[] speculators;
    private final Adjacency[] writers;
    private final SpeculationLog[] logs;
    private final int parts;
    private final VertexFilter corrected = new VertexFilter();
    private int linksEach;
    private long speculated;
    private long redone;
    private long parallelNanos;

    /** The steps that ran ahead, those of them that were run again, and the time spent in the parallel phases. */
    public record Statistics(long speculated, long redone, long parallelNanos) {}

    ParallelGrowth(AppendOnlyEngine engine, int threads) {
        this.engine = engine;
        network = engine.network;
        adjacency = engine.adjacency;
        speculators = new Speculator[Math.min(threads, MAX_THREADS)];
        parts = Integer.highestOneBit(2 * PARTS_PER_THREAD * speculators.length - 1);
        writers = new Adjacency[speculators.length];
        Arrays.setAll(writers, worker -> adjacency.newWriter());
        logs = new SpeculationLog[LOGS_PER_THREAD * speculators.length];
        Arrays.setAll(logs, task -> new SpeculationLog(adjacency, parts));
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
        engine.growTo(Math.min(engine.size, Engine.CACHED_VERTICES));
        try (WorkerTeam team = new WorkerTeam(speculators.length)) {
            while (adjacency.vertices() < engine.size) {
                growWhileItPays(team);
                engine.growTo(Math.min(engine.size, adjacency.vertices() + adjacency.vertices() / 2));
            }
        }
        return new Statistics(speculated, redone, parallelNanos);
    }

    private void growWhileItPays(WorkerTeam team) {
        linksEach = adjacency.rank(adjacency.vertices() - 1, adjacency.vertices() - 1);
        for (int batch = LEAST_BATCH; adjacency.vertices() < engine.size; ) {
            int steps = Math.min(batch, engine.size - adjacency.vertices());
            long edgesBefore = adjacency.edges();
            long redoneBefore = redone;
            runBatch(steps, team);
            engine.guard.check(network);
            double share = (double) (redone - redoneBefore) / steps;
            if (batch == LEAST_BATCH && share > TOO_MANY_REDONE) {
                return;
            }
            linksEach = (int) Math.round((double) (adjacency.edges() - edgesBefore) / steps);
            int wanted = share > MANY_REDONE ? batch / 2 : share < FEW_REDONE ? batch + LEAST_BATCH : batch;
            batch = Math.max(LEAST_BATCH, Math.min(wanted, logs.length * SpeculationLog.STEPS) & -LEAST_BATCH);
        }
    }

    private void runBatch(int steps, WorkerTeam team) {
        int first = adjacency.vertices();
        int tasks = (steps - 1) / SpeculationLog.STEPS + 1;
        long began = System.nanoTime();
        team.run(tasks, (worker, task) -> {
            int from = first + task * SpeculationLog.STEPS;
            speculator(worker).run(from, Math.min(first + steps, from + SpeculationLog.STEPS), linksEach, logs[task]);
        });
        team.run(parts, (worker, part) -> {
            for (int task = 0; task < tasks; task++) {
                logs[task].parts[part].applyTo(writers[worker], speculator(worker).loader);
            }
        });
        team.run(tasks, (worker, task) -> logs[task].findSuspects(speculator(worker).loader));
        parallelNanos += System.nanoTime() - began;
        speculated += steps;

        long edges = adjacency.edges();
        corrected.clear();
        network.setWrittenAhead(true);
        for (int task = 0; task < tasks; task++) {
            admit(logs[task], edges + (long) linksEach * (adjacency.vertices() - first));
        }
        network.setWrittenAhead(false);
    }

    /** Made by the thread that uses it, which keeps it out of the others' cache lines. */
    private Speculator speculator(int worker) {
        Speculator speculator = speculators[worker];
        if (speculator == null) {
            speculator = new Speculator(engine, writers[worker]);
            speculators[worker] = speculator;
        }
        return speculator;
    }

    private void admit(SpeculationLog log, long predictedEdges) {
        for (int step = 0; step < log.steps(); step++) {
            boolean holds = log.holds(step, adjacency.edges() == predictedEdges + (long) linksEach * step, corrected);
            network.admit(holds ? log.linkCount(step) : redo(log.linkCount(step)));
        }
    }

    /** Runs the next step again, puts its true links in place of those that were written, and returns their number. */
    private int redo(int written) {
        redone++;
        int newcomer = adjacency.vertices();
        int[] links = engine.nextLinks();
        for (int i = written - 1; i >= 0; i--) {
            int friend = adjacency.friend(newcomer, i);
            if (Arrays.binarySearch(links, friend) < 0) {
                toggle(friend, newcomer);
            }
        }
        for (int friend : links) {
            if (!adjacency.areFriends(friend, newcomer)) {
                toggle(friend, newcomer);
            }
        }
        return links.length;
    }

    private void toggle(int friend, int newcomer) {
        adjacency.toggle(friend, newcomer);
        adjacency.toggle(newcomer, friend);
        corrected.add(friend);
    }
}
