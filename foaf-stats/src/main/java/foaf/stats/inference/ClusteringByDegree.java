package foaf.stats.inference;

import foaf.stats.DegreeTable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Intervals for the clustering by degree C_k over an ensemble, gathered a run at a time.
 *
 * <p>C_k is a ratio of means, and the vertices of one network are not independent. So each network that has the degree
 * counts as one observation, and the interval is Student's around the ratio, with the variance of the delta method. It
 * is approximate, and rough for a degree that few runs have. Not safe for use from several threads.
 */
public final class ClusteringByDegree {
    private final SortedMap<Integer, RatioSums> byDegree = new TreeMap<>();

    /** Sums over runs of x, the vertices of one degree, and y, their summed deviation from the first run's C_k. */
    private static final class RatioSums {
        private final double origin;
        private long runs;
        private double x;
        private double y;
        private double xx;
        private double xy;
        private double yy;

        RatioSums(double origin) {
            this.origin = origin;
        }

        void add(DegreeTable.Row row) {
            double count = (double) row.count();
            double deviation = count * (row.clustering() - origin);
            runs++;
            x += count;
            y += deviation;
            xx += count * count;
            xy += count * deviation;
            yy += deviation * deviation;
        }

        Estimate estimate(double quantile) {
            double shift = y / x;
            double residuals = Math.max(0, yy - 2 * shift * xy + shift * shift * xx);
            double margin = quantile * Math.sqrt(residuals * (double) runs / ((double) runs - 1)) / x;
            double value = origin + shift;
            return new Estimate(value, Math.max(0, value - margin), Math.min(1, value + margin));
        }
    }

    public ClusteringByDegree() {}

    public ClusteringByDegree add(DegreeTable run) {
        for (DegreeTable.Row row : run.rows()) {
            if (row.degree() >= 2) {
                byDegree.computeIfAbsent(row.degree(), degree -> new RatioSums(row.clustering()))
                        .add(row);
            }
        }
        return this;
    }

    /** C_k for each degree of 2 or more that occurred. The interval is NaN for a degree that only one run had. */
    public SortedMap<Integer, Estimate> estimates() {
        Map<Long, Double> quantiles = new HashMap<>();
        SortedMap<Integer, Estimate> estimates = new TreeMap<>();
        byDegree.forEach((degree, sums) ->
                estimates.put(degree, sums.estimate(quantiles.computeIfAbsent(sums.runs, Estimate::studentQuantile))));
        return Collections.unmodifiableSortedMap(estimates);
    }
}
