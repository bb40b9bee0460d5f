package foaf.analytics;

/**
 * The expectation of a measure over all networks that a rule can grow.
 *
 * @param mean the expected value
 * @param sd the standard deviation from network to network, or NaN if it is not known
 * @param exact whether the values follow from the rule with no approximation beyond rounding and the tolerance
 */
public record Expected(double mean, double sd, boolean exact) {
    /** An exact mean, whose standard deviation is not known. */
    public static Expected exactly(double mean) {
        return new Expected(mean, Double.NaN, true);
    }

    /** A value that every network has, so that the standard deviation is 0. */
    public static Expected deterministic(double value) {
        return new Expected(value, 0, true);
    }

    /** An approximate mean, such as that of a mean-field equation. */
    public static Expected approximately(double mean) {
        return new Expected(mean, Double.NaN, false);
    }
}
