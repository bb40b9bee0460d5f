package foaf.core;

import foaf.core.engine.CounterBasedRng;

/**
 * A stream of random numbers addressed by (seed, run), the same on every JDK, thread and machine.
 *
 * <p>It is SplitMix64 (Steele, Lea and Flood 2014), started from a hash of the address. Bounded integers have no modulo
 * bias (Lemire 2019). Rules do not use this class: they take their choices from {@link Step}. Not safe for use from
 * several threads, and not for cryptography.
 */
public final class Draws {
    private final CounterBasedRng rng;

    private Draws(CounterBasedRng rng) {
        this.rng = rng;
    }

    /** The stream of one run. Different seeds or runs give independent streams. */
    public static Draws of(long seed, long run) {
        return new Draws(new CounterBasedRng(seed, run));
    }

    /** A seed for one numbered part of a job, independent of the job's own seed and of its other parts. */
    public static long derive(long seed, long part) {
        return CounterBasedRng.derive(seed, part);
    }

    public long nextLong() {
        return rng.nextLong();
    }

    /** Uniform on the multiples of 2^-53 from 0 up to, but not including, 1. */
    public double nextDouble() {
        return rng.nextDouble();
    }

    /** Uniform on 0 to {@code bound - 1}. */
    public int nextInt(int bound) {
        return (int) rng.nextLong(bound);
    }

    /** Uniform on 0 to {@code bound - 1}, for a bound below 2^62. */
    public long nextLong(long bound) {
        return rng.nextLong(bound);
    }
}
