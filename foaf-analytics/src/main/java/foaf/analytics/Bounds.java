package foaf.analytics;

/** Proven limits, both included, on an expected value. */
public record Bounds(double low, double high) {
    /** For a count that gains between these two amounts, on average, in each step. */
    static Bounds linear(double steps, double initial, double leastGain, double mostGain) {
        return new Bounds(initial + steps * leastGain, initial + steps * mostGain);
    }

    double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }
}
