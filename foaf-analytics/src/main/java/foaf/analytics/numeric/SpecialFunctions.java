package foaf.analytics.numeric;

import java.util.function.DoublePredicate;

/** The few special functions that the theory needs, with the same bits on every JDK. */
public final class SpecialFunctions {
    private static final double STIRLING_FROM = 50;

    /** The binomial coefficient, exact while it and its partial products stay below 2^53. */
    public static double choose(double n, int k) {
        double product = n < k ? 0 : 1;
        for (int i = 0; i < k && product > 0; i++) {
            product = product * (n - i) / (i + 1);
        }
        return product;
    }

    /** The logarithm of Γ(x + d) / Γ(x), for positive x and x + d, from Stirling's series, with no cancellation. */
    public static double logGammaRatio(double x, double d) {
        double shift = 0;
        double y = x;
        for (; Math.min(y, y + d) < STIRLING_FROM; y++) {
            shift -= StrictMath.log1p(d / y);
        }
        return shift
                + (y - 0.5) * StrictMath.log1p(d / y)
                + d * (StrictMath.log(y + d) - 1)
                + (stirlingCorrection(y + d) - stirlingCorrection(y));
    }

    private static double stirlingCorrection(double x) {
        double square = x * x;
        return (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - 1 / (1680 * square)) / square) / square) / x;
    }

    /** The least number above {@code low} that passes a test, which must fail up to some point and pass from there on. */
    public static double bisect(double low, double high, DoublePredicate test) {
        double failing = low;
        double passing = high;
        for (double middle = low / 2 + high / 2;
                middle > failing && middle < passing;
                middle = failing / 2 + passing / 2) {
            if (test.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }
}
