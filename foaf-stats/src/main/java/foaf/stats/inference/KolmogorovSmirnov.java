package foaf.stats.inference;

import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/**
 * The upper tail of the two-sided Kolmogorov–Smirnov distance, to about five significant digits however small it is.
 *
 * <p>One minus the distribution function loses a small tail to rounding. There the sample almost never strays that far
 * on both sides, so the tail is twice the one-sided one, which is a sum of positive terms (Birnbaum and Tingey 1951).
 */
final class KolmogorovSmirnov {
    /** Below this n·d² the tail rounds to 1, and the series in Commons Math underflows and throws. */
    private static final double TAIL_IS_ONE_BELOW = 0.02;
    /** From this n·d² on, doubling is off by a relative error of about exp(−6n·d²), which is under 2e-6. */
    private static final double ONE_SIDED_FROM = 2.2;

    /** The chance that n values from a continuous law lie at this distance from it, or further. */
    static double pValue(double distance, int n) {
        double scaled = n * distance * distance;
        if (scaled < TAIL_IS_ONE_BELOW) {
            return 1;
        }
        // From one half on, no sample can stray on both sides.
        return scaled >= ONE_SIDED_FROM || distance >= 0.5
                ? 2 * oneSided(distance, n)
                : Math.min(1, 1 - new KolmogorovSmirnovTest().cdf(distance, n));
    }

    /** d Σ C(n, j) (1 − d − j/n)^(n − j) (d + j/n)^(j − 1), over j from 0 while the first base is positive. */
    private static double oneSided(double distance, int n) {
        double sum = 0;
        double logChoose = 0;
        for (int j = 0; distance + (double) j / n < 1; j++) {
            double level = distance + (double) j / n;
            sum += StrictMath.exp(logChoose + (n - j) * StrictMath.log1p(-level) + (j - 1) * StrictMath.log(level));
            logChoose += StrictMath.log((n - j) / (j + 1.0));
        }
        return distance * sum;
    }
}
