package foaf.stats.fit;

import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The degree distribution and the clustering by degree, in logarithmic bins that divide the observed range of degrees.
 * Wider bins are added at either end to cover the degrees of the simulated networks.
 */
final class DegreeBins {
    private static final int BINS_IN_RANGE = 16;
    private static final double RATIO_BEYOND = 1.4;

    static List<DegreeBin> of(Simulations replicates, DegreeKind kind) {
        DegreeTable observed = replicates.observed().degrees(kind);
        List<Integer> starts = starts(observed, replicates, kind);
        List<DegreeBin> bins = new ArrayList<>();
        for (int bin = 0; bin + 1 < starts.size(); bin++) {
            int low = starts.get(bin);
            int high = starts.get(bin + 1) - 1;
            Band tail = replicates.band(network -> shareFrom(low, network.degrees(kind)));
            if (tail.observed() > 0 || tail.high() > 0) {
                bins.add(new DegreeBin(
                        low, high, tail, replicates.band(network -> clustering(low, high, network.degrees(kind)))));
            }
        }
        return List.copyOf(bins);
    }

    /** The first degree of each bin, followed by the first degree above the last bin. */
    private static List<Integer> starts(DegreeTable observed, Simulations replicates, DegreeKind kind) {
        int low = leastDegree(observed);
        int end = (int) observed.counts().max() + 1;
        List<Integer> starts = new ArrayList<>(List.of(low));
        for (int start = low; start < end; ) {
            // A bin holds at least one degree, which widens the first bins, so divide the remaining range afresh.
            int left = Math.max(1, BINS_IN_RANGE + 1 - starts.size());
            start = Math.max(start + 1, (int) Math.round(start * StrictMath.pow((double) end / start, 1.0 / left)));
            starts.add(start);
        }
        double[] least = replicates.sorted(network -> leastDegree(network.degrees(kind)));
        for (int start = low; start > least[least.length / 2]; ) {
            start = Math.max((int) least[least.length / 2], (int) (start / RATIO_BEYOND));
            starts.add(0, start);
        }
        double[] greatest = replicates.sorted(
                network -> (double) network.degrees(kind).counts().max());
        for (int start = end; start <= greatest[greatest.length - 1]; ) {
            start = (int) Math.ceil(start * RATIO_BEYOND);
            starts.add(start);
        }
        return starts;
    }

    /** The least degree above 0, since the axis is logarithmic. */
    private static int leastDegree(DegreeTable table) {
        return (int) Arrays.stream(table.counts().values())
                .filter(degree -> degree > 0)
                .findFirst()
                .orElse(1);
    }

    private static double shareFrom(int low, DegreeTable table) {
        long count = table.rows().stream()
                .filter(row -> row.degree() >= low)
                .mapToLong(DegreeTable.Row::count)
                .sum();
        return (double) count / (double) table.counts().total();
    }

    /** The mean local clustering of the vertices in a range of degrees, or NaN if none has degree 2 or more. */
    private static double clustering(int low, int high, DegreeTable table) {
        double count = 0;
        double sum = 0;
        for (DegreeTable.Row row : table.rows()) {
            if (row.degree() >= Math.max(2, low) && row.degree() <= high) {
                count += (double) row.count();
                sum += (double) row.count() * row.clustering();
            }
        }
        return sum / count;
    }
}
