package foaf.stats;

import foaf.core.BadInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How often each whole number occurs in a sample, such as the degrees of a network. Immutable. */
public final class Histogram implements Serializable {
    private static final long serialVersionUID = 1;

    private final long[] values;
    private final long[] counts;
    private final long total;

    /** Takes over rising values and their positive counts. */
    Histogram(long[] values, long[] counts) {
        this.values = values;
        this.counts = counts;
        total = Arrays.stream(counts).sum();
    }

    /** The histogram of a sample in any order, with no negative value. */
    public static Histogram of(long... sample) {
        long[] sorted = sample.clone();
        Arrays.sort(sorted);
        if (sorted.length > 0 && sorted[0] < 0) {
            throw new BadInputException("a count must be 0 or more, not " + sorted[0]);
        }
        long[] counts = new long[sorted.length];
        int size = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (size == 0 || sorted[size - 1] != sorted[i]) {
                sorted[size++] = sorted[i];
            }
            counts[size - 1]++;
        }
        return new Histogram(Arrays.copyOf(sorted, size), Arrays.copyOf(counts, size));
    }

    /** The values that occur, in rising order, in a new array. */
    public long[] values() {
        return values.clone();
    }

    /** How often each of the {@link #values} occurs, in a new array. */
    public long[] counts() {
        return counts.clone();
    }

    public long total() {
        return total;
    }

    /** The greatest value, or 0 in an empty sample. */
    public long max() {
        return values.length == 0 ? 0 : values[values.length - 1];
    }

    public long count(long value) {
        int index = indexOf(value);
        return index < 0 ? 0 : counts[index];
    }

    public double share(long value) {
        return (double) count(value) / (double) total;
    }

    /** The share of each value from 0 to the greatest, in a new array, which is empty for an empty sample. */
    public double[] shares() {
        double[] shares = new double[total == 0 ? 0 : Math.toIntExact(max() + 1)];
        for (int index = 0; index < values.length; index++) {
            shares[(int) values[index]] = (double) counts[index] / (double) total;
        }
        return shares;
    }

    /** The histogram of both samples together.  */
    public Histogram plus(Histogram other) {
        long[] joined = LongStream.concat(Arrays.stream(values), Arrays.stream(other.values))
                .sorted()
                .distinct()
                .toArray();
        long[] sums = new long[joined.length];
        Arrays.setAll(sums, index -> count(joined[index]) + other.count(joined[index]));
        return new Histogram(joined, sums);
    }

    int size() {
        return values.length;
    }

    int indexOf(long value) {
        return Arrays.binarySearch(values, value);
    }

    long valueAt(int index) {
        return values[index];
    }

    long countAt(int index) {
        return counts[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Histogram that
                && Arrays.equals(values, that.values)
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + Arrays.hashCode(counts);
    }

    @Override
    public String toString() {
        return "Histogram[values=" + Arrays.toString(values) + ", counts=" + Arrays.toString(counts) + "]";
    }
}
