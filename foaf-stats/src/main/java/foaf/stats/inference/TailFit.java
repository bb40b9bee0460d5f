package foaf.stats.inference;

/** A power law fitted to a tail. */
public final class TailFit {}
