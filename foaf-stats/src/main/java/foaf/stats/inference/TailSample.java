package foaf.stats.inference;

import foaf.core.BadInputException;
import foaf.stats.Histogram;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The data for a {@link PowerLawFit}: positive values, and how often each occurs. Zeros are counted and left out. The
 * sample is discrete if all its values are whole numbers, and otherwise continuous. Immutable.
 */
public final class TailSample {
    private final double[] values;
    private final long[] counts;
    private final long zeros;
    private final boolean continuous;

    private TailSample(double[] values, long[] counts, long zeros, boolean continuous) {
        this.values = values;
        this.counts = counts;
        this.zeros = zeros;
        this.continuous = continuous;
    }

    /** Values in any order, which are finite and not negative. */
    public static TailSample of(double... values) {
        long[] once = new long[values.length];
        Arrays.fill(once, 1);
        return of(values, once);
    }

    /** Whole numbers, such as the degrees of a network. */
    public static TailSample of(Histogram histogram) {
        return of(Arrays.stream(histogram.values()).asDoubleStream().toArray(), histogram.counts());
    }

    /** Each value as often as its count says, which may be 0. Values may repeat, and come in any order. */
    public static TailSample of(double[] values, long[] counts) {
        requireValid(values, counts);
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        // The search finds the same place for equal values, so the other copies of a value keep a count of 0.
        long[] sums = new long[sorted.length];
        long zeros = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] == 0) {
                zeros += counts[i];
            } else {
                sums[Arrays.binarySearch(sorted, values[i])] += counts[i];
            }
        }
        double[] distinct = IntStream.range(0, sums.length)
                .filter(i -> sums[i] > 0)
                .mapToDouble(i -> sorted[i])
                .toArray();
        long[] totals = Arrays.stream(sums).filter(sum -> sum > 0).toArray();
        return new TailSample(distinct, totals, zeros, Arrays.stream(distinct).anyMatch(x -> x != Math.rint(x)));
    }

    private static void requireValid(double[] values, long[] counts) {
        if (values.length != counts.length) {
            throw new BadInputException("there are " + values.length + " values but " + counts.length + " counts");
        }
        long total = 0;
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && Double.isFinite(values[i]))) {
                throw new BadInputException("a value must be finite and 0 or more, not " + values[i]);
            }
            if (counts[i] < 0 || counts[i] > Long.MAX_VALUE - total) {
                throw new BadInputException(
                        "a count must be 0 or more and keep the total below 2^63, not " + counts[i]);
            }
            total += counts[i];
        }
    }

    /** The same values as measurements on a continuous scale, even if all are whole. */
    public TailSample asContinuous() {
        return new TailSample(values, counts, zeros, true);
    }

    public boolean isContinuous() {
        return continuous;
    }

    /** The positive values that occur, in rising order, in a new array. */
    public double[] values() {
        return values.clone();
    }

    /** How often each of the {@link #values} occurs, in a new array. */
    public long[] counts() {
        return counts.clone();
    }

    public long size() {
        return Arrays.stream(counts).sum();
    }

    public long zeros() {
        return zeros;
    }

    /** The greatest value, or 0 if none is positive. */
    public double max() {
        return values.length == 0 ? 0 : values[values.length - 1];
    }
}
