package foaf.stats.fit;

import foaf.stats.DegreeTable;
import foaf.stats.Measurements;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * What a fit keeps of a network.
 *
 * @param values each {@link Feature}, untransformed
 * @param tail for each degree bin, the share of vertices in it or above it
 * @param clustering for each degree bin, the mean local clustering, or NaN
 */
record NetworkSummary(int vertices, double[] values, double[] tail, double[] clustering) implements Serializable {
    private static final int BINS_PER_DOUBLING = 2;
    private static final int SINGLE_DEGREES = 4;

    static NetworkSummary of(Measurements measured) {
        List<DegreeTable.Row> rows = measured.degrees().rows();
        int bins = 0;
        while (firstDegree(bins) <= measured.maxDegree()) {
            bins++;
        }
        double[] counts = new double[bins];
        double[] clustering = new double[bins];
        int bin = 0;
        for (DegreeTable.Row row : rows) {
            while (firstDegree(bin + 1) <= row.degree()) {
                bin++;
            }
            if (row.degree() > 0) {
                counts[bin] += (double) row.count();
                clustering[bin] += (double) row.count() * row.clustering();
            }
        }
        Arrays.setAll(clustering, i -> clustering[i] / counts[i]);
        double[] tail = new double[bins];
        double above = 0;
        for (int i = bins - 1; i >= 0; i--) {
            above += counts[i];
            tail[i] = above / measured.vertices();
        }
        return new NetworkSummary(measured.vertices(), Feature.valuesOf(measured), tail, clustering);
    }

    /** The bins start at 1, 2, 3, 4, 6, 8, 12, 16 and so on. */
    static int firstDegree(int bin) {
        return bin < SINGLE_DEGREES ? bin + 1 : 2 * firstDegree(bin - BINS_PER_DOUBLING);
    }

    double value(Feature feature) {
        return values[feature.index()];
    }

    double[] coordinates() {
        return Feature.coordinatesOf(values);
    }

    double tailAt(int bin) {
        return bin < tail.length ? tail[bin] : 0;
    }

    double clusteringAt(int bin) {
        return bin < clustering.length ? clustering[bin] : Double.NaN;
    }
}
