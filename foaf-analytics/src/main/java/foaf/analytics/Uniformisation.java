package foaf.analytics;

import foaf.analytics.numeric.TruncatedPmf;
import foaf.core.Runner;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Uniformisation (Jensen's method) for a chain whose steps shrink with time. Let Λ bound the entries of Q. Every step
 * I + Q/s equals (1 - Λ/s) I + (Λ/s) M, with M = I + Q/Λ. So the product of the steps from t0 to t1 is the sum of w(m)
 * M^m, where w is the Poisson binomial distribution of the successes in trials of probability Λ/s; in continuous time it
 * would be Poisson. That takes about Λ ln(t1/t0) products in place of t1 - t0. No term is negative, so nothing cancels.
 *
 * <p>While Λ/s is above 1, or nothing would be saved, the steps are taken one by one.
 */
final class Uniformisation {
    /** The product with a matrix Q. */
    interface StepOperator {
        /** Sets {@code next} to (I + length Q) times {@code state}. */
        void step(DMatrixRMaj state, double length, DMatrixRMaj next);
    }

    private final long time;
    private final long until;
    private final long rate;
    /** Null if the steps are taken one by one. */
    private final @Nullable TruncatedPmf weights;

    /**
     * The steps from size {@code time} to size {@code until}.
     *
     * @param largestEntry the largest absolute value in Q
     * @param maxDropped the most that may be dropped from the tails of w; it is added to the last entry of the first row
     */
    Uniformisation(double largestEntry, long time, long until, double maxDropped) {
        this.time = time;
        this.until = until;
        rate = (long) Math.ceil(largestEntry);
        TruncatedPmf w = rate <= time + 1 ? TruncatedPmf.poissonBinomial(rate, time + 1, until, maxDropped) : null;
        weights = w != null && w.last() < until - time ? w : null;
    }

    /** The state after these steps, from that before them, which is overwritten. */
    DMatrixRMaj advance(StepOperator matrix, DMatrixRMaj from) {
        DMatrixRMaj[] states = {from, from.createLike()};
        if (weights == null) {
            int current = 0;
            for (long size = time + 1; size <= until; size++, current = 1 - current) {
                step(matrix, states[current], 1.0 / (double) size, states[1 - current]);
            }
            return states[current];
        }
        DMatrixRMaj sum = from.createLike();
        for (int m = 0; m <= weights.last(); m++) {
            if (m > 0) {
                step(matrix, states[(m - 1) % 2], 1.0 / (double) rate, states[m % 2]);
            }
            if (m >= weights.first()) {
                CommonOps_DDRM.addEquals(sum, weights.at(m), states[m % 2]);
            }
        }
        sum.add(0, sum.numCols - 1, weights.dropped());
        return sum;
    }

    private static void step(StepOperator matrix, DMatrixRMaj state, double length, DMatrixRMaj next) {
        Runner.checkInterrupt();
        matrix.step(state, length, next);
    }
}
