package foaf.analytics;

import foaf.analytics.numeric.SpecialFunctions;
import foaf.analytics.numeric.TruncatedPmf;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.support.Require;
import java.util.function.IntToDoubleFunction;

/**
 * The closed formulas of Lo, Levens and Sumpter, <i>Properties of the 'friend of a friend' model for network
 * generation</i>. All are for p = 1, no replacement and the rule's own starting graph. Each throws a {@link
 * BadInputException} unless q is from 0 to 1, and nq is a fixed number of 1 or more.
 */
public final class PaperFormulas {
    /** q*, the root of q e^q = 1. With nq=all the degrees have a stationary law only below it. */
    public static final double STATIONARY_THRESHOLD = 0.5671432904097838;

    private PaperFormulas() {}

    /**
     * The mean-field density of degree k for a fixed nq, as printed. It is approximate, and starts each vertex at the
     * mean degree, so it is no probability law on the real degrees; {@link Theory#degrees} gives one.
     */
    public static double meanFieldShare(double q, int nq, double degree) {
        double shape = meanFieldExponent(q, nq) - 1;
        double initialScale = 2 * (1 + q * nq) + shape;
        return shape / (degree + shape) * StrictMath.pow(initialScale / (degree + shape), shape);
    }

    /** The mean-field tail exponent for a fixed nq, 3 + 2/(q nq). It is approximate. */
    public static double meanFieldExponent(double q, int nq) {
        return 3 + 2 / (probability(q) * positive(nq));
    }

    /**
     * The tail exponent for nq=all and q below {@link #STATIONARY_THRESHOLD}: the root above 1 of γ = 1 + 1/q -
     * q^(γ-2). Infinite at q = 0.
     */
    public static double tailExponent(double q) {
        Require.that(
                probability(q) < STATIONARY_THRESHOLD, "there is no tail exponent for q at or above q* = 0.5671432904");
        // With a = γ - 1 the equation is q^a + qa = 1. Dividing by a removes the root a = 0, which is not the answer.
        double log = StrictMath.log(q);
        return 1 + SpecialFunctions.bisect(0, 1 / q, a -> StrictMath.expm1(a * log) / a + q >= 0);
    }

    /**
     * The triangles through the hub of the {@code hub} rule when it has this degree, C(nq,2) + nq (k - nq). For {@code
     * friend} with q = 1 this is the paper's prediction for a target of that degree, and an upper bound.
     */
    public static double hubTriangles(int nq, double degree) {
        return SpecialFunctions.choose(positive(nq), 2) + nq * (degree - nq);
    }

    /** The clustering of the hub at this degree, which tends to 2 nq / k. It is 0 below degree 2. */
    public static double hubClustering(int nq, double degree) {
        return degree < 2 ? 0 : hubTriangles(nq, degree) / SpecialFunctions.choose(degree, 2);
    }

    /** The law of the triangles for nq = 1, which is 1 + Binomial(n-3, q). Terms below about 1e-24 are 0. */
    public static IntToDoubleFunction triangleLaw(double q, int n) {
        Require.that(n >= 3, "n must be at least 3, the size of the starting graph, not " + n);
        TruncatedPmf binomial = TruncatedPmf.binomial(n - 3, probability(q), 0);
        return triangles -> binomial.at(triangles - 1);
    }

    /** Row k ≥ 1 of the generator Q for nq=all, as printed, at the indices 1 to k+1. Index 0 holds 0. */
    public static double[] generatorRow(double q, int degree) {
        Require.that(degree >= 1, "the rows of Q count from 1, so there is no row " + degree);
        TruncatedPmf binomial = TruncatedPmf.binomial(degree, probability(q), 0);
        double[] row = new double[degree + 2];
        for (int j = 1; j < degree; j++) {
            row[j] = binomial.at(j - 1);
        }
        row[degree] = -(2 + degree * (q - StrictMath.pow(q, degree - 1) * (1 - q)));
        row[degree + 1] = 1 + q * degree + StrictMath.pow(q, degree);
        return row;
    }

    private static double probability(double q) {
        Require.that(q >= 0 && q <= 1, "q must be from 0 to 1, not " + q);
        return Math.abs(q);
    }

    private static int positive(int nq) {
        Require.that(nq >= 1 && nq != Count.ALL, "this formula needs a fixed nq of 1 or more");
        return nq;
    }
}
