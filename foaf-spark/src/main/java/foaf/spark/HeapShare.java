package foaf.spark;

import foaf.core.Job;
import foaf.core.TooLargeException;
import java.util.concurrent.Semaphore;

/** Spark starts a task on every core whatever it needs, so large pieces wait here for their share of the heap. */
final class HeapShare {
    static final HeapShare THIS_JVM =
            new HeapShare((long) (0.7 * (double) Runtime.getRuntime().maxMemory()));
    private static final int SHARES = 1 << 20;

    private final Semaphore free = new Semaphore(SHARES, true);
    private final long heap;

    HeapShare(long heap) {
        this.heap = heap;
    }

    /** Runs a piece once there is room. One that runs out of memory beside others is tried again alone. */
    <T> T run(Job<T> job, long index, long bytes) {
        int shares = (int) Math.max(1, Math.min(SHARES, (double) bytes / (double) heap * SHARES));
        try {
            return runHolding(shares, job, index);
        } catch (TooLargeException | OutOfMemoryError e) {
            if (shares == SHARES) {
                throw e;
            }
            return runHolding(SHARES, job, index);
        }
    }

    private <T> T runHolding(int shares, Job<T> job, long index) {
        free.acquireUninterruptibly(shares);
        try {
            return job.run(index);
        } finally {
            free.release(shares);
        }
    }
}
