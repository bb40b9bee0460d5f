package foaf.stats.fit;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Weighs a miss in the first few features by the covariance Σ + τ²S. Σ is what the model's own networks show, and S is
 * diagonal, with the squared {@linkplain Feature#scale scales}. A true model has a misfit τ of 0 and gets the efficient
 * weights. A wrong one misses by hundreds of standard deviations, where those weights would chase whichever feature it
 * holds most tightly; its large τ makes them plain weights on the scales instead.
 */
final class Metric {
    /** The 5% point of χ² with one degree of freedom: what a parameter must gain to be worth having. */
    static final double PRICE_OF_PARAMETER = 3.84;

    // Features that are tied by an identity would make Σ singular.
    private static final double RIDGE = 0.002;
    private static final double LEAST_MISFIT = 0x1p-20;
    private static final double MOST_MISFIT = 64;
    private static final double MISFIT_STEP = 1.2;
    private static final double ROUGH_MISFIT = 0.125;

    private final double[][] root;
    private final double misfit;

    private Metric(double[][] covariance, int features, double misfit) {
        this.misfit = misfit;
        RealMatrix total = MatrixUtils.createRealMatrix(covariance).getSubMatrix(0, features - 1, 0, features - 1);
        for (int i = 0; i < features; i++) {
            double slack = misfit * Feature.ALL.get(i).scale();
            total.addToEntry(i, i, slack * slack);
        }
        root = new CholeskyDecomposition(total, 0, 0).getL().getData();
    }

    /** Weights on the fitted features for a search that knows no covariance yet. */
    static Metric rough() {
        return new Metric(new double[Feature.FITTED][Feature.FITTED], Feature.FITTED, ROUGH_MISFIT);
    }

    /** The weights if the model is true. */
    static Metric strict(Sample sample, Summary observed, int features) {
        return new Metric(covariance(sample, observed), features, 0);
    }

    /** The weights under which a miss is most likely. */
    static Metric likeliest(Sample sample, Summary observed, int features, RealVector miss) {
        double[][] covariance = covariance(sample, observed);
        Metric best = new Metric(covariance, features, 0);
        for (double misfit = LEAST_MISFIT; misfit < MOST_MISFIT; misfit *= MISFIT_STEP) {
            Metric next = new Metric(covariance, features, misfit);
            best = next.deviance(miss) < best.deviance(miss) ? next : best;
        }
        return best;
    }

    private static double[][] covariance(Sample sample, Summary observed) {
        double[][] covariance = sample.covariance();
        for (Feature feature : Feature.ALL) {
            int i = feature.index();
            covariance[i][i] +=
                    RIDGE * covariance[i][i] + feature.roundingVariance(observed.value(feature), observed.vertices());
        }
        return covariance;
    }

    boolean isStrict() {
        return misfit == 0;
    }

    /** A miss in units of independent standard deviations. */
    RealVector whiten(RealVector miss) {
        double[] white = new double[root.length];
        for (int i = 0; i < white.length; i++) {
            double rest = miss.getEntry(i);
            for (int j = 0; j < i; j++) {
                rest -= root[i][j] * white[j];
            }
            white[i] = rest / root[i][i];
        }
        return new ArrayRealVector(white, false);
    }

    /** The squared Mahalanobis length of a miss. */
    double distance(RealVector miss) {
        RealVector white = whiten(miss);
        return white.dotProduct(white);
    }

    /** Minus twice the normal log-likelihood of a miss, up to a constant. A misfit above 0 is paid for as a parameter. */
    double deviance(RealVector miss) {
        double deviance = distance(miss) + (isStrict() ? 0 : PRICE_OF_PARAMETER);
        for (int i = 0; i < root.length; i++) {
            deviance += 2 * StrictMath.log(root[i][i]);
        }
        return deviance;
    }
}
