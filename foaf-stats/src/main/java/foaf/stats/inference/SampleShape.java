package foaf.stats.inference;

import java.util.Arrays;

/**
 * The skewness and excess kurtosis of a sample, as ratios of its central moments, and the test of normality that rests
 * on them (D'Agostino, Belanger and D'Agostino 1990). All are NaN if the values are equal.
 */
record SampleShape(int size, double skewness, double kurtosis) {
    /** Below this the kurtosis is too far from its approximate law. */
    private static final int MIN_TESTED = 20;

    static SampleShape of(double... values) {
        double mean = Arrays.stream(values).sum() / values.length;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (double value : values) {
            double square = (value - mean) * (value - mean);
            second += square / values.length;
            third += square * (value - mean) / values.length;
            fourth += square * square / values.length;
        }
        return new SampleShape(values.length, third / (second * Math.sqrt(second)), fourth / (second * second) - 3);
    }

    double skewnessSe() {
        double n = size;
        return Math.sqrt(6 * (n - 2) / ((n + 1) * (n + 3)));
    }

    double kurtosisSe() {
        double n = size;
        return Math.sqrt(24 * n * (n - 2) * (n - 3) / ((n + 1) * (n + 1) * (n + 3) * (n + 5)));
    }

    /** The sum of the two squared scores is about χ² with two degrees of freedom. */
    double normalPValue() {
        if (size < MIN_TESTED) {
            return Double.NaN;
        }
        double one = skewnessScore();
        double other = kurtosisScore();
        return StrictMath.exp(-(one * one + other * other) / 2);
    }

    private double skewnessScore() {
        double n = size;
        double beta = 3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
        double w = Math.sqrt(2 * (beta - 1)) - 1;
        double y = Math.abs(skewness) / skewnessSe() * Math.sqrt((w - 1) / 2);
        return StrictMath.log(y + Math.sqrt(y * y + 1)) / Math.sqrt(StrictMath.log(w) / 2);
    }

    private double kurtosisScore() {
        double n = size;
        double x = (kurtosis + 6 / (n + 1)) / kurtosisSe();
        double skew = 6
                * (n * n - 5 * n + 2)
                / ((n + 7) * (n + 9))
                * Math.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)));
        double a = 6 + 8 / skew * (2 / skew + Math.sqrt(1 + 4 / (skew * skew)));
        double root = StrictMath.cbrt((1 - 2 / a) / (1 + x * Math.sqrt(2 / (a - 4))));
        return (1 - 2 / (9 * a) - root) / Math.sqrt(2 / (9 * a));
    }
}
