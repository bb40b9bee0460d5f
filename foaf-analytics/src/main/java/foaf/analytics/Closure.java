package foaf.analytics;

/**
 * How a {@link Theory} closes the equations of {@code friend} with a fixed nq, where the rate at which a vertex gains
 * links depends on the degrees of its friends. Exact results are the same under both.
 */
public enum Closure {
    /** The paper's: links to friends land on vertices in proportion to their degrees. */
    MEAN_FIELD,

    /** Follows pairs of friends by their two degrees, which gives a {@link PairLaw}. Slower, and far closer. */
    PAIR
}
