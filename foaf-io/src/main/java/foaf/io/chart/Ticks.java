package foaf.io.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Chooses round values along an axis, and writes them as a journal would. */
final class Ticks {
    /** A mark at a place on an axis. A minor tick has an empty label. */
    record Tick(double place, String label) {}

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int[] ROUND = {1, 2, 5, 10};
    private static final int MOST_DECADES_WITH_MINOR_TICKS = 12;

    /** At most {@code most + 1} multiples of 1, 2 or 5 times a power of ten. */
    static List<Tick> linear(double low, double high, int most, boolean whole) {
        double least = Math.max((high - low) / most, whole ? 1 : 0);
        int exponent = (int) Math.floor(StrictMath.log10(least));
        BigDecimal step = BigDecimal.ONE;
        for (int round : ROUND) {
            step = BigDecimal.valueOf(round).scaleByPowerOfTen(exponent).stripTrailingZeros();
            if (step.doubleValue() >= least * (1 - 1e-9)) {
                break;
            }
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        List<Tick> ticks = new ArrayList<>();
        BigDecimal value =
                new BigDecimal(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        for (; value.doubleValue() <= high; value = value.add(step)) {
            if (value.doubleValue() >= low) {
                String label = size >= 1e6 || size < 1e-3 ? scientific(value) : value.toPlainString();
                ticks.add(new Tick(value.doubleValue(), value.signum() == 0 ? "0" : label.replace('-', '−')));
            }
        }
        return ticks;
    }

    /** Powers of ten between two logarithms, with rounder values between them where the powers are too few. */
    static List<Tick> logarithmic(double low, double high, int most) {
        if (high - low < 0.8) {
            return linear(StrictMath.pow(10, low), StrictMath.pow(10, high), most, false).stream()
                    .map(tick -> new Tick(StrictMath.log10(tick.place()), tick.label()))
                    .toList();
        }
        boolean few = Math.floor(high) - Math.ceil(low) < 1 || high - low < 1.5;
        boolean plain = low > -3 && high < 4;
        int stride = (int) Math.ceil((high - low) / (most + 2));
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
            for (int digit = 1; digit <= 9; digit++) {
                double place = exponent + StrictMath.log10(digit);
                boolean named = few ? digit == 1 || digit == 2 || digit == 5 : digit == 1 && exponent % stride == 0;
                boolean marked = high - low <= MOST_DECADES_WITH_MINOR_TICKS * (digit == 1 ? 5 : 1);
                if (place >= low && place <= high && (named || marked)) {
                    BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
                    String label = few && plain ? value.toPlainString() : scientific(value);
                    ticks.add(new Tick(place, named ? label : ""));
                }
            }
        }
        return ticks;
    }

    /** The names of categories, or every so many of them if there are too many. */
    static List<Tick> categories(List<String> names, int most) {
        int stride = (names.size() + most - 1) / most;
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < names.size(); i += stride) {
            ticks.add(new Tick(i, names.get(i)));
        }
        return ticks;
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        String digits = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        StringBuilder text = new StringBuilder(digits.equals("1") ? "10" : digits + "×10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }
}
