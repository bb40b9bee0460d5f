package foaf.stats.inference;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/**
 * Likelihood-ratio tests of a fitted power law against other laws for the same tail, of n values.
 *
 * <p>The exponential law is not nested with it, so Vuong's (1989) test applies: the sum of the pointwise log-likelihood
 * ratios, over √n times their standard deviation, is standard normal if neither law is better. The power law lies on
 * the boundary of the log-normal family, so there twice the gain in log-likelihood is an even mixture of 0 and χ² with
 * one degree of freedom (Self and Liang 1987).
 */
record LikelihoodRatioTests(TailSums tails, int index, PowerLaw law) {
    TailFit.Comparison logNormal() {
        double origin = tails.value(index);
        double meanLog = tails.meanLog(index, origin);
        double variance = variance(x -> TailSums.logRatio(x, origin), meanLog);
        // The likelihood is concave, and a quadratic term raises it only if ln x varies less than the law expects.
        if (variance >= law.varianceOfLog()) {
            return new TailFit.Comparison(0, 1);
        }
        LogNormalTail rival = new LogNormalTail(law.xmin(), origin, meanLog, Math.sqrt(variance), tails.isContinuous());
        double best = Math.min(saturated(), rival.maxLogLikelihood());
        double gain = best - law.logLikelihood(tails.meanLog(index, law.xmin()));
        return gain > 0
                ? new TailFit.Comparison(-gain * size(), Erf.erfc(Math.sqrt(gain * size())) / 2)
                : new TailFit.Comparison(0, 1);
    }

    /** The mean log-likelihood of the tail under its own frequencies, which no discrete law can beat. */
    private double saturated() {
        return tails.isContinuous()
                ? Double.POSITIVE_INFINITY
                : mean(x -> StrictMath.log((double) tails.count(tails.indexFrom(x)) / size()));
    }

    TailFit.Comparison exponential() {
        // The maximum-likelihood mean is the sample's. On whole numbers this is the geometric law.
        double excess = mean(x -> x - law.xmin());
        double atXmin = tails.isContinuous() ? -StrictMath.log(excess) : -StrictMath.log1p(excess);
        double rate = tails.isContinuous() ? 1 / excess : StrictMath.log1p(1 / excess);
        DoubleUnaryOperator ratio =
                x -> law.logLikelihood(TailSums.logRatio(x, law.xmin())) - atXmin + rate * (x - law.xmin());
        double mean = mean(ratio);
        double z = mean == 0 ? 0 : mean * Math.sqrt(size() / variance(ratio, mean));
        return new TailFit.Comparison(mean * size(), Erf.erfc(Math.abs(z) / Math.sqrt(2)));
    }

    private double size() {
        return (double) tails.size(index);
    }

    private double mean(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = index; i < tails.distinct(); i++) {
            sum += (double) tails.count(i) * function.applyAsDouble(tails.value(i));
        }
        return sum / size();
    }

    private double variance(DoubleUnaryOperator function, double mean) {
        return mean(x -> {
            double deviation = function.applyAsDouble(x) - mean;
            return deviation * deviation;
        });
    }
}
