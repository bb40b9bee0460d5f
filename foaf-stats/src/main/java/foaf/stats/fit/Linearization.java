package foaf.stats.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A linear approximation of the mean statistics near a point, as a function of the real parameters, and generalised
 * least squares on it. Every Gauss–Newton step of a fit is computed here.
 *
 * <p>With the Jacobian J, the weights W of a {@link MahalanobisMetric} and a residual r, the step δ solves the normal
 * equations (JᵀWJ + I)δ = JᵀWr (Nocedal and Wright 2006, chapter 10). The inverse of the precision matrix JᵀWJ + I is
 * the covariance of the estimate. The identity acts as a weak prior, which keeps the matrix invertible.
 *
 * <p>Bounds are handled by a simple active-set method: the position that violates its bound most is fixed at the bound,
 * and the others are solved for again. A fixed position is never released, so the step is always feasible, but with
 * several active bounds it need not be optimal.
 */
final class Linearization {
    // Positions run from 0 to 1, so a prior variance of 1 matters only for a parameter that has no effect.
    private static final double PRIOR_PRECISION = 1;

    /** Where a Gauss–Newton step ends, and the distance from the data that the linearization predicts there. */
    record NewtonStep(ParameterPoint end, double distance) {}

    private final ParameterPoint point;
    private final List<RealVector> jacobian;
    private final MahalanobisMetric metric;
    private final List<RealVector> whitenedJacobian;
    private final double[][] precision;

    /** Takes the columns of J: for each real parameter, the change in the mean statistics per unit of its position. */
    Linearization(ParameterPoint point, List<RealVector> jacobian, MahalanobisMetric metric) {
        this.point = point;
        this.jacobian = jacobian;
        this.metric = metric;
        whitenedJacobian = jacobian.stream().map(metric::whiten).toList();
        precision = new double[jacobian.size()][jacobian.size()];
        for (int i = 0; i < precision.length; i++) {
            for (int j = 0; j < precision.length; j++) {
                precision[i][j] =
                        whitenedJacobian.get(i).dotProduct(whitenedJacobian.get(j)) + (i == j ? PRIOR_PRECISION : 0);
            }
        }
    }

    /** The Gauss–Newton step that best explains a residual, within the trust radii and the range from 0 to 1. */
    NewtonStep step(RealVector residual, double[] trustRadii) {
        RealVector whitened = metric.whiten(residual);
        // JᵀWr, the gradient of the log-likelihood and the right-hand side of the normal equations.
        RealVector gradient = new ArrayRealVector(
                whitenedJacobian.stream().mapToDouble(whitened::dotProduct).toArray());
        double[] step = new double[precision.length];
        int[] free =
                IntStream.range(0, step.length).filter(i -> trustRadii[i] > 0).toArray();
        while (free.length > 0) {
            solve(gradient, free, step);
            int worst = -1;
            double worstViolation = 0;
            for (int i : free) {
                double violation = Math.abs(step[i] - clamped(i, step[i], trustRadii)) * Math.sqrt(precision[i][i]);
                if (violation > worstViolation) {
                    worst = i;
                    worstViolation = violation;
                }
            }
            if (worst < 0) {
                break;
            }
            int fixed = worst;
            step[fixed] = clamped(fixed, step[fixed], trustRadii);
            free = Arrays.stream(free).filter(i -> i != fixed).toArray();
        }
        RealVector remaining = residual.copy();
        for (int i = 0; i < step.length; i++) {
            remaining.combineToSelf(1, -step[i], jacobian.get(i));
        }
        return new NewtonStep(point.moved(step), metric.distance(remaining));
    }

    private double clamped(int real, double step, double[] trustRadii) {
        double position = point.position(real);
        return Math.max(
                -Math.min(trustRadii[real], position), Math.min(step, Math.min(trustRadii[real], 1 - position)));
    }

    /** Solves the normal equations for the free entries of a step, with its other entries held at their values. */
    private void solve(RealVector gradient, int[] free, double[] step) {
        Arrays.stream(free).forEach(i -> step[i] = 0);
        RealMatrix matrix = MatrixUtils.createRealMatrix(precision);
        RealVector rightHandSide = gradient.subtract(matrix.operate(new ArrayRealVector(step)));
        RealVector solved = new LUDecomposition(matrix.getSubMatrix(free, free))
                .getSolver()
                .solve(new ArrayRealVector(
                        Arrays.stream(free).mapToDouble(rightHandSide::getEntry).toArray()));
        for (int i = 0; i < free.length; i++) {
            step[free[i]] = solved.getEntry(i);
        }
    }

    double standardError(int real) {
        return Math.sqrt(new LUDecomposition(MatrixUtils.createRealMatrix(precision))
                .getSolver()
                .getInverse()
                .getEntry(real, real));
    }

    /** The standard error of one position if the others were known. */
    double conditionalStandardError(int real) {
        return 1 / Math.sqrt(precision[real][real]);
    }
}
