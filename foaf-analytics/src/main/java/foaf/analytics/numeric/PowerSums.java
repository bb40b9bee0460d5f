package foaf.analytics.numeric;

import static foaf.analytics.numeric.LinearRecurrence.DIGITS;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;

/** Sums of inverse powers over a range of whole numbers, by the Euler-Maclaurin formula. */
public final class PowerSums {
    /** The least first term for which the formula gives 33 digits. */
    static final long MIN_START = 256;

    /** B(2i) / (2i)! for the Bernoulli numbers B, as numerator and denominator. */
    private static final long[][] CORRECTIONS = {
        {1, 12}, {-1, 720}, {1, 30_240}, {-1, 1_209_600}, {1, 47_900_160}, {-691, 1_307_674_368_000L}
    };

    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal LOG_TWO = logNearOne(TWO);

    /** The sum of 1/s over s from {@code from} to {@code to - 1}. */
    public static double harmonic(long from, long to) {
        double sum = 0;
        long s = from;
        for (; s < Math.min(to, MIN_START); s++) {
            sum += 1.0 / (double) s;
        }
        return s < to ? sum + of(s, to, 1)[1].doubleValue() : sum;
    }

    /** At each index j from 1 to {@code highest}, the sum of s^-j over s from {@code from} to {@code to - 1}. */
    static BigDecimal[] of(long from, long to, int highest) {
        int powers = highest + 2 * CORRECTIONS.length;
        BigDecimal[] differences = new BigDecimal[powers];
        BigDecimal first = ONE;
        BigDecimal last = ONE;
        for (int j = 0; j < powers; j++) {
            differences[j] = first.subtract(last, DIGITS);
            first = first.divide(BigDecimal.valueOf(from), DIGITS);
            last = last.divide(BigDecimal.valueOf(to), DIGITS);
        }
        BigDecimal[] sums = new BigDecimal[highest + 1];
        sums[0] = BigDecimal.valueOf(to - from);
        for (int j = 1; j <= highest; j++) {
            BigDecimal integral = j == 1
                    ? log(BigDecimal.valueOf(to).divide(BigDecimal.valueOf(from), DIGITS))
                    : differences[j - 1].divide(BigDecimal.valueOf(j - 1L), DIGITS);
            BigDecimal sum = integral.add(differences[j].divide(TWO, DIGITS), DIGITS);
            BigDecimal risingFactorial = BigDecimal.valueOf(j);
            for (int i = 0; i < CORRECTIONS.length; i++) {
                int power = j + 2 * i + 1;
                BigDecimal derivative = differences[power].multiply(risingFactorial);
                sum = sum.add(
                        derivative
                                .multiply(BigDecimal.valueOf(CORRECTIONS[i][0]))
                                .divide(BigDecimal.valueOf(CORRECTIONS[i][1]), DIGITS),
                        DIGITS);
                risingFactorial = risingFactorial.multiply(BigDecimal.valueOf(power * (power + 1L)));
            }
            sums[j] = sum;
        }
        return sums;
    }

    private static BigDecimal log(BigDecimal x) {
        int halvings = Math.getExponent(x.doubleValue() * Math.sqrt(2));
        return LOG_TWO.multiply(BigDecimal.valueOf(halvings))
                .add(logNearOne(x.divide(TWO.pow(halvings), DIGITS)), DIGITS);
    }

    /** The series of 2 artanh((x-1)/(x+1)). */
    private static BigDecimal logNearOne(BigDecimal x) {
        BigDecimal power = x.subtract(ONE).divide(x.add(ONE), DIGITS);
        BigDecimal square = power.multiply(power, DIGITS);
        BigDecimal least = power.abs().scaleByPowerOfTen(-DIGITS.getPrecision());
        BigDecimal sum = ZERO;
        for (int odd = 1; power.abs().compareTo(least) > 0; odd += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(odd), DIGITS), DIGITS);
            power = power.multiply(square, DIGITS);
        }
        return sum.multiply(TWO);
    }
}
