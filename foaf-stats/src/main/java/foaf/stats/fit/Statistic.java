package foaf.stats.fit;

/**
 * One statistic of the observed network, compared with a fitted model.
 *
 * @param name such as {@code triangles}; {@link GoodnessOfFit#scalar} says what sort of number it is
 * @param fitted whether the parameters were estimated from it
 * @param fixed whether every simulated network gave it the same value
 * @param z the observed value minus the model's mean, in the model's standard deviations, after taking logarithms of
 *     counts and square roots of fractions; NaN if the simulated networks do not vary
 * @param miss the same difference divided by a fixed scale for that statistic, so that it can be compared across models
 */
public record Statistic(String name, boolean fitted, boolean fixed, Band band, double z, double miss) {}
