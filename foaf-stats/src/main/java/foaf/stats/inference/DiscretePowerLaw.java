package foaf.stats.inference;

/** The law x^−alpha / ζ(alpha, xmin) on whole numbers, with that {@linkplain HurwitzZeta scaled zeta} as norm. */
record DiscretePowerLaw(double alpha, double xmin, double norm) implements PowerLaw {
    /** Newton's method squares the error, so the step after one this small would change about the twelfth digit. */
    private static final double STEP_TOLERANCE = 1e-6;

    private static final int MAX_STEPS = 200;

    /**
     * The law of greatest likelihood for a sample with this mean of ln(x/xmin), which must be positive. It is the law
     * with the same mean, found by Newton's method on the logarithm of that mean, which is close to linear in alpha.
     */
    static DiscretePowerLaw maximumLikelihood(double xmin, double meanLog) {
        // The continuous law's estimate, with the usual half step. It is nearly right unless xmin is small.
        double alpha = 1 + 1 / (meanLog + 0.5 / (xmin - 0.25));
        for (int i = 0; i < MAX_STEPS; i++) {
            HurwitzZeta zeta = HurwitzZeta.of(alpha, xmin);
            double step = StrictMath.log(zeta.meanLog() / meanLog) * zeta.meanLog() / zeta.varianceOfLog();
            if (Math.abs(step) <= STEP_TOLERANCE * (alpha - 1)) {
                return new DiscretePowerLaw(
                        alpha + step,
                        xmin,
                        zeta.value() + step * (zeta.derivative() + step * zeta.secondDerivative() / 2));
            }
            alpha += Math.max(step, (1 - alpha) / 2);
        }
        throw new IllegalStateException("no exponent found for xmin " + xmin + " and mean logarithm " + meanLog);
    }

    @Override
    public PowerLaw withAlpha(double other) {
        return new DiscretePowerLaw(other, xmin, HurwitzZeta.of(other, xmin).value());
    }

    @Override
    public Survival survival(double x) {
        double mass = StrictMath.exp(-alpha * TailSums.logRatio(x, xmin)) / norm;
        double atLeast = mass * HurwitzZeta.of(alpha, x).value();
        return new Survival(atLeast, atLeast - mass);
    }

    @Override
    public double logLikelihood(double logRatio) {
        return -alpha * logRatio - StrictMath.log(norm);
    }

    @Override
    public double varianceOfLog() {
        return HurwitzZeta.of(alpha, xmin).varianceOfLog();
    }
}
