package foaf.stats.history;

/** A term that is asked only about the candidates within two steps of the actor, and is 0 for all others. */
public interface LocalTerm extends Term {}
