package foaf.stats;

import foaf.core.Network;

/** The Pearson correlation of a number at the two ends of an edge, over the edges that have it at both. */
final class EdgeCorrelation {
    /** Takes a value or NaN for each vertex, and overwrites them. */
    static double of(Network network, double[] values) {
        int[] ends = countEnds(network, values);
        centre(values, ends);
        double covariance = 0;
        double variance = 0;
        for (int vertex = 0; vertex < values.length; vertex++) {
            int degree = network.degree(vertex);
            double older = 0;
            for (int i = 0, friend; i < degree && (friend = network.friend(vertex, i)) < vertex; i++) {
                older += values[friend];
            }
            covariance += 2 * values[vertex] * older;
            variance += ends[vertex] * values[vertex] * values[vertex];
        }
        return Math.max(-1, Math.min(1, covariance / variance));
    }

    /** How many of each vertex's edges count. */
    private static int[] countEnds(Network network, double[] values) {
        int[] ends = DegreeSequence.sequence(network);
        for (int vertex = 0; vertex < values.length; vertex++) {
            if (Double.isNaN(values[vertex])) {
                for (int i = 0; i < network.degree(vertex); i++) {
                    ends[network.friend(vertex, i)]--;
                }
                ends[vertex] = 0;
            }
        }
        return ends;
    }

    /**
     * Gives the ends a mean of 0, and sets every other vertex to 0. Scaling by a power of two keeps squares in range.
     * Subtracting the least value first keeps the digits of values far from 0, and leaves a constant no variance at all.
     */
    private static void centre(double[] values, int[] ends) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < values.length; vertex++) {
            if (ends[vertex] > 0) {
                min = Math.min(min, values[vertex]);
                max = Math.max(max, values[vertex]);
            }
        }
        double scale = Math.scalb(1.0, -Math.getExponent(Math.max(-min, max)));
        double sum = 0;
        double count = 0;
        for (int vertex = 0; vertex < values.length; vertex++) {
            if (ends[vertex] > 0) {
                values[vertex] = values[vertex] * scale - min * scale;
                sum += ends[vertex] * values[vertex];
                count += ends[vertex];
            }
        }
        double mean = sum / count;
        for (int vertex = 0; vertex < values.length; vertex++) {
            values[vertex] = ends[vertex] > 0 ? values[vertex] - mean : 0;
        }
    }
}
