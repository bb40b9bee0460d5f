package foaf.stats;

import java.io.Serializable;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * The mean, standard deviation and standard error of a stream of values, in constant memory. NaN stands for an undefined
 * value and is left out. The last digits depend on the order of the values, so add them in the order of their runs. Not
 * safe for use from several threads.
 */
public final class Accumulator implements Serializable {
    private static final long serialVersionUID = 1;

    private final Variance variance = new Variance();
    private double sum;
    private double lostDigits;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public Accumulator() {}

    public Accumulator add(double value) {
        if (!Double.isNaN(value)) {
            variance.increment(value);
            // Neumaier's compensated sum, so that the mean of whole numbers is correctly rounded.
            double next = sum + value;
            lostDigits += Math.abs(sum) >= Math.abs(value) ? (sum - next) + value : (value - next) + sum;
            sum = next;
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        return this;
    }

    /** How many values were defined. */
    public long count() {
        return variance.getN();
    }

    /** The mean, or NaN with no values. */
    public double mean() {
        // Rounding must not move the mean of equal values off their value.
        return Math.max(min, Math.min(max, (sum + lostDigits) / (double) count()));
    }

    /** The sample standard deviation, with divisor count − 1, or NaN with fewer than two values. */
    public double sd() {
        return count() < 2 ? Double.NaN : Math.sqrt(variance.getResult());
    }

    /** The standard error of the mean, sd / √count. */
    public double se() {
        return sd() / Math.sqrt((double) count());
    }

    /** The least value, or NaN with no values. */
    public double min() {
        return count() == 0 ? Double.NaN : min;
    }

    /** The greatest value, or NaN with no values. */
    public double max() {
        return count() == 0 ? Double.NaN : max;
    }
}
