package foaf.core.engine;

import foaf.core.BadInputException;

/**
 * A counter-based random number generator (Salmon, Moraes, Dror and Shaw 2011): each draw is a hash of its address
 * (seed, run, step, j), so any draw can be computed without those before it.
 *
 * <p>With mix the finaliser of SplitMix64 (Steele, Lea and Flood 2014), and all arithmetic modulo 2^64:
 *
 * <pre>
 * runKey  = mix(mix(seed + GOLDEN) + GOLDEN (run + 1))
 * stepKey = mix(runKey + STEP_STRIDE step)
 * draw j  = mix(stepKey + GOLDEN (j + 1)),  j = 0, 1, …
 * </pre>
 *
 * <p>The draws of one step are thus the SplitMix64 sequence seeded with its key. A step is numbered by its newcomer, so
 * its draws do not depend on how many the earlier steps made. Trait i of vertex v takes draw v of the step -1 - i, which
 * no newcomer has.
 *
 * <p>An integer below b is floor(x b / 2^63), where x is the top 63 bits of a draw. The draw is rejected if x b mod
 * 2^63 is below 2^63 mod b, which removes all bias (Lemire 2019).
 */
public final class CounterBasedRng {
    // Every constant and formula here is part of the promise that a seed keeps giving the same network.
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private static final long STEP_STRIDE = 0xd1b54a32d192ed03L;
    private static final double UNIT = 0x1p-53;

    private final long runKey;
    private long stepKey;
    private long drawn;
    private long drawnEarlier;

    public CounterBasedRng(long seed, long run) {
        this(derive(seed, run));
    }

    private CounterBasedRng(long runKey) {
        this.runKey = runKey;
        moveTo(0);
    }

    /** A generator for the same seed and run with a position of its own, for another thread. */
    CounterBasedRng copy() {
        return new CounterBasedRng(runKey);
    }

    /** A seed for one numbered part of a job, independent of the job's own seed and of its other parts. */
    public static long derive(long seed, long part) {
        return mix(mix(seed + GOLDEN) + GOLDEN * (part + 1));
    }

    public long nextLong() {
        return bits(stepKey, drawn++);
    }

    /** Uniform on the multiples of 2^-53 from 0 up to, but not including, 1. */
    public double nextDouble() {
        return fraction(nextLong());
    }

    static double fraction(long bits) {
        return (double) (bits >>> 11) * UNIT;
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
            // 2^63 mod bound is below bound, so the first test nearly always spares the division.
            if (fraction >= bound || fraction >= Long.remainderUnsigned(Long.MIN_VALUE, bound)) {
                return scale(bits, bound);
            }
        }
    }

    /** The uniform draw, strictly between 0 and 1, from which a trait gets its value at a vertex. */
    double traitLevel(int trait, int vertex) {
        return ((double) (bits(keyOf(-1 - trait), vertex) >>> 12) + 0.5) * 0x1p-52;
    }

    void moveTo(int step) {
        stepKey = keyOf(step);
        drawnEarlier += drawn;
        drawn = 0;
    }

    /** Goes back to an earlier draw of this step. */
    void rewindTo(long draw) {
        drawn = draw;
    }

    long drawn() {
        return drawn;
    }

    /** How many draws all steps have made, which measures the work of a rule that loops. */
    public long drawnInAll() {
        return drawnEarlier + drawn;
    }

    long keyOf(int step) {
        return mix(runKey + STEP_STRIDE * step);
    }

    static long bits(long stepKey, long draw) {
        return mix(stepKey + GOLDEN * (draw + 1));
    }

    /** Maps a draw to 0 to {@code bound - 1} as {@link #nextLong(long)} does, but never rejects it. */
    static long scale(long bits, long bound) {
        return Math.multiplyHigh(bits >>> 1, bound << 1);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
