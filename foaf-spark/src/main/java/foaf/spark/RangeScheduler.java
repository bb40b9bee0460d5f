package foaf.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Splits a job's indices into ranges, one for each task, and returns their results in order: dynamic scheduling with an
 * adaptive chunk size, and a reorder buffer bounded by a sliding window. It does not depend on Spark.
 *
 * <p>Ranges grow until a task takes about half a second, which hides Spark's overhead per task and loses little if the
 * driver is killed. Up to three tasks are submitted for each core, so that no core idles while a result is in transit.
 *
 * <p>Every index from {@code next} on is in exactly one range, which is waiting, running or arrived. A range starts
 * only if fewer than a window of undelivered ones come before it. That bounds the results held behind a slow task, and
 * cannot deadlock, since the earliest range has none before it.
 */
final class RangeScheduler {
    static final long TASK_NANOS = 500_000_000;
    /** How many tasks for each core may be started and not yet delivered, ahead of a new one. */
    static final int WINDOW = 8;

    /** The window while the held results are small: a sweep may have one slow point among many quick ones. */
    static final int WIDE_WINDOW = 256;

    private static final int TASKS_PER_CORE = 3;
    private static final int GROWTH = 8;
    private static final long MAX_PIECES = 1 << 16;

    private final NavigableMap<Long, IndexRange> waiting = new TreeMap<>();
    private final NavigableSet<Long> undelivered = new TreeSet<>();
    private final Map<Long, RangeResult> arrived = new HashMap<>();
    private final long count;
    private final long spareBytes;
    private long heldBytes;
    private long next;
    private long piecesPerTask = 1;

    /** A scheduler for this many pieces, whose window is wide until it holds {@code spareBytes} of results. */
    RangeScheduler(long count, long spareBytes) {
        this.count = count;
        this.spareBytes = spareBytes;
        enqueue(new IndexRange(0, count));
    }

    boolean isDone() {
        return next >= count;
    }

    /** The ranges to start now. They come in batches, since each batch costs the driver a Spark job. */
    List<IndexRange> start(int cores) {
        List<IndexRange> batch = new ArrayList<>();
        int running = undelivered.size() - arrived.size();
        if (running > (TASKS_PER_CORE - 1) * cores) {
            return batch;
        }
        int window = (heldBytes < spareBytes ? WIDE_WINDOW : WINDOW) * cores;
        while (!waiting.isEmpty()) {
            IndexRange range = waiting.firstEntry().getValue();
            int ahead = undelivered.size() - undelivered.tailSet(range.first()).size();
            int room = Math.min(TASKS_PER_CORE * cores - running - batch.size(), window - ahead);
            if (room <= 0) {
                break;
            }
            waiting.remove(range.first());
            // A short range, such as the end of the job, is spread over all cores.
            long size = Math.min(piecesPerTask, 1 + (range.size() - 1) / (2L * cores));
            for (; room > 0 && range.size() > 0; room--) {
                long end = range.first() + Math.min(size, range.size());
                batch.add(new IndexRange(range.first(), end));
                undelivered.add(range.first());
                range = new IndexRange(end, range.end());
            }
            enqueue(range);
        }
        return batch;
    }

    void complete(RangeResult taskResult) {
        arrived.put(taskResult.range().first(), taskResult);
        heldBytes += taskResult.results().length;
        if (taskResult.failure() == null) {
            enqueue(taskResult.rest());
            long fitting = TASK_NANOS * taskResult.done() / Math.max(1, taskResult.nanos());
            long limit = taskResult.rest().size() > 0
                    ? taskResult.done()
                    : Math.max(piecesPerTask, GROWTH * (long) taskResult.done());
            piecesPerTask = Math.max(1, Math.min(MAX_PIECES, Math.min(fitting, limit)));
        }
    }

    @Nullable
    RangeResult poll() {
        RangeResult taskResult = arrived.remove(next);
        if (taskResult != null) {
            undelivered.remove(next);
            next += taskResult.done();
            heldBytes -= taskResult.results().length;
        }
        return taskResult;
    }

    private void enqueue(IndexRange range) {
        if (range.size() > 0) {
            waiting.put(range.first(), range);
        }
    }
}
