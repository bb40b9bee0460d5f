package foaf.stats.inference;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Job;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import foaf.core.support.Require;
import foaf.stats.inference.TailFit.Bootstrap;
import foaf.stats.inference.TailFit.Comparison;
import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A power law fitted to the values from xmin up, by the method of Clauset, Shalizi and Newman (2009). Alpha is the exact
 * maximum of the likelihood. Immutable.
 *
 * <p>A {@linkplain TailSample#isContinuous discrete} sample gets the law P(x) = x^−alpha / ζ(alpha, xmin), and may reach
 * 10^15. A continuous one gets the density (alpha − 1)/xmin · (x/xmin)^−alpha, and may range from 10^−100 to 10^100.
 *
 * <pre>{@code
 * PowerLawFit fit = PowerLawFit.of(TailSample.of(1.2, 3.07, 1.06, 18.4, 2.38));
 * double p = fit.bootstrap(1000, 7, Runner.local()).pValue();
 * }</pre>
 */
public final class PowerLawFit {
    /** Half of the 95th percentile of the chi-squared law with one degree of freedom. */
    private static final double LIKELIHOOD_DROP = 3.841458820694124 / 2;

    /** Not far above this, a double can no longer tell neighbouring whole numbers apart. */
    private static final long MAX_INTEGER = 1_000_000_000_000_000L;

    /** These leave room for the sums of a fit, and for the draws of a bootstrap. */
    private static final double MIN_REAL = 1e-100;

    private static final double MAX_REAL = 1e100;
    private static final int MAX_EVALUATIONS = 1000;
    private static final int MAX_REDRAWS = 1000;

    private final TailSums tails;
    private final XminSearch.FittedTail fit;
    private final boolean searched;

    private record Refit(double alpha, double distance) implements Serializable {}

    private PowerLawFit(TailSums tails, XminSearch.FittedTail fit, boolean searched) {
        this.tails = tails;
        this.fit = fit;
        this.searched = searched;
    }

    /** The fit whose xmin gives the least Kolmogorov–Smirnov distance. Every value but the greatest is tried. */
    public static PowerLawFit of(TailSample sample) {
        TailSums tails = fittable(sample, 0);
        return new PowerLawFit(tails, XminSearch.best(tails, 0), true);
    }

    /** The fit from a given xmin, which for a discrete sample is a whole number. */
    public static PowerLawFit of(TailSample sample, double xmin) {
        if (sample.isContinuous() && !(xmin >= MIN_REAL)) {
            throw new BadInputException("xmin must be 1e-100 or more, not " + text(xmin));
        }
        if (!sample.isContinuous() && !(xmin >= 1 && xmin == Math.rint(xmin))) {
            throw new BadInputException("xmin must be 1 or more, and whole as the values are, not " + text(xmin)
                    + "; for measurements, fit the continuous law");
        }
        TailSums tails = fittable(sample, xmin);
        return new PowerLawFit(tails, XminSearch.at(tails, xmin), false);
    }

    private static TailSums fittable(TailSample sample, double xmin) {
        TailSums tails = TailSums.of(sample);
        if (!XminSearch.canFit(tails, xmin)) {
            throw new BadInputException("a power law needs at least two different values "
                    + (xmin > 0 ? "of " + text(xmin) + " or more" : "above 0") + ", and "
                    + (tails.indexFrom(xmin) == tails.distinct()
                            ? "there is none"
                            : "the only one is " + text(sample.max()))
                    + (tails.distinct() >= 2 ? "; choose a lower xmin" : ""));
        }
        if (!sample.isContinuous() && sample.max() > (double) MAX_INTEGER) {
            throw new TooLargeException("a discrete power law can be fitted to values up to " + MAX_INTEGER + ", not "
                    + text(sample.max()) + "; check that this is a count, or fit the continuous law");
        }
        if (tails.value(0) < MIN_REAL || sample.max() > MAX_REAL) {
            throw new TooLargeException("a power law can be fitted to values from 1e-100 to 1e100, not "
                    + text(sample.max() > MAX_REAL ? sample.max() : tails.value(0)) + "; use another unit");
        }
        return tails;
    }

    private static String text(double value) {
        return value == Math.rint(value) && Math.abs(value) < 0x1p53
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    public double xmin() {
        return fit.law().xmin();
    }

    public double alpha() {
        return fit.law().alpha();
    }

    /** How many values are xmin or more. */
    public long tailSize() {
        return tails.size(fit.index());
    }

    /** How many different values are xmin or more. Few of them in a continuous sample show rounding. */
    public int distinctTailValues() {
        return tails.distinct() - fit.index();
    }

    /**
     * The widest gap between the distribution functions of the tail and the law. For a continuous sample it is the
     * greatest |F(x_i) − (i − 1)/n| over the sorted tail, as in plfit and igraph, which is within 1/n of that.
     */
    public double ksDistance() {
        return fit.distance();
    }

    /** The fitted law's probability of x or more, which is 1 up to xmin. */
    public double probabilityOfAtLeast(double x) {
        if (x == Double.POSITIVE_INFINITY || Double.isNaN(x)) {
            return Double.isNaN(x) ? x : 0;
        }
        return x <= xmin()
                ? 1
                : fit.law().survival(tails.isContinuous() ? x : Math.ceil(x)).atLeast();
    }

    /** Alpha with its likelihood-ratio interval, which takes xmin as known. */
    public Estimate alphaInterval() {
        PowerLaw law = fit.law();
        double meanLog = tails.meanLog(fit.index(), law.xmin());
        double level = law.logLikelihood(meanLog) - LIKELIHOOD_DROP / (double) tailSize();
        UnivariateFunction excess = alpha -> law.withAlpha(alpha).logLikelihood(meanLog) - level;
        return new Estimate(alpha(), root(excess, 0.5), root(excess, 2));
    }

    /** A root of a function that is positive at alpha, bracketed by scaling alpha − 1 repeatedly. */
    private double root(UnivariateFunction function, double factor) {
        double outside = alpha();
        while (function.value(outside) > 0) {
            outside = 1 + factor * (outside - 1);
        }
        return new BrentSolver(1e-12, 1e-12, 0)
                .solve(MAX_EVALUATIONS, function, Math.min(alpha(), outside), Math.max(alpha(), outside));
    }

    /**
     * Tests the fit on samples of the same size that follow the data below xmin and the law from there up. Each gets its
     * own alpha, and its own xmin unless that was given. A sample that could not be fitted is drawn again.
     *
     * @throws BadInputException unless the replicates number from 1 to {@value TailFit#MAX_REPLICATES}, or if the
     *     fitted law is so narrow that nearly all its samples hold one value
     * @throws TooLargeException if the sample has 2^31 − 1 values or more
     */
    public Bootstrap bootstrap(int replicates, long seed, Runner runner) {
        Require.between("the replicates", replicates, 1, TailFit.MAX_REPLICATES);
        List<Refit> refits = runner.map(
                replicates, refitting(new TailResampler(tails, fit), fit.law().xmin(), searched, seed));
        // Small samples often repeat the data's own distance, and rounding must not break those ties.
        double observed = ksDistance() * (1 - 1e-9);
        long extreme =
                refits.stream().filter(refit -> refit.distance() >= observed).count();
        double[] alphas = refits.stream().mapToDouble(Refit::alpha).sorted().toArray();
        int tailRank = (int) (Estimate.TAIL * (replicates + 1));
        return new Bootstrap(
                (1.0 + (double) extreme) / (1.0 + replicates),
                tailRank == 0
                        ? new Estimate(alpha(), Double.NaN, Double.NaN)
                        : new Estimate(alpha(), alphas[tailRank - 1], alphas[replicates - tailRank]));
    }

    private static Job<Refit> refitting(TailResampler resampler, double xmin, boolean search, long seed) {
        return replicate -> {
            Draws draws = Draws.of(seed, replicate);
            for (int attempt = 0; attempt < MAX_REDRAWS; attempt++) {
                TailSums sample = resampler.draw(draws);
                if (XminSearch.canFit(sample, search ? 0 : xmin)) {
                    XminSearch.FittedTail found = search ? XminSearch.best(sample, xmin) : XminSearch.at(sample, xmin);
                    return new Refit(found.law().alpha(), found.distance());
                }
            }
            throw new BadInputException("the fitted law is too narrow for a bootstrap: its samples hold one value");
        };
    }

    /**
     * Against the log-normal density on the same tail. The power law is a limit of that family, so the ratio is
     * never positive, and Vuong's test does not apply. Under a power law, twice its size is 0 half of the time and
     * otherwise chi-squared with one degree of freedom (Self and Liang 1987).
     */
    public Comparison againstLogNormal() {
        return new LikelihoodRatioTests(tails, fit.index(), fit.law()).logNormal();
    }

    /** Against the exponential law on the same tail, by the two-sided test of Vuong (1989). */
    public Comparison againstExponential() {
        return new LikelihoodRatioTests(tails, fit.index(), fit.law()).exponential();
    }
}
