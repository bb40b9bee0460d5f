package foaf.analytics;

import foaf.analytics.numeric.TruncatedPmf;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;

/**
 * The generator Q of a master equation, truncated at a highest degree. It is a bidiagonal part, for vertices that gain a
 * link, and a banded sparse part, for the newcomer. With r(k) = p + slope k, and b(i) the probability that the newcomer
 * links to i of its target's friends,
 *
 * <pre>
 * (Q P)(k) = r(k-1) P(k-1) - (1 + r(k)) P(k) + p b(k-1) + (1-p) b(k)
 * </pre>
 *
 * <p>The equation for the triangles is in docs/theory.md, under "Degrees and clustering".
 *
 * <p>A state is a matrix with a column for each degree. Row 0 holds the shares and row 1, if there is one, the
 * triangles. One more column collects all that passes the highest degree or falls in the dropped ends of the band, so
 * the lost mass is summed from small terms and not found as 1 minus a sum.
 */
final class GeneratorMatrix implements Uniformisation.StepOperator {
    /** Smaller values are set to 0, since arithmetic on subnormal numbers is very slow. */
    private static final double FLUSH_BELOW = 1e-200;

    private final MasterEquation equation;
    private final int lostIndex;
    /**
     * Column j is the distribution of the links to friends of a target of degree j, with the mass of its dropped tails
     * in the last row. The last column serves all higher degrees too, if they have the same distribution.
     */
    private final DMatrixSparseCSC friendLinkMatrix;

    private final double[] pooled;
    private final double[] friendLinks;
    private final double[] density;
    private final double[] copiedDensity;

    GeneratorMatrix(MasterEquation equation, int maxDegree, IntToDoubleFunction maxDropped) {
        this.equation = equation;
        lostIndex = maxDegree + 1;
        pooled = new double[Math.min(maxDegree, equation.saturationDegree()) + 1];
        friendLinkMatrix =
                new DMatrixSparseCSC(lostIndex + 1, pooled.length, (int) (1.2 * equation.entries(maxDegree)));
        for (int degree = 0; degree < pooled.length; degree++) {
            append(degree, equation.friendLinks(degree, maxDropped.applyAsDouble(degree)));
        }
        friendLinks = new double[lostIndex + 1];
        density = new double[lostIndex];
        copiedDensity = new double[lostIndex + 1];
    }

    private void append(int column, TruncatedPmf pmf) {
        int at = friendLinkMatrix.nz_length;
        int end = at + pmf.last() - pmf.first() + 2;
        if (end > friendLinkMatrix.nz_values.length) {
            friendLinkMatrix.growMaxLength(end + end / 4, true);
        }
        for (int row = pmf.first(); row <= pmf.last(); row++) {
            friendLinkMatrix.nz_rows[at] = row;
            friendLinkMatrix.nz_values[at++] = pmf.at(row);
        }
        friendLinkMatrix.nz_rows[at] = lostIndex;
        friendLinkMatrix.nz_values[at] = pmf.dropped();
        friendLinkMatrix.nz_length = end;
        friendLinkMatrix.col_idx[column + 1] = end;
    }

    @Override
    public void step(DMatrixRMaj state, double length, DMatrixRMaj next) {
        double[] x = state.data;
        double p = equation.p();
        double slope = equation.slope();
        applyFriendLinks(x, friendLinks);
        double inflow = 0;
        for (int k = 0; k < lostIndex; k++) {
            double outflow = (p + slope * k) * x[k];
            next.data[k] = flushToZero(x[k] + length * (inflow - outflow + (1 - p) * friendLinks[k] - x[k]));
            inflow = outflow + p * friendLinks[k];
        }
        next.data[lostIndex] = x[lostIndex] + length * (inflow + friendLinks[lostIndex]);
        if (state.numRows > 1) {
            stepTriangles(x, length, next.data);
        }
    }

    private void applyFriendLinks(double[] byDegree, double[] product) {
        System.arraycopy(byDegree, 0, pooled, 0, pooled.length);
        double last = pooled[pooled.length - 1];
        for (int k = pooled.length; k < lostIndex; k++) {
            last += byDegree[k];
        }
        pooled[pooled.length - 1] = last;
        MatrixVectorMult_DSCC.mult(friendLinkMatrix, pooled, 0, product, 0);
    }

    private void stepTriangles(double[] x, double length, double[] next) {
        int row = lostIndex + 1;
        double p = equation.p();
        double slope = equation.slope();
        double closingRate = 0;
        if (equation.copiesEdges()) {
            // A newcomer inherits the density of edges among its target's friends, whichever of them it links to.
            for (int k = 2; k < lostIndex; k++) {
                density[k] = x[row + k] / (k * (k - 1.0));
            }
            applyFriendLinks(density, copiedDensity);
            closingRate = 2 * slope * slope;
        }
        double inflow = 0;
        for (int k = 0; k < lostIndex; k++) {
            double triangles = x[row + k];
            double outflow = (p + slope * k) * triangles;
            double copied = k * (k - 1.0) * copiedDensity[k];
            next[row + k] = flushToZero(triangles + length * (inflow - outflow + (1 - p) * copied - triangles));
            inflow = outflow
                    + closingRate * triangles
                    + equation.newTriangles(k) * x[k]
                    + p * (k * friendLinks[k] + copied);
        }
    }

    private static double flushToZero(double value) {
        return value < FLUSH_BELOW ? 0 : value;
    }
}
