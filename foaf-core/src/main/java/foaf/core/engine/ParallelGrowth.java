package foaf.core.engine;

import foaf.core.contract.RuleState;
import foaf.core.storage.Adjacency;
import foaf.core.storage.SlotAdjacency;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Grows one network on several threads by optimistic concurrency control (Kung and Robinson 1981). The result is the
 * same as on one thread. A batch of steps has four phases, of which only the last is serial:
 *
 * <ol>
 *   <li>Each step runs speculatively against the network as it was before the batch, and logs what it read. This is
 *       possible because a step's random draws depend only on its number.
 *   <li>The links of all steps are written, with the vertices divided among the threads.
 *   <li>A step is marked if it read a list to which an earlier step of the batch has added.
 *   <li>The newcomers join in order. A step is run again, and its links are corrected, if it threw, relied on a wrong
 *       prediction of the number of edges, read a list that has since changed, or read a vertex of the batch.
 * </ol>
 *
 * <p>The size of a batch adapts so that few steps are run again. If too many are even in the smallest batch, growth
 * goes on serially until the network has grown by half, and then tries again.
 */
public final class ParallelGrowth {
    /** Below this many vertices the threads, and compiling their code, cost more than they save. */
    static final int LEAST_VERTICES = 3_000_000;

    private static final int MAX_THREADS = 64;
    private static final int LEAST_BATCH = 2 * SpeculationLog.STEPS;
    private static final int LOGS_PER_THREAD = 8;
    private static final int LOGS_PER_SPOT_CHECK = 4;
    private static final double FEW_REDONE = 0.005;
    private static final double MANY_REDONE = 0.02;
    private static final double TOO_MANY_REDONE = 0.1;

    private final AppendOnlyEngine engine;
    private final GrowingNetwork network;
    private final SlotAdjacency adjacency;
    private final @Nullable Speculator[] speculators;
    private final SlotAdjacency[] writers;
    private final SpeculationLog[] logs;
    private final int parts;
    private final VertexFilter corrected = new VertexFilter();
    private int linksEach;
    private long speculated;
    private long redone;
    private long parallelNanos;

    /** The steps that ran speculatively, how many of them were run again, and the time spent in the parallel phases. */
    public record Statistics(long speculated, long redone, long parallelNanos) {}

    /** The rule gave different links when a step was repeated, so it keeps state. */
    public static final class UnrepeatableStep extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    ParallelGrowth(AppendOnlyEngine engine, int threads) {
        this.engine = engine;
        network = engine.network;
        adjacency = network.slots();
        speculators = new Speculator[Math.min(threads, MAX_THREADS)];
        parts = Integer.highestOneBit(2 * speculators.length - 1);
        writers = new SlotAdjacency[speculators.length];
        Arrays.setAll(writers, worker -> adjacency.newWriter());
        logs = new SpeculationLog[LOGS_PER_THREAD * speculators.length];
        Arrays.setAll(logs, task -> new SpeculationLog(adjacency, parts));
    }

    /** The earliest step that is running. Any thread may call this. */
    int newcomer() {
        int earliest = Integer.MAX_VALUE;
        for (Speculator speculator : speculators) {
            earliest = speculator == null ? earliest : Math.min(earliest, speculator.newcomer());
        }
        return earliest == Integer.MAX_VALUE ? adjacency.vertices() : earliest;
    }

    Statistics grow() {
        if (firstStepsChangeRule()) {
            engine.growTo(engine.size);
        }
        try (WorkerTeam team = new WorkerTeam(speculators.length)) {
            while (adjacency.vertices() < engine.size) {
                growWhileConflictsAreFew(team);
                engine.growTo(Math.min(engine.size, adjacency.vertices() + adjacency.vertices() / 2));
            }
        }
        return new Statistics(speculated, redone, parallelNanos);
    }

    /**
     * Takes the first steps serially, and returns whether they changed a field of the rule. Such a rule keeps state, so
     * each of its steps must run exactly once, in order. The fields are also compared after the very first step, since
     * a cyclic counter could be back at its initial value by the end.
     */
    private boolean firstStepsChangeRule() {
        RuleState state = new RuleState(engine.rule);
        engine.growTo(Math.min(engine.size, adjacency.vertices() + 1));
        boolean changed = state.changedField().isPresent();
        engine.growTo(Math.min(engine.size, Math.max(adjacency.vertices(), Adjacency.CACHED_VERTICES)));
        return changed || state.changedField().isPresent();
    }

    private void growWhileConflictsAreFew(WorkerTeam team) {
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
        team.run(tasks, (worker, task) -> logs[task].markStaleReads(speculator(worker).loader));
        parallelNanos += System.nanoTime() - began;
        speculated += steps;

        long edges = adjacency.edges();
        corrected.clear();
        network.setWrittenAhead(true);
        for (int task = 0; task < tasks; task++) {
            SpeculationLog log = logs[task];
            long predicted = edges + (long) linksEach * (adjacency.vertices() - first);
            if (task % LOGS_PER_SPOT_CHECK == 1 && log.isValid(0, adjacency.edges() == predicted, corrected)) {
                requireSameLinks(log.linkCount(0));
            }
            for (int step = admitFrom(0, log, predicted);
                    step < log.steps();
                    step = admitFrom(step + 1, log, predicted)) {
                redo(log.linkCount(step));
            }
        }
        network.setWrittenAhead(false);
    }

    /** Each thread allocates its own speculator, which avoids false sharing of cache lines. */
    private Speculator speculator(int worker) {
        Speculator speculator = speculators[worker];
        if (speculator == null) {
            speculator = new Speculator(engine, writers[worker]);
            speculators[worker] = speculator;
        }
        return speculator;
    }

    /**
     * Adds the newcomers from step {@code from} of the log on, and returns the first step that is not valid. The caller
     * redoes that step: with {@link #redo} inside this loop, the JIT compiler takes a quarter of a second over it.
     */
    private int admitFrom(int from, SpeculationLog log, long predictedEdges) {
        int step = from;
        while (step < log.steps()
                && log.isValid(step, adjacency.edges() == predictedEdges + (long) linksEach * step, corrected)) {
            network.admit(log.linkCount(step++));
        }
        return step;
    }

    /** Repeats the next step although it is valid, to detect a rule that keeps state outside its fields. */
    private void requireSameLinks(int written) {
        int[] links = engine.nextLinks();
        boolean same = links.length == written;
        for (int i = 0; same && i < written; i++) {
            same = links[i] == adjacency.friendInOrder(adjacency.vertices(), i);
        }
        if (!same) {
            throw new UnrepeatableStep();
        }
    }

    /** Runs the next step again, corrects the links that were written speculatively, and adds the newcomer. */
    private void redo(int written) {
        redone++;
        int newcomer = adjacency.vertices();
        int[] links = engine.nextLinks();
        int[] both = Arrays.copyOf(links, links.length + written);
        for (int i = 0; i < written; i++) {
            both[links.length + i] = adjacency.friendInOrder(newcomer, i);
        }
        Arrays.sort(both);
        for (int i = 0; i < both.length; i++) {
            if (i + 1 < both.length && both[i] == both[i + 1]) {
                i++;
            } else {
                adjacency.toggle(both[i], newcomer);
                adjacency.toggle(newcomer, both[i]);
                corrected.add(both[i]);
            }
        }
        network.admit(links.length);
    }
}
