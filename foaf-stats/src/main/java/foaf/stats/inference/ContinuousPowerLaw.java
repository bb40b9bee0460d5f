package foaf.stats.inference;

/** The density (alpha − 1)/xmin · (x/xmin)^−alpha from xmin up, under which ln(x/xmin) is exponential. */
record ContinuousPowerLaw(double alpha, double xmin) implements PowerLaw {
    /** The law of greatest likelihood for a sample with this mean of ln(x/xmin), which must be positive. */
    static ContinuousPowerLaw maximumLikelihood(double xmin, double meanLog) {
        return new ContinuousPowerLaw(1 + 1 / meanLog, xmin);
    }

    @Override
    public PowerLaw withAlpha(double other) {
        return new ContinuousPowerLaw(other, xmin);
    }

    @Override
    public Survival survival(double x) {
        double above = StrictMath.exp((1 - alpha) * TailSums.logRatio(x, xmin));
        return new Survival(above, above);
    }

    @Override
    public double logLikelihood(double logRatio) {
        return StrictMath.log(alpha - 1) - StrictMath.log(xmin) - alpha * logRatio;
    }

    @Override
    public double varianceOfLog() {
        return 1 / ((alpha - 1) * (alpha - 1));
    }
}
