package foaf.core.engine;

import foaf.core.BadInputException;
import foaf.core.Step;

/**
 * Random draws addressed by (seed, run, step), the same on every JDK, thread and machine.
 *
 * <p>Draw j of a step is the SplitMix64 finaliser (Steele, Lea and Flood 2014, with Stafford's constants) of a counter
 * that starts from a hash of the address. Any draw can thus be computed without those before it. Bounded integers have
 * no modulo bias (Lemire 2019). Rules do not use this class: they take their choices from {@link Step}. Not safe for
 * use from several threads, and not for cryptography.
 */
public final class CounterBasedRng {
    // Every constant and formula here is part of the promise that a seed keeps giving the same network.
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private static final long STEP_STRIDE = 0xd1b54a32d192ed03L;
    private static final double UNIT = 0x1p-53;

    private final long runKey;
    private long stepKey;
    private long drawn;

    public CounterBasedRng(long seed, long run) {
        runKey = derive(seed, run);
        moveTo(0);
    }

    /** A seed for one numbered part of a job, independent of the job's own seed and of its other parts. */
    public static long derive(long seed, long part) {
        return mix(mix(seed + GOLDEN) + GOLDEN * (part + 1));
    }

    /** 64 random bits. */
    public long nextLong() {
        return bits(stepKey, drawn++);
    }

    /** Uniform on the multiples of 2^-53 from 0 up to, but not including, 1. */
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * UNIT;
    }

    int nextInt(int bound) {
        return (int) nextLong(bound);
    }

    /** Uniform on 0 to {@code bound - 1}, for a bound from 1 to 2^62 - 1. */
    public long nextLong(long bound) {
        if (bound <= 0 || bound >= 1L << 62) {
            throw new BadInputException("a bound must be from 1 to 2^62 - 1, not " + bound);
        }
        while (true) {
            long bits = nextLong();
            long fraction = (bits >>> 1) * bound & Long.MAX_VALUE;
            // Rejecting the first 2^63 mod bound fractions leaves every outcome equally many.
            if (fraction >= bound || fraction >= Long.remainderUnsigned(Long.MIN_VALUE, bound)) {
                return scale(bits, bound);
            }
        }
    }

    void moveTo(int step) {
        stepKey = keyOf(step);
        drawn = 0;
    }

    /** How many draws this step has made. */
    long drawn() {
        return drawn;
    }

    long keyOf(int step) {
        return mix(runKey + STEP_STRIDE * step);
    }

    static long bits(long stepKey, long draw) {
        return mix(stepKey + GOLDEN * (draw + 1));
    }

    static long scale(long bits, long bound) {
        return Math.multiplyHigh(bits >>> 1, bound << 1);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
