package foaf.stats.inference;

/** A law in proportion to x^−alpha from xmin up, on the whole numbers or on the real ones. */
sealed interface PowerLaw permits DiscretePowerLaw, ContinuousPowerLaw {
    /** P(X ≥ x) and P(X > x). */
    record Survival(double atLeast, double above) {}

    double alpha();

    double xmin();

    PowerLaw withAlpha(double other);

    /** At a value that the law can take. */
    Survival survival(double x);

    /** The log-likelihood of a value with this ln(x/xmin). At a sample's mean of those, its mean log-likelihood. */
    double logLikelihood(double logRatio);

    double varianceOfLog();
}
