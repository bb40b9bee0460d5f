package foaf.stats.fit;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The squared Mahalanobis distance rᵀ(Σ + τ²S)⁻¹r of a residual r in the first few features, through a Cholesky factor.
 * Σ is the covariance of the model's own networks, and S is diagonal, with the squared {@linkplain Feature#scale
 * scales}. The deviance is that of a synthetic likelihood (Wood 2010), with τ²S for the model's own error.
 *
 * <p>A true model has a misfit τ of 0, and gets the efficient weights Σ⁻¹ of the method of moments (Hansen 1982). A
 * wrong one can be off by hundreds of standard deviations, and Σ⁻¹ would then fit only the feature that varies least.
 * Its large τ brings the weights close to those of the scales instead.
 *
 * <p>Σ is always positive definite: each variance is raised by a small ridge, and by the variance of rounding.
 */
final class MahalanobisMetric {
    /** The 5% point of χ² with one degree of freedom: what a parameter must gain to be worth having. */
    static final double PARAMETER_PENALTY = 3.84;

    // Features that are tied by an identity would make Σ singular.
    private static final double RIDGE = 0.002;
    private static final double MIN_MISFIT = 0x1p-20;
    private static final double MAX_MISFIT = 64;
    private static final double MISFIT_STEP = 1.2;
    private static final double DIAGONAL_MISFIT = 0.125;

    private final double[][] cholesky;
    private final double misfit;

    private MahalanobisMetric(double[][] covariance, int features, double misfit) {
        this.misfit = misfit;
        RealMatrix total = MatrixUtils.createRealMatrix(covariance).getSubMatrix(0, features - 1, 0, features - 1);
        for (int i = 0; i < features; i++) {
            double misfitSd = misfit * Feature.ALL.get(i).scale();
            total.addToEntry(i, i, misfitSd * misfitSd);
        }
        cholesky = new CholeskyDecomposition(total, 0, 0).getL().getData();
    }

    /** Weights on the fitted features for a search that knows no covariance yet. */
    static MahalanobisMetric diagonal() {
        return new MahalanobisMetric(new double[Feature.FITTED][Feature.FITTED], Feature.FITTED, DIAGONAL_MISFIT);
    }

    /** The weights if the model is true. */
    static MahalanobisMetric efficient(SimulatedSample sample, NetworkSummary observed, int features) {
        return new MahalanobisMetric(covariance(sample, observed), features, 0);
    }

    /** The weights under which a residual is most likely, by a grid search over τ. */
    static MahalanobisMetric maximumLikelihood(
            SimulatedSample sample, NetworkSummary observed, int features, RealVector residual) {
        double[][] covariance = covariance(sample, observed);
        MahalanobisMetric best = new MahalanobisMetric(covariance, features, 0);
        for (double misfit = MIN_MISFIT; misfit < MAX_MISFIT; misfit *= MISFIT_STEP) {
            MahalanobisMetric next = new MahalanobisMetric(covariance, features, misfit);
            best = next.deviance(residual) < best.deviance(residual) ? next : best;
        }
        return best;
    }

    private static double[][] covariance(SimulatedSample sample, NetworkSummary observed) {
        double[][] covariance = sample.covariance();
        for (Feature feature : Feature.ALL) {
            int i = feature.index();
            covariance[i][i] +=
                    RIDGE * covariance[i][i] + feature.roundingVariance(observed.value(feature), observed.vertices());
        }
        return covariance;
    }

    boolean isEfficient() {
        return misfit == 0;
    }

    /** A residual in units of independent standard deviations. */
    RealVector whiten(RealVector residual) {
        double[] whitened = new double[cholesky.length];
        for (int i = 0; i < whitened.length; i++) {
            double rest = residual.getEntry(i);
            for (int j = 0; j < i; j++) {
                rest -= cholesky[i][j] * whitened[j];
            }
            whitened[i] = rest / cholesky[i][i];
        }
        return new ArrayRealVector(whitened, false);
    }

    /** The squared Mahalanobis length of a residual. */
    double distance(RealVector residual) {
        RealVector whitened = whiten(residual);
        return whitened.dotProduct(whitened);
    }

    /** Minus twice the normal log-likelihood of a residual, up to a constant, plus the penalty for τ if it is not 0. */
    double deviance(RealVector residual) {
        double deviance = distance(residual) + (isEfficient() ? 0 : PARAMETER_PENALTY);
        for (int i = 0; i < cholesky.length; i++) {
            deviance += 2 * StrictMath.log(cholesky[i][i]);
        }
        return deviance;
    }
}
