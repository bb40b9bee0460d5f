package foaf.analytics;

import foaf.analytics.numeric.Window;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Takes many steps of a linear equation at once. Every step I + Q/s is a mixture of I and M = I + Q/Λ, so their product
 * is the sum of w(m) M^m, where w is the law of the successes in trials of chance Λ/s. That takes about Λ ln(t1/t0)
 * products in place of t1 - t0, and no term is negative.
 */
final class Uniformisation {
    /** The product with a matrix Q. */
    interface Step {
        /** Sets {@code next} to (I + length Q) times {@code state}. */
        void step(DMatrixRMaj state, double length, DMatrixRMaj next);
    }

    private Uniformisation() {}

    /**
     * The state at size {@code until}, from that at size {@code time}, which is overwritten.
     *
     * @param largestEntry the largest entry of Q in size
     * @param slack the most that may be dropped from the ends of w; it is added to the last entry of the first row
     */
    static DMatrixRMaj advance(
            Step matrix, double largestEntry, DMatrixRMaj from, long time, long until, double slack) {
        long rate = (long) Math.ceil(largestEntry);
        if (rate <= time + 1) {
            Window weights = Window.successes(rate, time + 1, until, slack);
            if (weights.last() < until - time) {
                return mixture(matrix, from, rate, weights);
            }
        }
        DMatrixRMaj now = from;
        DMatrixRMaj spare = from.createLike();
        for (long size = time + 1; size <= until; size++) {
            matrix.step(now, 1.0 / (double) size, spare);
            DMatrixRMaj old = now;
            now = spare;
            spare = old;
        }
        return now;
    }

    private static DMatrixRMaj mixture(Step matrix, DMatrixRMaj from, long rate, Window weights) {
        DMatrixRMaj sum = from.createLike();
        DMatrixRMaj[] powers = {from, from.createLike()};
        for (int m = 0; m <= weights.last(); m++) {
            if (m > 0) {
                matrix.step(powers[(m - 1) % 2], 1.0 / (double) rate, powers[m % 2]);
            }
            if (m >= weights.first()) {
                CommonOps_DDRM.addEquals(sum, weights.at(m), powers[m % 2]);
            }
        }
        sum.add(0, sum.numCols - 1, weights.dropped());
        return sum;
    }
}
