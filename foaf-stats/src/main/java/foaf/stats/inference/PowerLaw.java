package foaf.stats.inference;

/**
 * The law P(x) = x^−alpha / ζ(alpha, xmin) on the whole numbers from xmin up.
 *
 * @param norm the {@linkplain Zeta scaled zeta function} at alpha and xmin
 */
record PowerLaw(double alpha, double xmin, double norm) {
    /** Newton's method squares the error, so the step after one this small would change about the twelfth digit. */
    private static final double LAST_STEP = 1e-6;

    private static final int MAX_STEPS = 200;

    static PowerLaw of(double alpha, double xmin) {
        return new PowerLaw(alpha, xmin, Zeta.of(alpha, xmin).value());
    }

    /**
     * The law of greatest likelihood for a sample with this mean of ln(x/xmin), which must be positive. It is the law with
     * the same mean, found by Newton's method on the logarithm of that mean, which is close to linear in alpha.
     */
    static PowerLaw likeliest(double xmin, double meanLog) {
        // The continuous law's estimate, with the usual half step. It is nearly right unless xmin is small.
        double alpha = 1 + 1 / (meanLog + 0.5 / (xmin - 0.25));
        for (int i = 0; i < MAX_STEPS; i++) {
            Zeta zeta = Zeta.of(alpha, xmin);
            double step = StrictMath.log(zeta.meanLog() / meanLog) * zeta.meanLog() / zeta.varianceOfLog();
            if (Math.abs(step) <= LAST_STEP * (alpha - 1)) {
                return new PowerLaw(
                        alpha + step, xmin, zeta.value() + step * (zeta.slope() + step * zeta.curvature() / 2));
            }
            alpha += Math.max(step, (1 - alpha) / 2);
        }
        throw new IllegalStateException("no exponent found for xmin " + xmin + " and mean logarithm " + meanLog);
    }

    double probability(double x) {
        return StrictMath.exp(-alpha * Tails.logRatio(x, xmin)) / norm;
    }

    /** The probability of x or more. */
    double atLeast(double x) {
        return probability(x) * Zeta.of(alpha, x).value();
    }

    /** The log-probability of a value with this ln(x/xmin). At a sample's mean of those, its mean log-likelihood. */
    double logLikelihood(double logRatio) {
        return -alpha * logRatio - StrictMath.log(norm);
    }
}
