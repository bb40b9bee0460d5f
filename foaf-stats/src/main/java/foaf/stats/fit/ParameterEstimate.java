package foaf.stats.fit;

/**
 * A fitted parameter with its 95% interval. Values are held as {@link foaf.core.Parameter} holds them. For a model that
 * clearly does not fit, the interval is widened by the misfit and is no confidence interval: it shows only which values
 * fit about equally well. The choice of an enum has no interval: both ends are its value, and the {@link Ranking}
 * compares it with the other choices.
 *
 * @param atBoundary whether the value is an end of the parameter's range
 * @param resolved false if the interval of an integer holds several values, or that of a real spans half its range
 */
public record ParameterEstimate(double value, double low, double high, boolean atBoundary, boolean resolved) {}
