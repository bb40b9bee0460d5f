package foaf.stats.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The mean features as a linear function of the real parameters near a point, and weighted least squares on it. */
final class Tangent {
    // A variance of 1 for a position from 0 to 1 says nothing, but keeps a parameter with no effect finite.
    private static final double PRIOR_PRECISION = 1;

    private final Point point;
    private final List<RealVector> slopes;
    private final Metric metric;
    private final List<RealVector> whiteSlopes;
    private final double[][] precision;

    /** Takes, for each real parameter, the change in the mean features for a unit change in its position. */
    Tangent(Point point, List<RealVector> slopes, Metric metric) {
        this.point = point;
        this.slopes = slopes;
        this.metric = metric;
        whiteSlopes = slopes.stream().map(metric::whiten).toList();
        precision = new double[slopes.size()][slopes.size()];
        for (int i = 0; i < precision.length; i++) {
            for (int j = 0; j < precision.length; j++) {
                precision[i][j] = whiteSlopes.get(i).dotProduct(whiteSlopes.get(j)) + (i == j ? PRIOR_PRECISION : 0);
            }
        }
    }

    /** The slope between two samples that lie this far apart; 0 if they are one and the same. */
    static RealVector slope(Sample from, Sample to, double apart) {
        return to.mean().subtract(from.mean()).mapMultiply(apart == 0 ? 0 : 1 / apart);
    }

    /** The change of positions that best explains a miss, with none beyond its reach or out of its range. */
    double[] shift(RealVector miss, double[] reach) {
        RealVector pull = pull(miss);
        double[] shift = new double[precision.length];
        int[] free = IntStream.range(0, shift.length).toArray();
        while (free.length > 0) {
            solve(pull, free, shift);
            int worst = -1;
            double worstExcess = 0;
            for (int i : free) {
                double excess = Math.abs(shift[i] - bounded(i, shift[i], reach)) * Math.sqrt(precision[i][i]);
                if (excess > worstExcess) {
                    worst = i;
                    worstExcess = excess;
                }
            }
            if (worst < 0) {
                break;
            }
            int held = worst;
            shift[held] = bounded(held, shift[held], reach);
            free = Arrays.stream(free).filter(i -> i != held).toArray();
        }
        return shift;
    }

    private double bounded(int real, double shift, double[] reach) {
        double position = point.position(real);
        return Math.max(-Math.min(reach[real], position), Math.min(shift, Math.min(reach[real], 1 - position)));
    }

    /** Sets the free entries of a shift to their best values, given the others. */
    private void solve(RealVector pull, int[] free, double[] shift) {
        Arrays.stream(free).forEach(i -> shift[i] = 0);
        RealMatrix matrix = MatrixUtils.createRealMatrix(precision);
        RealVector rest = pull.subtract(matrix.operate(new ArrayRealVector(shift)));
        RealVector solved = new LUDecomposition(matrix.getSubMatrix(free, free))
                .getSolver()
                .solve(new ArrayRealVector(
                        Arrays.stream(free).mapToDouble(rest::getEntry).toArray()));
        for (int i = 0; i < free.length; i++) {
            shift[free[i]] = solved.getEntry(i);
        }
    }

    /** The right-hand side of the normal equations. */
    RealVector pull(RealVector miss) {
        RealVector white = metric.whiten(miss);
        return new ArrayRealVector(
                whiteSlopes.stream().mapToDouble(white::dotProduct).toArray(), false);
    }

    /** What is left of a miss after a shift. */
    RealVector residual(RealVector miss, double[] shift) {
        RealVector residual = miss.copy();
        for (int i = 0; i < shift.length; i++) {
            residual.combineToSelf(1, -shift[i], slopes.get(i));
        }
        return residual;
    }

    /** The covariances of one estimated position with all of them. */
    RealVector covariances(int real) {
        return new LUDecomposition(MatrixUtils.createRealMatrix(precision))
                .getSolver()
                .getInverse()
                .getColumnVector(real);
    }

    /** The standard error of one position if the others were known. */
    double resolution(int real) {
        return 1 / Math.sqrt(precision[real][real]);
    }
}
