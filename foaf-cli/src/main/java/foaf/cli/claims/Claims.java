package foaf.cli.claims;

/** The statements of the paper. */
public final class Claims {}
