package foaf.stats.fit;

/**
 * A fitted parameter with its 95% interval. Values are held as {@link foaf.core.Parameter} holds them. The interval of a
 * model that clearly misses is widened by its misfit, and shows only which values come about equally near.
 *
 * @param atBoundary whether the value is an end of the parameter's range
 * @param resolved false if the data cannot tell several whole numbers apart, or leave half the range of a real open
 */
public record ParameterEstimate(double value, double low, double high, boolean atBoundary, boolean resolved) {}
