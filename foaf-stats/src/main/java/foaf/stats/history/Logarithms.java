package foaf.stats.history;

import java.util.stream.IntStream;

/** Natural logarithms that are the same on every JDK and processor, and quicker than those of {@link StrictMath}. */
final class Logarithms {
    private static final int BITS = 9;
    private static final int STEPS = 1 << BITS;
    private static final double LOG_2 = StrictMath.log(2);
    private static final double[] TABLE = IntStream.range(0, STEPS)
            .mapToDouble(i -> StrictMath.log(1 + (double) i / STEPS))
            .toArray();
    private static final double[] INVERSES = IntStream.range(0, STEPS)
            .mapToDouble(i -> 0x1p-52 / (1 + (double) i / STEPS))
            .toArray();

    /** For a positive, normal number: from a table of its leading bits, and a series for the rest. The error is below 1e-14. */
    static double of(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int leading = (int) (bits >>> (52 - BITS)) & (STEPS - 1);
        double rest = (double) (bits & ((1L << (52 - BITS)) - 1)) * INVERSES[leading];
        return ((int) (bits >>> 52) - 1023) * LOG_2
                + TABLE[leading]
                + rest * (1 - rest * (0.5 - rest * (1.0 / 3 - rest * 0.25)));
    }
}
