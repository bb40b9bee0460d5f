package foaf.analytics;

/**
 * The expectation of a measure over all networks that a rule can grow.
 *
 * @param mean the expected value
 * @param sd the standard deviation from network to network, or NaN if it is not known
 * @param exact whether the values follow from the rule with no approximation beyond rounding and the tolerance
 */
public record Expected(double mean, double sd, boolean exact) {
    static Expected exactly(double mean) {
        return new Expected(mean, Double.NaN, true);
    }

    static Expected always(double value) {
        return new Expected(value, 0, true);
    }

    static Expected roughly(double mean) {
        return new Expected(mean, Double.NaN, false);
    }
}
