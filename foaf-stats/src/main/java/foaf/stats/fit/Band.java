package foaf.stats.fit;

/**
 * The observed value of a statistic, beside the median and the central 95% of its values in networks simulated from a
 * model. Whatever is undefined is NaN.
 *
 * @param low the 2.5th percentile of the simulated values
 * @param high their 97.5th percentile; with fewer than 79 values, the band is their range
 */
public record Band(double observed, double median, double low, double high) {
    private static final double TAIL = 0.025;

    static Band of(double observed, double[] sorted) {
        if (sorted.length == 0) {
            return new Band(observed, Double.NaN, Double.NaN, Double.NaN);
        }
        int outside = Math.max(0, (int) (TAIL * (sorted.length + 1)) - 1);
        return new Band(observed, sorted[sorted.length / 2], sorted[outside], sorted[sorted.length - 1 - outside]);
    }

    /** Whether the observed value lies outside the band, as about one in twenty does under a true model. */
    public boolean isOff() {
        return observed < low || observed > high;
    }
}
