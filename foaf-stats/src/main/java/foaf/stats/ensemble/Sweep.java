package foaf.stats.ensemble;

/** A grid of models and sizes. */
public final class Sweep {}
