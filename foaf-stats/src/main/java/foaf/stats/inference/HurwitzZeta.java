package foaf.stats.inference;

/**
 * The Hurwitz zeta function in the scaled form Z(s, a) = a^s·ζ(s, a) = Σ (1 + k/a)^−s over k ≥ 0, which is at least 1
 * and so cannot underflow, with its first two derivatives in s.
 *
 * <p>Terms are added one by one until a + k is well above s, and the rest comes from the Euler–Maclaurin formula. For a
 * large a that is a short polynomial, with no call of exp or log. Commons Math has no Hurwitz zeta.
 */
record HurwitzZeta(double value, double derivative, double secondDerivative) {
    /** B_2j / (2j)! for j from 1, where B are the Bernoulli numbers. */
    private static final double[] COEFFICIENTS = {
        1.0 / 6 / 2,
        -1.0 / 30 / 24,
        1.0 / 42 / 720,
        -1.0 / 30 / 40_320,
        5.0 / 66 / 3_628_800,
        -691.0 / 2730 / 479_001_600,
        7.0 / 6 / 87_178_291_200.0,
        -3617.0 / 510 / 20_922_789_888_000.0,
        43_867.0 / 798 / 6_402_373_705_728_000.0,
        -174_611.0 / 330 / 2_432_902_008_176_640_000.0
    };

    private static final double MARGIN = 8;
    private static final double NEGLIGIBLE = 1e-17;

    /** For s above 1 and a of 1 or more. */
    static HurwitzZeta of(double s, double a) {
        if (a >= s + MARGIN) {
            return eulerMaclaurin(s, a);
        }
        double value = 1;
        double derivative = 0;
        double secondDerivative = 0;
        for (int k = 1; ; k++) {
            double log = StrictMath.log1p(k / a);
            double term = StrictMath.exp(-s * log);
            if (a + k >= s + MARGIN) {
                HurwitzZeta rest = eulerMaclaurin(s, a + k);
                return new HurwitzZeta(
                        value + term * rest.value,
                        derivative + term * (rest.derivative - log * rest.value),
                        secondDerivative
                                + term * (rest.secondDerivative - 2 * log * rest.derivative + log * log * rest.value));
            }
            value += term;
            derivative -= term * log;
            secondDerivative += term * log * log;
            if (term * log * log <= NEGLIGIBLE * secondDerivative) {
                return new HurwitzZeta(value, derivative, secondDerivative);
            }
        }
    }

    private static HurwitzZeta eulerMaclaurin(double s, double a) {
        double pole = 1 / (s - 1);
        double step = 1 / a;
        double value = a * pole + 0.5;
        double derivative = -a * pole * pole;
        double secondDerivative = -2 * derivative * pole;
        // The product s(s + 1)...(s + 2j − 2) / a^(2j − 1) and its two derivatives.
        double product = s * step;
        double first = step;
        double second = 0;
        for (int j = 0; j < COEFFICIENTS.length && Math.abs(COEFFICIENTS[j] * product) > NEGLIGIBLE * value; j++) {
            value += COEFFICIENTS[j] * product;
            derivative += COEFFICIENTS[j] * first;
            secondDerivative += COEFFICIENTS[j] * second;
            for (int i = 1; i <= 2; i++) {
                double factor = (s + 2 * j + i) * step;
                second = second * factor + 2 * first * step;
                first = first * factor + product * step;
                product *= factor;
            }
        }
        return new HurwitzZeta(value, derivative, secondDerivative);
    }

    /** The mean of ln(x/a) under the power law with this exponent and lower bound. */
    double meanLog() {
        return -derivative / value;
    }

    /** The variance of ln x under that law, which is also the Fisher information of one value. */
    double varianceOfLog() {
        return secondDerivative / value - meanLog() * meanLog();
    }
}
