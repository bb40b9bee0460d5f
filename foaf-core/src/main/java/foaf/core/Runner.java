package foaf.core;

import foaf.core.runner.LocalRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Runs the pieces of a {@link Job} in parallel and hands back the results in order, so that nothing computed from them
 * depends on the number of threads or machines.
 */
public interface Runner extends AutoCloseable {
    /** A runner on all cores of this machine. It holds no resources and need not be closed. */
    static Runner local() {
        return local(Runtime.getRuntime().availableProcessors());
    }

    /** A runner on 1 to 4,096 threads. It holds no resources and need not be closed. */
    static Runner local(int threads) {
        return new LocalRunner(threads);
    }

    /**
     * Runs the pieces 0 to {@code count - 1}. Results reach the sink in that order, on the calling thread, as they
     * become ready; memory does not grow with the count. If a piece throws, its exception is thrown here in its turn.
     *
     * @param bytesEach roughly the heap that one piece needs, so that large pieces run fewer at a time; 0 if small
     * @throws CancellationException if the calling thread is interrupted while it waits for a piece
     */
    <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink);

    /** The results of the pieces 0 to {@code count - 1}, in order. */
    default <T> List<T> map(int count, Job<T> job) {
        List<T> results = new ArrayList<>();
        run(count, 0, job, results::add);
        return results;
    }

    @Override
    default void close() {}

    /** Ends long work whose thread has been interrupted. It costs next to nothing, so loops call it as they go. */
    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work was interrupted");
        }
    }
}
