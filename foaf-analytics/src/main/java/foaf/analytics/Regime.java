package foaf.analytics;

import java.math.BigDecimal;
import java.math.MathContext;

/** A count that grows as n^exponent (ln n)^logPower. The second power is 0 except between two regimes. */
public record Regime(double exponent, int logPower) {
    /** Powers this close cannot be told apart at any size, so q = 0.666666666667 counts as the threshold 2/3. */
    private static final double TIE_TOLERANCE = 1e-11;

    static final Regime CONSTANT = new Regime(0, 0);
    static final Regime LINEAR = new Regime(1, 0);

    /** The regime of y in dy/dt = (a y + x)/t, where the forcing term x has this regime and a is y's own exponent. */
    Regime forcing(double ownExponent) {
        if (Math.abs(ownExponent - exponent) <= TIE_TOLERANCE) {
            return new Regime(exponent, logPower + 1);
        }
        return ownExponent > exponent ? new Regime(ownExponent, 0) : this;
    }

    /** Such as {@code n}, {@code n ln n} or {@code n^1.6}. */
    @Override
    public String toString() {
        String power = new BigDecimal(exponent)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
        String logs = logPower == 0 ? "" : logPower == 1 ? "ln n" : "(ln n)^" + logPower;
        if (exponent == 0) {
            return logs.isEmpty() ? "constant" : logs;
        }
        return ((power.equals("1") ? "n " : "n^" + power + " ") + logs).strip();
    }
}
