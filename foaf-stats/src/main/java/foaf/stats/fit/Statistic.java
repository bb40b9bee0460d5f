package foaf.stats.fit;

/**
 * One statistic of the observed network, compared with a fitted model.
 *
 * @param name such as {@code triangles}
 * @param fitted whether the parameters were estimated from it
 * @param fixed whether every simulated network gave it the same value
 * @param z how many of the model's standard deviations the observed value lies above its mean, with counts taken as
 *     logarithms and shares as square roots; NaN if the simulated networks do not vary
 * @param miss the same difference in units of the statistic's fixed scale, so that it can be compared across models
 */
public record Statistic(String name, boolean fitted, boolean fixed, Band band, double z, double miss) {}
