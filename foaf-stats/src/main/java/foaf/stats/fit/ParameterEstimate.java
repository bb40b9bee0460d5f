package foaf.stats.fit;

/**
 * A fitted parameter with its 95% interval, which spans all pieces of its {@linkplain FittedModel#confidenceSet
 * confidence set}. Values are held as {@link foaf.core.Parameter} holds them. For a model that clearly does not fit, it
 * is only a {@linkplain FittedModel.Caveat#NO_CONFIDENCE_SET sensitivity range}.
 *
 * <p>The choice of an enum has no interval: both ends are its value, and the {@link Ranking}
 * compares it with the other choices.
 *
 * @param atBoundary whether the value is an end of the parameter's range
 * @param resolved false if the set is in pieces or wide: several values of an integer, or half the range of a real
 */
public record ParameterEstimate(double value, double low, double high, boolean atBoundary, boolean resolved) {}
