package foaf.analytics;

import foaf.analytics.numeric.Window;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;

/**
 * The matrix Q of a master equation, cut at a highest degree. It is a bidiagonal part, for vertices that gain a link,
 * and a banded sparse part, for the newcomer.
 *
 * <p>A state is a matrix with a column for each degree. Row 0 holds the shares and row 1, if there is one, the
 * triangles. One more column collects all that passes the highest degree or falls in the dropped ends of the band, so
 * the lost mass is summed from small terms and not found as 1 minus a sum.
 */
final class Generator implements Uniformisation.Step {
    /** Smaller values are set to 0, since arithmetic on subnormal numbers is very slow. */
    private static final double TINY = 1e-200;

    private final MasterEquation equation;
    private final int lost;
    /**
     * Column j is the law of the friends kept from a target of degree j, with what was dropped in the last row. The last
     * column serves all higher degrees too, if they have the same law.
     */
    private final DMatrixSparseCSC keeping;

    private final double[] pooled;
    private final double[] kept;
    private final double[] density;
    private final double[] keptDensity;

    Generator(MasterEquation equation, int maxDegree, IntToDoubleFunction allowance) {
        this.equation = equation;
        lost = maxDegree + 1;
        pooled = new double[Math.min(maxDegree, equation.saturationDegree()) + 1];
        keeping = new DMatrixSparseCSC(lost + 1, pooled.length, (int) (1.2 * equation.entries(maxDegree)));
        for (int degree = 0; degree < pooled.length; degree++) {
            append(degree, equation.kept(degree, allowance.applyAsDouble(degree)));
        }
        kept = new double[lost + 1];
        density = new double[lost];
        keptDensity = new double[lost + 1];
    }

    private void append(int column, Window law) {
        int at = keeping.nz_length;
        int end = at + law.last() - law.first() + 2;
        if (end > keeping.nz_values.length) {
            keeping.growMaxLength(end + end / 4, true);
        }
        for (int row = law.first(); row <= law.last(); row++) {
            keeping.nz_rows[at] = row;
            keeping.nz_values[at++] = law.at(row);
        }
        keeping.nz_rows[at] = lost;
        keeping.nz_values[at] = law.dropped();
        keeping.nz_length = end;
        keeping.col_idx[column + 1] = end;
    }

    @Override
    public void step(DMatrixRMaj state, double length, DMatrixRMaj next) {
        double[] x = state.data;
        double p = equation.p();
        double slope = equation.slope();
        keep(x, kept);
        double rising = 0;
        for (int k = 0; k < lost; k++) {
            double leaving = (p + slope * k) * x[k];
            next.data[k] = flushed(x[k] + length * (rising - leaving + (1 - p) * kept[k] - x[k]));
            rising = leaving + p * kept[k];
        }
        next.data[lost] = x[lost] + length * (rising + kept[lost]);
        if (state.numRows > 1) {
            stepTriangles(x, length, next.data);
        }
    }

    private void keep(double[] byDegree, double[] product) {
        System.arraycopy(byDegree, 0, pooled, 0, pooled.length);
        double last = pooled[pooled.length - 1];
        for (int k = pooled.length; k < lost; k++) {
            last += byDegree[k];
        }
        pooled[pooled.length - 1] = last;
        MatrixVectorMult_DSCC.mult(keeping, pooled, 0, product, 0);
    }

    private void stepTriangles(double[] x, double length, double[] next) {
        int row = lost + 1;
        double p = equation.p();
        double slope = equation.slope();
        double shared = 0;
        if (equation.inheritsEdges()) {
            // A newcomer inherits the density of edges among its target's friends, whichever of them it keeps.
            for (int k = 2; k < lost; k++) {
                density[k] = x[row + k] / (k * (k - 1.0));
            }
            keep(density, keptDensity);
            shared = 2 * slope * slope;
        }
        double rising = 0;
        for (int k = 0; k < lost; k++) {
            double triangles = x[row + k];
            double leaving = (p + slope * k) * triangles;
            double inherited = k * (k - 1.0) * keptDensity[k];
            next[row + k] = flushed(triangles + length * (rising - leaving + (1 - p) * inherited - triangles));
            rising = leaving + shared * triangles + equation.newTriangles(k) * x[k] + p * (k * kept[k] + inherited);
        }
    }

    private static double flushed(double value) {
        return value < TINY ? 0 : value;
    }
}
