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
 * Cuts a job into tasks, and puts the chunks that come back in order. It knows nothing of Spark.
 *
 * <p>Tasks grow until they take about half a second, which hides Spark's cost for each and loses little if the driver is
 * killed. A few wait for every core, so that none idles while a result travels. A task starts only if few undelivered
 * ones come before it, which bounds the results held behind a slow task, yet always lets the earliest pieces start.
 */
final class Schedule {
    static final long TASK_NANOS = 500_000_000;
    /** How many tasks for each core may be started and not yet delivered, ahead of a new one. */
    static final int WINDOW = 8;

    /** The same while the held results are small: a sweep may have one slow point among many quick ones. */
    static final int WIDE_WINDOW = 256;

    private static final int QUEUED = 3;
    private static final int GROWTH = 8;
    private static final long MAX_PIECES = 1 << 16;

    private final NavigableMap<Long, Span> waiting = new TreeMap<>();
    private final NavigableSet<Long> undelivered = new TreeSet<>();
    private final Map<Long, Chunk> arrived = new HashMap<>();
    private final long count;
    private final long spareBytes;
    private long heldBytes;
    private long next;
    private long pieces = 1;

    /** A schedule for this many pieces, whose window is wide until it holds {@code spareBytes} of results. */
    Schedule(long count, long spareBytes) {
        this.count = count;
        this.spareBytes = spareBytes;
        await(new Span(0, count));
    }

    boolean isDone() {
        return next >= count;
    }

    /** The spans to start now. They come in batches, since each batch costs the driver a Spark job. */
    List<Span> start(int cores) {
        List<Span> batch = new ArrayList<>();
        int running = undelivered.size() - arrived.size();
        if (running > (QUEUED - 1) * cores) {
            return batch;
        }
        int window = (heldBytes < spareBytes ? WIDE_WINDOW : WINDOW) * cores;
        while (!waiting.isEmpty()) {
            Span span = waiting.firstEntry().getValue();
            int ahead = undelivered.size() - undelivered.tailSet(span.first()).size();
            int room = Math.min(QUEUED * cores - running - batch.size(), window - ahead);
            if (room <= 0) {
                break;
            }
            waiting.remove(span.first());
            // A short span, such as the end of the job, is spread over all cores.
            long size = Math.min(pieces, 1 + (span.size() - 1) / (2L * cores));
            for (; room > 0 && span.size() > 0; room--) {
                long end = span.first() + Math.min(size, span.size());
                batch.add(new Span(span.first(), end));
                undelivered.add(span.first());
                span = new Span(end, span.end());
            }
            await(span);
        }
        return batch;
    }

    void arrive(Chunk chunk) {
        arrived.put(chunk.span().first(), chunk);
        heldBytes += chunk.results().length;
        if (chunk.failure() == null) {
            await(chunk.rest());
            long fitting = TASK_NANOS * chunk.done() / Math.max(1, chunk.nanos());
            long limit = chunk.rest().size() > 0 ? chunk.done() : Math.max(pieces, GROWTH * (long) chunk.done());
            pieces = Math.max(1, Math.min(MAX_PIECES, Math.min(fitting, limit)));
        }
    }

    /** The next chunk in order, if it has arrived. */
    @Nullable
    Chunk poll() {
        Chunk chunk = arrived.remove(next);
        if (chunk != null) {
            undelivered.remove(next);
            next += chunk.done();
            heldBytes -= chunk.results().length;
        }
        return chunk;
    }

    private void await(Span span) {
        if (span.size() > 0) {
            waiting.put(span.first(), span);
        }
    }
}
