package foaf.analytics;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Advances the shares on one thread and the triangles on another. The shares do not depend on the triangles, so they
 * run a few products ahead and pass on the new triangles of each. The arithmetic is that of one thread, bit for bit.
 */
final class TrianglePipeline {
    private static final int MAX_LEAD = 8;

    private final GeneratorMatrix generator;
    private final BlockingQueue<double[]> filled = new ArrayBlockingQueue<>(MAX_LEAD);
    private final BlockingQueue<double[]> free = new ArrayBlockingQueue<>(MAX_LEAD);

    private TrianglePipeline(GeneratorMatrix generator, int length) {
        this.generator = generator;
        for (int i = 0; i < MAX_LEAD; i++) {
            free.add(new double[length]);
        }
    }

    /** The same as {@code stage.advance(generator, state)}, for a state of two rows. */
    static DMatrixRMaj advance(Uniformisation stage, GeneratorMatrix generator, DMatrixRMaj state) {
        TrianglePipeline pipeline = new TrianglePipeline(generator, state.numCols);
        DMatrixRMaj next = state.createLike();
        ExecutorService threads = Executors.newFixedThreadPool(2, work -> new Thread(work, "foaf-theory"));
        try {
            // Whichever thread fails is heard of first, so the other is never left waiting for it.
            CompletionService<Boolean> done = new ExecutorCompletionService<>(threads);
            done.submit(() -> advanceRow(stage, pipeline::stepShares, state, next, 0), true);
            done.submit(() -> advanceRow(stage, pipeline::stepTriangles, state, next, 1), true);
            done.take().get();
            done.take().get();
            return next;
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            threads.shutdownNow();
        }
    }

    private static void advanceRow(
            Uniformisation stage, Uniformisation.StepOperator matrix, DMatrixRMaj state, DMatrixRMaj next, int row) {
        CommonOps_DDRM.insert(stage.advance(matrix, CommonOps_DDRM.extractRow(state, row, null)), next, row, 0);
    }

    private void stepShares(DMatrixRMaj shares, double length, DMatrixRMaj next) {
        double[] gains = take(free);
        generator.stepShares(shares.data, length, next.data);
        generator.newTriangles(shares.data, gains);
        filled.add(gains);
    }

    private void stepTriangles(DMatrixRMaj triangles, double length, DMatrixRMaj next) {
        double[] gains = take(filled);
        generator.stepTriangles(triangles.data, 0, gains, length, next.data);
        free.add(gains);
    }

    private static double[] take(BlockingQueue<double[]> queue) {
        try {
            return queue.take();
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("the theory was interrupted");
    }
}
