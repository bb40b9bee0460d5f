package foaf.spark;

import foaf.core.Job;
import foaf.core.TooLargeException;
import java.util.concurrent.Semaphore;

/**
 * Admission control by memory. Spark starts a task on every core whatever it needs, so each piece first takes permits
 * from a fair semaphore, in proportion to its expected part of the heap.
 */
final class HeapBudget {
    static final HeapBudget THIS_JVM =
            new HeapBudget((long) (0.7 * (double) Runtime.getRuntime().maxMemory()));
    private static final int PERMITS = 1 << 20;

    private final Semaphore free = new Semaphore(PERMITS, true);
    private final long heap;

    HeapBudget(long heap) {
        this.heap = heap;
    }

    /** Runs a piece once there is room. One that runs out of memory beside others is tried again alone. */
    <T> T run(Job<T> job, long index, long bytes) {
        int permits = (int) Math.max(1, Math.min(PERMITS, (double) bytes / (double) heap * PERMITS));
        try {
            return runHolding(permits, job, index);
        } catch (TooLargeException | OutOfMemoryError e) {
            if (permits == PERMITS) {
                throw e;
            }
            return runHolding(PERMITS, job, index);
        }
    }

    private <T> T runHolding(int permits, Job<T> job, long index) {
        free.acquireUninterruptibly(permits);
        try {
            return job.run(index);
        } finally {
            free.release(permits);
        }
    }
}
