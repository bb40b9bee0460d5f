package foaf.io.format.time;

import foaf.core.History;
import foaf.io.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.function.DoubleFunction;

/** Writes times so that they read back as the same double, on any JDK. */
public final class TimeText {
    private static final double YEAR_0 = -62_167_219_200.0;
    private static final double YEAR_10000 = 253_402_300_800.0;

    public static String number(double time) {
        if (time == (long) time && Math.abs(time) < 1e15) {
            return Long.toString((long) time);
        }
        BigDecimal decimal = decimal(time);
        return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }

    private static BigDecimal decimal(double time) {
        return new BigDecimal(Numbers.full(time)).stripTrailingZeros();
    }

    /** Whether a time has a year of four digits. */
    public static boolean isDate(double seconds) {
        return seconds >= YEAR_0 && seconds < YEAR_10000;
    }

    /** Seconds since 1970 began as ISO 8601 in UTC, to at most nanoseconds; with no such date, the number. */
    public static String date(double seconds) {
        if (!isDate(seconds)) {
            return number(seconds);
        }
        long whole = (long) Math.floor(seconds);
        long nanos = whole == seconds
                ? 0
                : decimal(seconds)
                        .subtract(BigDecimal.valueOf(whole))
                        .setScale(9, RoundingMode.HALF_EVEN)
                        .unscaledValue()
                        .longValue();
        return Instant.ofEpochSecond(whole, nanos).toString();
    }

    static String range(History history, DoubleFunction<String> text) {
        return "from " + text.apply(history.time(0)) + " to " + text.apply(history.time(history.events() - 1));
    }
}
