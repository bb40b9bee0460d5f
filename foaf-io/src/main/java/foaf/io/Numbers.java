package foaf.io;

import java.math.BigDecimal;
import java.math.MathContext;
import tools.jackson.core.io.NumberOutput;

/** Numbers as text, the same in every locale and on every JDK. {@link Double#toString} changed in JDK 19. */
public final class Numbers {
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {}

    /** The shortest text that reads back as this value. Whole numbers have no decimal point. */
    public static String full(double value) {
        return isWhole(value) ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }

    /** Six significant digits, for people to read. Whole numbers are kept whole, and NaN is "undefined". */
    public static String brief(double value) {
        return isWhole(value) ? full(value) : rounded(value, 6);
    }

    /** This many significant digits, or all that stand before the decimal point of a number below 10^9. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }
        double size = Math.abs(value);
        if (size >= StrictMath.pow(10, digits) && size < 1e9) {
            return Long.toString(Math.round(value));
        }
        BigDecimal decimal =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        if (value == 0 || (size >= 1e-4 && size < 1e9)) {
            return decimal.toPlainString();
        }
        int exponent = decimal.precision() - decimal.scale() - 1;
        return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
    }
}
