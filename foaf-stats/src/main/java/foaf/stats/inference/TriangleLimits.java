package foaf.stats.inference;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.stats.Accumulator;
import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The paper's two limit theorems for nq=1, tested on the triangle counts of independent networks of one size. Both
 * tests use the exact mean q(n − 3) + 1 and variance (n − 3)q(1 − q), so that a finite size does not fail them by
 * itself.
 *
 * @param perVertex the mean of triangles / n, which tends to q by the law of large numbers, with Student's interval
 * @param meanPValue the two-sided z test that the counts have the model's mean
 * @param spread the standard deviation of the counts over the model's, which should be near 1
 * @param normalDistance the Kolmogorov–Smirnov distance from the normal law, with a continuity correction
 * @param normalPValue the test of that distance. It is conservative, as the counts are whole numbers, but it rightly
 *     rejects where nq(1 − q) is too small for the binomial law to look normal.
 */
public record TriangleLimits(
        Estimate perVertex, double meanPValue, double spread, double normalDistance, double normalPValue) {
    /**
     * Checks the triangle counts of independent networks, each with this many vertices.
     *
     * @throws BadInputException unless q is strictly between 0 and 1, and there are at least 2 networks of at least 4
     *     vertices
     */
    public static TriangleLimits of(double q, int vertices, long... triangles) {
        Require.that(q > 0 && q < 1, "q must be above 0 and below 1, since the count varies nowhere else, not " + q);
        if (vertices <= 3 || triangles.length < 2) {
            throw new BadInputException("the checks need at least 2 networks of at least 4 vertices, not "
                    + triangles.length + " of " + vertices);
        }
        int runs = triangles.length;
        double sd = Math.sqrt((vertices - 3) * q * (1 - q));
        NormalDistribution law = new NormalDistribution(null, q * (vertices - 3) + 1, sd);
        long[] sorted = triangles.clone();
        Arrays.sort(sorted);
        Accumulator counts = new Accumulator();
        double distance = 0;
        for (int i = 0; i < runs; i++) {
            double count = (double) sorted[i];
            counts.add(count);
            distance = Math.max(distance, (i + 1.0) / runs - law.cumulativeProbability(count + 0.5));
            distance = Math.max(distance, law.cumulativeProbability(count - 0.5) - (double) i / runs);
        }
        double margin = counts.se() * Estimate.studentQuantile(runs);
        double gap = Math.abs(counts.mean() - law.getMean()) * Math.sqrt(runs);
        return new TriangleLimits(
                new Estimate(
                        counts.mean() / vertices,
                        (counts.mean() - margin) / vertices,
                        (counts.mean() + margin) / vertices),
                2 * law.cumulativeProbability(law.getMean() - gap),
                counts.sd() / sd,
                distance,
                KolmogorovSmirnov.pValue(distance, runs));
    }
}
