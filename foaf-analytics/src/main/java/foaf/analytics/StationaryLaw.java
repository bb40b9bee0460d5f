package foaf.analytics;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The limit of the expected degree distribution as the network grows without end. It has a share for every degree. */
public final class StationaryLaw {
    /** The law from some degree on, in closed form and up to a constant factor. */
    interface AnalyticTail {
        double share(long degree);

        double shareAbove(long degree);
    }

    /** The highest degree of a table, whether it is made from a formula or for {@link #truncated}. */
    private static final int MAX_TABULATED = 100_000;

    /** Below this, 1 less a sum of shares is mostly rounding. */
    private static final double ROUNDING_ERROR = 1e-12;

    private final double[] head;
    private final double[] above;
    private final AnalyticTail tail;
    private final double total;
    private final double exponent;
    private final double meanDegree;
    private final boolean exact;

    /** Takes over the shares of the first degrees, which are on the scale of the tail that follows them. */
    StationaryLaw(double[] head, AnalyticTail tail, double exponent, double meanDegree, boolean exact) {
        this.head = head;
        this.tail = tail;
        this.exponent = exponent;
        this.meanDegree = meanDegree;
        this.exact = exact;
        above = new double[head.length];
        double sum = tail.shareAbove(head.length - 1L);
        for (int k = head.length - 1; k >= 0; k--) {
            above[k] = sum;
            sum += head[k];
        }
        total = sum;
    }

    /**
     * A stationary law for your own {@link Formulas}. The formula is evaluated here, for the degrees 0 to 100,000.
     * Beyond those the law continues as a pure power law.
     *
     * <pre>{@code
     * StationaryLaw.of(k -> k < 1 ? 0 : 4 / (k * (k + 1) * (k + 2)), 3, 2, true)
     * }</pre>
     *
     * @param share P(k); k is a whole number, given as a double so that arithmetic on it cannot overflow
     * @param exponent the γ for which P(k) falls as k^-γ, or infinity if it falls faster than any power
     * @param meanDegree the mean of the law, which may be infinite
     * @param exact whether this is the true limit
     * @throws BadInputException if a share is not from 0 to 1, the shares with their tail are far from summing to 1,
     *     the exponent is not above 1, or the mean is negative
     */
    public static StationaryLaw of(DoubleUnaryOperator share, double exponent, double meanDegree, boolean exact) {
        Require.that(exponent > 1, "the exponent of a stationary law must be above 1, not " + exponent);
        Require.that(meanDegree >= 0, "the mean degree must be 0 or more, not " + meanDegree);
        double[] head = new double[MAX_TABULATED + 1];
        Arrays.setAll(head, share::applyAsDouble);
        double missing = 1 - DegreeLaw.checkedSum(head);
        double last = head[MAX_TABULATED];
        // The integral of the power law only estimates the tail, so it may be off by a factor of 2.
        double integral = last * MAX_TABULATED / (exponent - 1);
        if (missing < integral / 2 - DegreeLaw.MAX_EXCESS || missing > 2 * integral + DegreeLaw.MAX_SHORTFALL) {
            throw new BadInputException("the shares of the degrees must sum to 1, not " + (1 - missing + integral));
        }
        double tailMass = missing > ROUNDING_ERROR ? missing : integral;
        AnalyticTail tail = new ExtrapolatedTail(MAX_TABULATED, last, tailMass, exponent);
        return new StationaryLaw(head, tail, exponent, meanDegree, exact);
    }

    /** Whether this is the true limit, and not that of a mean-field equation. */
    public boolean exact() {
        return exact;
    }

    public double share(long degree) {
        return degree < 0 ? 0 : (degree < head.length ? head[(int) degree] : tail.share(degree)) / total;
    }

    public double shareAbove(long degree) {
        return degree < 0 ? 1 : (degree < head.length ? above[(int) degree] : tail.shareAbove(degree)) / total;
    }

    /** The γ for which the shares fall as k^-γ, or infinity if they fall faster than any power, or NaN if a pair approximation does not resolve it. */
    public double exponent() {
        return exponent;
    }

    /** The mean of the law, which is infinite if the exponent is 2 or less. */
    public double meanDegree() {
        return meanDegree;
    }

    /** This law as an approximation to that at n vertices, cut where the rest is within the tolerance. */
    DegreeLaw truncated(long n, double tolerance) {
        int maxDegree = (int) Math.min(Math.min(n - 1, MAX_TABULATED), degreeCutoff(tolerance));
        double[] shares = new double[maxDegree + 1];
        Arrays.setAll(shares, this::share);
        return new DegreeLaw(shares, new double[0], shareAbove(maxDegree), false);
    }

    /** The least power of two, or 2^62, above which lies no more than this share. */
    long degreeCutoff(double share) {
        long degree = 1;
        while (shareAbove(degree) > share && degree < 1L << 62) {
            degree *= 2;
        }
        return degree;
    }

    @Override
    public String toString() {
        return "StationaryLaw[" + (exact ? "exact" : "approximate") + ", exponent=" + exponent() + "]";
    }

    /** Continues a table as a pure power law, from its last degree and share and the {@code mass} above them. */
    private record ExtrapolatedTail(int from, double lastShare, double mass, double exponent) implements AnalyticTail {
        @Override
        public double share(long degree) {
            return lastShare * StrictMath.pow(from / (double) degree, exponent);
        }

        @Override
        public double shareAbove(long degree) {
            return degree == from ? mass : mass * StrictMath.pow((from + 0.5) / ((double) degree + 0.5), exponent - 1);
        }
    }
}
