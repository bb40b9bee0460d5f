package foaf.analytics;

import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.core.support.Require;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * The stationary law of the all-friends rule, from the cut equations of its Markov chain (Kelly, <i>Reversibility and
 * Stochastic Networks</i>, 1979, chapter 1).
 *
 * <p>Degrees rise by one at a time, so the flow up across the cut between k and k+1 equals the flow down from all
 * higher degrees. With D(j) the degree of a newcomer whose target has degree j,
 *
 * <pre>
 * π(k) (p + qk + p q^k) = sum over j &gt; k of π(j) P[D(j) &lt;= k]
 * </pre>
 *
 * <p>The tail is known in closed form, so this is a triangular system for the lower degrees. Its back substitution adds
 * only positive terms, so even tiny shares keep their relative accuracy.
 */
final class StationarySolver {
    /** How many degrees are solved for; the tail gives the rest. */
    private static final int HEAD = 256;

    /** Past this power, copying adds under 1e-16 to the tail, and the series of {@link AsymptoticTail} would cancel. */
    private static final double MAX_SERIES_POWER = 14;

    static StationaryLaw solve(double q, double p) {
        if (q >= PaperFormulas.STATIONARY_THRESHOLD) {
            throw new BadInputException("there is no stationary law for q at or above q* = 0.5671432904, the root of"
                    + " q e^q = 1: degrees drift upwards for ever. Ask for a finite size n");
        }
        if (p == 0) {
            throw new BadInputException("with p=0 there is no stationary law to give: in the limit almost every vertex"
                    + " is isolated. Ask for a finite size n");
        }
        double power = PaperFormulas.tailExponent(q) - 1;
        boolean steep = power > MAX_SERIES_POWER;
        int head = steep ? representableDegrees(q, p) : HEAD;
        StationaryLaw.AnalyticTail tail =
                steep ? new GammaRatioTail(p, q, head - 1, 1e-150) : new AsymptoticTail(q, p, power);
        DMatrixRMaj balance = new DMatrixRMaj(head, head);
        double[] shares = new double[head];
        // The distribution function of the degree of a newcomer whose target has degree j.
        double[] cdf = new double[head];
        Arrays.fill(cdf, 1);
        cdf[0] = 1 - p;
        for (int j = 0; j < head; j++) {
            Runner.checkInterrupt();
            balance.set(j, j, p + q * j + p * StrictMath.pow(q, j));
            for (int k = 0; k < j; k++) {
                balance.set(k, j, -cdf[k]);
            }
            addBernoulliTrial(cdf, q);
        }
        double beyond = tail.shareAbove(head - 1);
        for (int j = head; cdf[head - 1] * tail.shareAbove(j - 1) > 1e-18 * beyond; j++) {
            double share = tail.share(j);
            for (int k = 0; k < head; k++) {
                shares[k] += share * cdf[k];
            }
            addBernoulliTrial(cdf, q);
        }
        TriangularSolver_DDRM.solveU(balance.data, shares, head);
        double meanDegree = q < 0.5 ? 2 * p / (1 - 2 * q) : Double.POSITIVE_INFINITY;
        StationaryLaw law = new StationaryLaw(shares, tail, 1 + (steep ? 1 / q : power), meanDegree, true);
        Require.that(law.share(1) > 0, "p is too small for the stationary law to fit the range of a double");
        return law;
    }

    /** How many degrees a steep law can span before its shares leave the range of a double. */
    private static int representableDegrees(double q, double p) {
        int degrees = 2;
        for (double share = p; degrees < HEAD && share > 1e-200; degrees++) {
            share /= 1 + 1 / (p + q * degrees);
        }
        return degrees;
    }

    /** Turns the distribution function of X into that of X + Bernoulli(q). */
    private static void addBernoulliTrial(double[] cdf, double q) {
        for (int k = cdf.length - 1; k >= 0; k--) {
            double next = (1 - q) * cdf[k] + (k > 0 ? q * cdf[k - 1] : 0);
            cdf[k] = next < 1e-100 ? 0 : next;
        }
    }
}
