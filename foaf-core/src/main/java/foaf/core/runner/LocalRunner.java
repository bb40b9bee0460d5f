package foaf.core.runner;

import com.google.common.base.Throwables;
import foaf.core.Job;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import foaf.core.storage.HeapLimit;
import foaf.core.support.Require;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job on threads of this JVM, in chunks of pieces sized to take about 10 ms each.
 *
 * <p>A sliding window holds at most four chunks a thread, and results leave it from the front, so they come in order
 * and take bounded memory. When a piece runs out of memory, the work resumes from it with half the threads.
 */
public record LocalRunner(int threads) implements Runner {
    private static final int MAX_THREADS = 4096;
    private static final long CHUNK_NANOS = 10_000_000;
    private static final int MAX_CHUNK = 256;
    private static final int CHUNKS_PER_THREAD = 4;
    private static final double HEAP_FRACTION = 0.7;

    /** The results of consecutive pieces, up to the first that failed. */
    private record ChunkResult<T>(
            List<T> results, long nanos, @Nullable Throwable failure) {}

    public LocalRunner {
        checkedThreads(threads);
    }

    public static int checkedThreads(int threads) {
        Require.between("threads", threads, 1, MAX_THREADS);
        return threads;
    }

    @Override
    public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
        long fitting = (long) (HEAP_FRACTION * (double) HeapLimit.bytes()) / Math.max(1, bytesEach);
        long next = 0;
        // Pieces that ran out of memory side by side may still fit with fewer beside them.
        for (int workers = (int) Math.min(Math.min(threads, count), fitting);
                workers > 1 && next < count;
                workers /= 2) {
            next = runParallel(next, count, workers, job, sink);
        }
        for (; next < count; next++) {
            Runner.checkInterrupt();
            sink.accept(job.run(next));
        }
    }

    /** Returns the first piece not delivered: {@code count}, or one that found too little memory. */
    private static <T> long runParallel(long from, long count, int workers, Job<T> job, Consumer<? super T> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(workers, LocalRunner::daemon);
        Deque<Future<ChunkResult<T>>> window = new ArrayDeque<>();
        long submitted = from;
        long delivered = from;
        long chunkSize = 1;
        try {
            while (delivered < count) {
                while (submitted < count && window.size() < workers * CHUNKS_PER_THREAD) {
                    long first = submitted;
                    long end = first + Math.max(1, Math.min(chunkSize, (count - first) / (2L * workers)));
                    window.add(pool.submit(() -> runChunk(job, first, end)));
                    submitted = end;
                }
                ChunkResult<T> chunk = window.remove().get();
                chunk.results().forEach(sink);
                delivered += chunk.results().size();
                Throwable failure = chunk.failure();
                if (failure instanceof TooLargeException || failure instanceof OutOfMemoryError) {
                    pool.shutdownNow();
                    pool.awaitTermination(1, TimeUnit.MINUTES);
                    return delivered;
                } else if (failure != null) {
                    Throwables.throwIfUnchecked(failure);
                }
                long wanted = CHUNK_NANOS * chunk.results().size() / Math.max(1, chunk.nanos());
                chunkSize = Math.min(MAX_CHUNK, Math.min(2 * chunkSize, Math.max(1, wanted)));
            }
            return delivered;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the job was interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> ChunkResult<T> runChunk(Job<T> job, long first, long end) {
        long began = System.nanoTime();
        List<T> results = new ArrayList<>();
        try {
            for (long index = first; index < end; index++) {
                Runner.checkInterrupt();
                results.add(job.run(index));
            }
            return new ChunkResult<>(results, System.nanoTime() - began, null);
        } catch (RuntimeException | Error e) {
            return new ChunkResult<>(results, 0, e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "foaf-runner");
        thread.setDaemon(true);
        return thread;
    }
}
