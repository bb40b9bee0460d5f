package foaf.study.support;

/** The standard normal law, to an absolute error near 1e-15. */
public final class StandardNormal {
    private static final double FARTHEST = 8;

    private StandardNormal() {}

    /** The distribution function, by its series about 0. */
    public static double atMost(double z) {
        if (Math.abs(z) > FARTHEST) {
            return z > 0 ? 1 : 0;
        }
        double sum = 0;
        double term = z;
        for (int odd = 3; Math.abs(term) > 1e-17; odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return 0.5 + sum * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Its inverse, by bisection. */
    public static double quantile(double probability) {
        double z = 0;
        for (double step = FARTHEST / 2; step > 1e-12; step /= 2) {
            z += atMost(z) < probability ? step : -step;
        }
        return z;
    }
}
