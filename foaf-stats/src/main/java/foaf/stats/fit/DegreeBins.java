package foaf.stats.fit;

import foaf.stats.DegreeTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The degree distribution and the clustering by degree, in logarithmic bins that divide the observed range of degrees.
 * Wider bins go on beyond that range for as long as the model's band does.
 */
final class DegreeBins {
    private static final int BINS_IN_RANGE = 16;
    private static final double RATIO_BEYOND = 1.4;

    private DegreeBins() {}

    static List<DegreeBin> of(SimulatedSample replicates) {
        DegreeTable observed = replicates.observed().network().degrees();
        List<Integer> starts = starts(observed, replicates);
        double[][] ofData = curves(observed, starts);
        List<double[][]> ofModel = replicates.networks().stream()
                .map(network -> curves(network.degrees(), starts))
                .toList();
        List<DegreeBin> bins = new ArrayList<>();
        for (int bin = 0; bin + 1 < starts.size(); bin++) {
            Band tail = band(ofData, ofModel, 0, bin);
            if (tail.observed() > 0 || tail.high() > 0) {
                bins.add(new DegreeBin(starts.get(bin), starts.get(bin + 1) - 1, tail, band(ofData, ofModel, 1, bin)));
            }
        }
        return List.copyOf(bins);
    }

    /** The first degree of each bin, and last the degree just past them all. */
    private static List<Integer> starts(DegreeTable observed, SimulatedSample replicates) {
        int low = leastDegree(observed);
        int end = (int) observed.counts().max() + 1;
        List<Integer> starts = new ArrayList<>(List.of(low));
        for (int start = low; start < end; ) {
            // What is left is divided anew, since the first bins cannot be narrower than one degree.
            int left = Math.max(1, BINS_IN_RANGE + 1 - starts.size());
            start = Math.max(start + 1, (int) Math.round(start * StrictMath.pow((double) end / start, 1.0 / left)));
            starts.add(start);
        }
        double[] least = replicates.sorted(network -> leastDegree(network.degrees()));
        for (int start = low; start > least[least.length / 2]; ) {
            start = Math.max((int) least[least.length / 2], (int) (start / RATIO_BEYOND));
            starts.add(0, start);
        }
        double[] greatest = replicates.sorted(network -> network.value(Feature.MAX_DEGREE));
        for (int start = end; start <= greatest[greatest.length - 1]; ) {
            start = (int) Math.ceil(start * RATIO_BEYOND);
            starts.add(start);
        }
        return starts;
    }

    /** The least degree above 0, since the axis is logarithmic. */
    private static int leastDegree(DegreeTable table) {
        return table.rows().stream()
                .mapToInt(DegreeTable.Row::degree)
                .filter(degree -> degree > 0)
                .findFirst()
                .orElse(1);
    }

    /** For each bin, the share of vertices in or above it; and the mean local clustering in it, or NaN. */
    private static double[][] curves(DegreeTable table, List<Integer> starts) {
        int bins = starts.size() - 1;
        double[] tail = new double[bins];
        double[] counts = new double[bins];
        double[] clustering = new double[bins];
        for (DegreeTable.Row row : table.rows()) {
            for (int bin = 0; bin < bins && starts.get(bin) <= row.degree(); bin++) {
                tail[bin] += (double) row.count();
                if (row.degree() < starts.get(bin + 1) && row.degree() > 1) {
                    counts[bin] += (double) row.count();
                    clustering[bin] += (double) row.count() * row.clustering();
                }
            }
        }
        Arrays.setAll(tail, bin -> tail[bin] / (double) table.counts().total());
        Arrays.setAll(clustering, bin -> clustering[bin] / counts[bin]);
        return new double[][] {tail, clustering};
    }

    private static Band band(double[][] ofData, List<double[][]> ofModel, int curve, int bin) {
        return Band.of(
                ofData[curve][bin],
                ofModel.stream()
                        .mapToDouble(curves -> curves[curve][bin])
                        .filter(value -> !Double.isNaN(value))
                        .sorted()
                        .toArray());
    }
}
