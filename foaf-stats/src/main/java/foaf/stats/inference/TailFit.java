package foaf.stats.inference;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Job;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import foaf.stats.Histogram;
import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The discrete power law P(x) = x^−alpha / ζ(alpha, xmin), fitted to the values from xmin up by the method of Clauset,
 * Shalizi and Newman (2009). Alpha is the exact maximum of the likelihood. Zeros are left out, and values may reach 10^15. The cost follows the number
 * of distinct values, and not the size of the sample. Immutable.
 *
 * <pre>{@code
 * TailFit fit = TailFit.of(Measurements.of(network).degreeCounts());
 * double p = fit.bootstrap(1000, 7, Runner.local()).pValue();
 * }</pre>
 */
public final class TailFit {
    /** The most replicates that a bootstrap can have. */
    public static final int MAX_REPLICATES = 10_000_000;

    /** Half of the 95th percentile of the chi-squared law with one degree of freedom. */
    private static final double LIKELIHOOD_DROP = 3.841458820694124 / 2;

    /** Not far above this, a double can no longer tell neighbouring whole numbers apart. */
    private static final long MAX_VALUE = 1_000_000_000_000_000L;

    private static final int MAX_EVALUATIONS = 1000;
    private static final int MAX_REDRAWS = 1000;

    private final Tails tails;
    private final TailSearch.Found fit;
    private final boolean searched;

    /**
     * What samples drawn from the fit give when each is fitted as the data were.
     *
     * @param pValue (1 + r) / (1 + replicates), where r of them lie at least as far from their fits as the data do. A
     *     small value rules the power law out; a large one does not prove it.
     * @param alpha the estimate, between the 2.5th and 97.5th percentiles of the replicates' estimates. Unlike
     *     {@link #alphaInterval}, this allows for the search for xmin.
     */
    public record Bootstrap(double pValue, Estimate alpha) {}

    /**
     * The power law against another law fitted to the same tail.
     *
     * @param logLikelihoodRatio positive where the power law is the likelier
     * @param pValue approximately, the chance of a ratio this far from 0 if neither law were better
     */
    public record Comparison(double logLikelihoodRatio, double pValue) {}

    private record Refit(double alpha, double distance) implements Serializable {}

    private TailFit(Tails tails, TailSearch.Found fit, boolean searched) {
        this.tails = tails;
        this.fit = fit;
        this.searched = searched;
    }

    /**
     * The fit whose xmin gives the least Kolmogorov–Smirnov distance. Every value but the greatest is tried.
     *
     * @throws BadInputException with fewer than two distinct positive values
     */
    public static TailFit of(Histogram sample) {
        Tails tails = fittable(sample, 1);
        return new TailFit(tails, TailSearch.best(tails, 1), true);
    }

    /**
     * The fit from a given xmin.
     *
     * @throws BadInputException with fewer than two distinct values from there up
     */
    public static TailFit of(Histogram sample, long xmin) {
        if (xmin < 1) {
            throw new BadInputException("xmin must be 1 or more, not " + xmin);
        }
        Tails tails = fittable(sample, xmin);
        return new TailFit(tails, TailSearch.at(tails, (double) xmin), false);
    }

    private static Tails fittable(Histogram sample, long xmin) {
        if (sample.max() > MAX_VALUE) {
            throw new TooLargeException("a power law can be fitted to values up to " + MAX_VALUE + ", not "
                    + sample.max() + "; check that this is a count, or use a larger unit");
        }
        Tails tails = Tails.ofPositive(sample);
        if (TailSearch.canFit(tails, (double) xmin)) {
            return tails;
        }
        throw new BadInputException("a power law needs at least two different values of " + xmin + " or more, and "
                + (sample.max() < xmin ? "there is none" : "the only one is " + sample.max())
                + (tails.distinct() >= 2 ? "; choose a lower xmin" : ""));
    }

    public long xmin() {
        return (long) fit.law().xmin();
    }

    public double alpha() {
        return fit.law().alpha();
    }

    /** How many values are xmin or more. */
    public long tailSize() {
        return tails.size(fit.index());
    }

    /** The widest gap between the distribution functions of the tail and the law, over all whole numbers. */
    public double ksDistance() {
        return fit.distance();
    }

    /** The fitted law's probability of x or more, which is 1 up to xmin. */
    public double probabilityOfAtLeast(long x) {
        return x <= xmin() ? 1 : fit.law().atLeast((double) x);
    }

    /** Alpha with its likelihood-ratio interval, which takes xmin as known. */
    public Estimate alphaInterval() {
        PowerLaw law = fit.law();
        double meanLog = tails.meanLog(fit.index(), law.xmin());
        double level = law.logLikelihood(meanLog) - LIKELIHOOD_DROP / (double) tailSize();
        UnivariateFunction above = alpha -> PowerLaw.of(alpha, law.xmin()).logLikelihood(meanLog) - level;
        return new Estimate(alpha(), crossing(above, 0.5), crossing(above, 2));
    }

    /** Where a function that is positive at alpha reaches 0, looking ever further by scaling alpha − 1. */
    private double crossing(UnivariateFunction function, double factor) {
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
     */
    public Bootstrap bootstrap(int replicates, long seed, Runner runner) {
        if (replicates < 1 || replicates > MAX_REPLICATES) {
            throw new BadInputException(
                    "the replicates must number from 1 to " + MAX_REPLICATES + ", not " + replicates);
        }
        List<Refit> refits = runner.map(
                replicates, refitting(new Resampler(tails, fit), fit.law().xmin(), searched, seed));
        // Small samples often repeat the data's own distance, and rounding must not break those ties.
        double observed = ksDistance() * (1 - 1e-9);
        long extreme =
                refits.stream().filter(refit -> refit.distance() >= observed).count();
        double[] alphas = refits.stream().mapToDouble(Refit::alpha).sorted().toArray();
        int beyond = (int) (Estimate.TAIL * (replicates + 1));
        return new Bootstrap(
                (1.0 + (double) extreme) / (1.0 + replicates),
                beyond == 0
                        ? new Estimate(alpha(), Double.NaN, Double.NaN)
                        : new Estimate(alpha(), alphas[beyond - 1], alphas[replicates - beyond]));
    }

    private static Job<Refit> refitting(Resampler resampler, double xmin, boolean search, long seed) {
        return replicate -> {
            Draws draws = Draws.of(seed, replicate);
            for (int attempt = 0; attempt < MAX_REDRAWS; attempt++) {
                Tails sample = resampler.draw(draws);
                if (TailSearch.canFit(sample, search ? 1 : xmin)) {
                    TailSearch.Found found = search ? TailSearch.best(sample, xmin) : TailSearch.at(sample, xmin);
                    return new Refit(found.law().alpha(), found.distance());
                }
            }
            throw new BadInputException("the fitted law is too narrow for a bootstrap: its samples hold one value");
        };
    }

    /**
     * Against the log-normal density on the same whole numbers. The power law is the edge of that family, so the ratio is
     * never positive, and Vuong's test does not apply. Under a power law, twice its size is 0 half of the time and
     * otherwise chi-squared with one degree of freedom (Self and Liang 1987).
     */
    public Comparison againstLogNormal() {
        return new Rivals(tails, fit.index(), fit.law()).logNormal();
    }

    /** Against the exponential law on the same whole numbers, by the two-sided test of Vuong (1989). */
    public Comparison againstExponential() {
        return new Rivals(tails, fit.index(), fit.law()).exponential();
    }
}
