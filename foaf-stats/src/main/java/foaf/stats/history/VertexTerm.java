package foaf.stats.history;

/** A term that does not depend on the actor or the time, and changes only when its vertex is an end of an event. */
public interface VertexTerm extends Term {}
