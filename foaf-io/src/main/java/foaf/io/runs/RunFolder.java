package foaf.io.runs;

/** The stored form of an ensemble. */
public final class RunFolder {}
