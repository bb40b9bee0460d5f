package foaf.stats.fit;

/**
 * An observed number beside what a fitted model gives. Whatever is undefined is NaN.
 *
 * @param median the median of the simulated networks
 * @param low their 2.5% point
 * @param high their 97.5% point
 */
public record Band(double observed, double median, double low, double high) {
    private static final double TAIL = 0.025;
    private static final int MIN_VALUES = 10;

    static Band of(double observed, double[] sorted) {
        if (sorted.length < MIN_VALUES) {
            return new Band(observed, Double.NaN, Double.NaN, Double.NaN);
        }
        int outside = Math.max(0, (int) (TAIL * (sorted.length + 1)) - 1);
        return new Band(observed, sorted[sorted.length / 2], sorted[outside], sorted[sorted.length - 1 - outside]);
    }

    /** Whether the observed number lies outside the band. Under a true model about one in twenty does. */
    public boolean isOff() {
        return observed < low || observed > high;
    }
}
