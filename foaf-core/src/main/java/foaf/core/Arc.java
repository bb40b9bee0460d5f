package foaf.core;

/** An arc of {@link Network#asDirectedGraph}. */
public record Arc(int from, int to) {}
