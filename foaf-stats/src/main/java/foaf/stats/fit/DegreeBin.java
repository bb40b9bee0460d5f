package foaf.stats.fit;

/**
 * The vertices whose degrees lie from {@code low} to {@code high}, in the observed network and under a fitted model.
 *
 * @param tail the share of all vertices that have a degree of {@code low} or more
 * @param clustering the mean local clustering of the vertices in the bin, over the networks that have any
 */
public record DegreeBin(int low, int high, Band tail, Band clustering) {}
