package foaf.analytics;

import foaf.analytics.numeric.Special;

/**
 * The stationary law of the all-friends rule at high degrees, as a power law with its corrections in 1/k.
 *
 * <p>Keeping each friend with probability q turns (1-z)^a in a generating function into q^a (1-z)^a. So the singular
 * part of the law's generating function is a series in (1-z)^(a+i), with a = γ - 1, whose coefficients follow one from
 * another. The coefficient of z^k in (1-z)^a is in proportion to Γ(k-a)/k!.
 *
 * @param power a, which must be small beside the degrees asked for
 */
record CopyingTail(double q, double p, double power) implements StationaryLaw.Tail {
    private static final int MOST_TERMS = 40;

    @Override
    public double share(long degree) {
        return series((double) degree, false);
    }

    @Override
    public double shareAbove(long degree) {
        return series((double) degree, true);
    }

    @Override
    public double exponent() {
        return 1 + power;
    }

    private double series(double k, boolean summed) {
        double term = StrictMath.exp(Special.logGammaRatio(k + 1, -power - 1));
        double thinned = StrictMath.pow(q, power);
        double sum = 0;
        for (int i = 0; i < MOST_TERMS && Math.abs(term) > 1e-20 * Math.abs(sum) / k; i++) {
            double a = power + i;
            sum += summed ? term * (k - a) / a : term;
            term *= -(a + 1) / (k - a - 1) * (p + q * a + p * thinned) / (q * thinned + q * (a + 1) - 1);
            thinned *= q;
        }
        return sum;
    }
}
