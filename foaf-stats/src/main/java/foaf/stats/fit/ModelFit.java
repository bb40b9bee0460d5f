package foaf.stats.fit;

/** A model fitted to a network. */
public final class ModelFit {}
