package foaf.stats.fit;

import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The squared Mahalanobis distance rᵀ(Σ + τ²S)⁻¹r of a residual r, in the fitted statistics or in all of them. Σ is the
 * covariance of the statistics among the model's own networks. τ²S is the model discrepancy: a variance for the error
 * of the model itself, where S is the diagonal matrix of the squared scales. The deviance is that of a synthetic
 * likelihood (Wood 2010) with this covariance.
 *
 * <p>A true model has τ = 0, and gets the efficient weights Σ⁻¹ of the generalised method of moments (Hansen 1982). A
 * wrong one can be off by hundreds of standard deviations, and Σ⁻¹ would then match only the statistic that varies
 * least. Its large τ makes the weights nearly proportional to S⁻¹ instead.
 *
 * <p>To keep Σ positive definite, each variance is raised by a small ridge, and by the variance of a rounding error.
 */
record MahalanobisMetric(RealMatrix cholesky, double discrepancy) {
    /** The penalty for each parameter: the 95th percentile of χ² with one degree of freedom. */
    static final double PARAMETER_PENALTY = 3.84;

    // Under some rules one statistic is an exact function of others, which without a ridge would make Σ singular.
    private static final double RIDGE = 0.002;
    private static final double MIN_DISCREPANCY = 0x1p-20;
    private static final double MAX_DISCREPANCY = 64;
    private static final double DISCREPANCY_RATIO = 1.2;
    private static final double DIAGONAL_DISCREPANCY = 0.125;

    private static MahalanobisMetric of(
            Observation observed, double[][] covariance, int statistics, double discrepancy, List<String> matched) {
        RealMatrix total = MatrixUtils.createRealMatrix(covariance).getSubMatrix(0, statistics - 1, 0, statistics - 1);
        for (int i = 0; i < statistics; i++) {
            Observation.Compared statistic = observed.compared().get(i);
            double discrepancySd = discrepancy
                    * (matched.contains(statistic.name())
                            ? statistic.matchedScale(observed.network())
                            : statistic.scale());
            total.addToEntry(i, i, discrepancySd * discrepancySd);
        }
        return new MahalanobisMetric(new CholeskyDecomposition(total, 0, 0).getL(), discrepancy);
    }

    /** Weights for the fitted statistics from their scales alone, for use before any covariance has been estimated. */
    static MahalanobisMetric diagonal(Observation observed) {
        int fitted = observed.fitted();
        return of(observed, new double[fitted][fitted], fitted, DIAGONAL_DISCREPANCY, List.of());
    }

    /** The weights Σ⁻¹, which are efficient if the model is true, for this many statistics counted from the first. */
    static MahalanobisMetric efficient(SimulatedSample sample, int statistics) {
        return of(sample.observed(), covariance(sample), statistics, 0, List.of());
    }

    /** The weights with τ at its maximum-likelihood value, after the penalty, found on a geometric grid. */
    static MahalanobisMetric maximumLikelihood(SimulatedSample sample, int statistics) {
        double[][] covariance = covariance(sample);
        RealVector residual = sample.residual();
        MahalanobisMetric best = of(sample.observed(), covariance, statistics, 0, List.of());
        for (double discrepancy = MIN_DISCREPANCY; discrepancy < MAX_DISCREPANCY; discrepancy *= DISCREPANCY_RATIO) {
            MahalanobisMetric next = of(sample.observed(), covariance, statistics, discrepancy, List.of());
            best = next.deviance(residual) < best.deviance(residual) ? next : best;
        }
        return best;
    }

    /**
     * The weights for the fitted statistics of a rejected model, which allow it little discrepancy in those to be matched.
     *
     * @param runs Σ is divided by this. A search gives the runs of its means, so that even a model whose edges vary widely
     *     must match them on average.
     */
    static MahalanobisMetric matching(SimulatedSample sample, int runs) {
        Observation observed = sample.observed();
        double[][] covariance = MatrixUtils.createRealMatrix(covariance(sample))
                .scalarMultiply(1.0 / runs)
                .getData();
        double discrepancy = maximumLikelihood(sample, observed.fitted()).discrepancy;
        return of(observed, covariance, observed.fitted(), discrepancy, observed.matched());
    }

    private static double[][] covariance(SimulatedSample sample) {
        Observation observed = sample.observed();
        double[][] covariance = sample.covariance();
        for (int i = 0; i < covariance.length; i++) {
            covariance[i][i] +=
                    RIDGE * covariance[i][i] + observed.compared().get(i).roundingVariance(observed.network());
        }
        return covariance;
    }

    boolean isEfficient() {
        return discrepancy == 0;
    }

    /** L⁻¹r, where L is the Cholesky factor of the covariance. Its entries are uncorrelated, with variance 1. */
    RealVector whiten(RealVector residual) {
        RealVector whitened = residual.getSubVector(0, cholesky.getRowDimension());
        MatrixUtils.solveLowerTriangularSystem(cholesky, whitened);
        return whitened;
    }

    double distance(RealVector residual) {
        RealVector whitened = whiten(residual);
        return whitened.dotProduct(whitened);
    }

    /** Minus twice the normal log-likelihood of a residual, up to a constant, plus the penalty for τ if it is not 0. */
    double deviance(RealVector residual) {
        double deviance = distance(residual) + (isEfficient() ? 0 : PARAMETER_PENALTY);
        for (int i = 0; i < cholesky.getRowDimension(); i++) {
            deviance += 2 * StrictMath.log(cholesky.getEntry(i, i));
        }
        return deviance;
    }
}
