package foaf.stats.inference;

import foaf.core.Runner;
import foaf.stats.Histogram;

/**
 * The {@link PowerLawFit} of a histogram, in whole numbers: the discrete law P(x) = x^−alpha / ζ(alpha, xmin). Zeros are
 * left out, and values may reach 10^15. The cost follows the number of distinct values, and not the size of the sample.
 * Immutable.
 */
public final class TailFit {
    public static final int MAX_REPLICATES = 10_000_000;

    private final PowerLawFit fit;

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

    private TailFit(PowerLawFit fit) {
        this.fit = fit;
    }

    /** The fit whose xmin gives the least Kolmogorov–Smirnov distance. Every value but the greatest is tried. */
    public static TailFit of(Histogram sample) {
        return new TailFit(PowerLawFit.of(TailSample.of(sample)));
    }

    public static TailFit of(Histogram sample, long xmin) {
        return new TailFit(PowerLawFit.of(TailSample.of(sample), (double) xmin));
    }

    public long xmin() {
        return (long) fit.xmin();
    }

    public double alpha() {
        return fit.alpha();
    }

    /** How many values are xmin or more. */
    public long tailSize() {
        return fit.tailSize();
    }

    /** The widest gap between the distribution functions of the tail and the law, over all whole numbers. */
    public double ksDistance() {
        return fit.ksDistance();
    }

    /** The fitted law's probability of x or more, which is 1 up to xmin. */
    public double probabilityOfAtLeast(long x) {
        return fit.probabilityOfAtLeast((double) x);
    }

    /** Alpha with its likelihood-ratio interval, which takes xmin as known. */
    public Estimate alphaInterval() {
        return fit.alphaInterval();
    }

    /** See {@link PowerLawFit#bootstrap}, also for what it throws. */
    public Bootstrap bootstrap(int replicates, long seed, Runner runner) {
        return fit.bootstrap(replicates, seed, runner);
    }

    public Comparison againstLogNormal() {
        return fit.againstLogNormal();
    }

    public Comparison againstExponential() {
        return fit.againstExponential();
    }
}
