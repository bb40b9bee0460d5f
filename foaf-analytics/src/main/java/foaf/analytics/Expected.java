package foaf.analytics;

/**
 * The mean of a measure over all networks that a rule can grow, and its standard deviation or NaN if that is unknown.
 * Exact values follow from the rule with no approximation beyond rounding and the tolerance.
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
