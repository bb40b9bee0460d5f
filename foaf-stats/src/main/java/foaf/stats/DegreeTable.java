package foaf.stats;

import foaf.core.support.Require;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For each degree k, the number of vertices N_k and the triangles through them T_k, in one network or pooled over many.
 * The clustering by degree is C_k = T_k / (N_k·k(k−1)/2), so that a pooled C_k is a ratio of means. Immutable, and
 * exact: the order of pooling does not matter.
 */
public final class DegreeTable implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MAX_BINS_PER_DECADE = 1000;

    /** The table of no vertices, from which pooling starts. */
    public static final DegreeTable EMPTY = new DegreeTable(Histogram.of(), new long[0]);

    private final Histogram counts;
    private final long[] triangles;

    /** The vertices of one degree: N_k, that as a share of all vertices, and T_k. */
    public record Row(int degree, long count, double share, long triangles) {
        /** C_k, the mean local clustering of these vertices, or NaN below degree 2. */
        public double clustering() {
            return (double) triangles / ((double) count * (double) Measurements.pairs(degree));
        }
    }

    /**
     * The vertices whose degrees lie in a range.
     *
     * @param density the share of all vertices that lie in the range, divided by the number of degrees in it
     * @param clustering the mean local clustering of those of degree 2 or more, or NaN if there are none
     */
    public record Bin(int low, int high, long count, double density, double clustering) {
        /** Where the bin stands on a logarithmic axis: the geometric mean of its ends. */
        public double centre() {
            return Math.sqrt((double) low * high);
        }
    }

    DegreeTable(Histogram counts, long[] triangles) {
        this.counts = counts;
        this.triangles = triangles;
    }

    public Histogram counts() {
        return counts;
    }

    /** The degrees that occur, in rising order. */
    public List<Row> rows() {
        return IntStream.range(0, counts.size()).mapToObj(this::rowAt).toList();
    }

    /** The row of any degree. If no vertex has it, its count and share are 0 and its clustering is NaN. */
    public Row row(int degree) {
        int index = counts.indexOf(degree);
        return index < 0 ? new Row(degree, 0, 0, 0) : rowAt(index);
    }

    private Row rowAt(int index) {
        long count = counts.countAt(index);
        return new Row((int) counts.valueAt(index), count, (double) count / (double) counts.total(), triangles[index]);
    }

    /** The table of the vertices of both. */
    public DegreeTable plus(DegreeTable other) {
        Histogram pooled = counts.plus(other.counts);
        long[] sums = new long[pooled.size()];
        Arrays.setAll(sums, index -> {
            int degree = (int) pooled.valueAt(index);
            return Math.addExact(row(degree).triangles(), other.row(degree).triangles());
        });
        return new DegreeTable(pooled, sums);
    }

    /**
     * The degrees from 1 up in logarithmic bins, which start at the whole numbers ⌈10^(i/perDecade)⌉, with up to 1000
     * in a decade. The bins are the same for every table, and those that hold no vertex are left out.
     */
    public List<Bin> logBins(int perDecade) {
        Require.between("the bins in a decade", perDecade, 1, MAX_BINS_PER_DECADE);
        List<Bin> bins = new ArrayList<>();
        int index = counts.count(0) > 0 ? 1 : 0;
        long low = 1;
        for (int step = 1; index < counts.size(); step++) {
            long end = (long) Math.ceil(StrictMath.pow(10, (double) step / perDecade));
            int first = index;
            while (index < counts.size() && counts.valueAt(index) < end) {
                index++;
            }
            if (index > first) {
                long count = countBetween(first, index, 0);
                bins.add(new Bin(
                        (int) low,
                        (int) Math.min(end - 1, Integer.MAX_VALUE),
                        count,
                        (double) count / (double) counts.total() / (double) (end - low),
                        clusteringBetween(first, index) / (double) countBetween(first, index, 2)));
            }
            low = end;
        }
        return Collections.unmodifiableList(bins);
    }

    /** The sum of local clustering, divided by the number of vertices that have at least this degree. */
    double meanClustering(int leastDegree) {
        return clusteringBetween(0, counts.size()) / (double) countBetween(0, counts.size(), leastDegree);
    }

    private long countBetween(int from, int to, int leastDegree) {
        long sum = 0;
        for (int index = from; index < to; index++) {
            sum += counts.valueAt(index) >= leastDegree ? counts.countAt(index) : 0;
        }
        return sum;
    }

    private double clusteringBetween(int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            if (counts.valueAt(index) >= 2) {
                sum += (double) triangles[index] / (double) Measurements.pairs(counts.valueAt(index));
            }
        }
        return sum;
    }
}
