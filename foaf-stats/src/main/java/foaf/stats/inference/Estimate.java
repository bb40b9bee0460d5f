package foaf.stats.inference;

import java.io.Serializable;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate with a 95% confidence interval. Whatever the data leave undefined is NaN. */
public record Estimate(double value, double low, double high) implements Serializable {
    static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);
    /** The probability left out at each end of an interval. */
    static final double TAIL = 0.025;

    /** The half-width of Student's interval from this many values, in standard errors. NaN with fewer than 2. */
    static double studentQuantile(long values) {
        return values < 2
                ? Double.NaN
                : new TDistribution(null, (double) values - 1).inverseCumulativeProbability(1 - TAIL);
    }

    /** Whether the interval holds a value, ends included. */
    public boolean covers(double truth) {
        return low <= truth && truth <= high;
    }
}
