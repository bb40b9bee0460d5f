package foaf.core.contract;

/**
 * Counts the random draws and the reads of the network that rules make in growth on one thread. The difference of two
 * readings stands for the time between them, and is the same on every machine.
 */
public final class WorkMeter {
    private static final ThreadLocal<long[]> TOTAL = ThreadLocal.withInitial(() -> new long[1]);

    public static long reading() {
        return TOTAL.get()[0];
    }

    public static void add(long work) {
        TOTAL.get()[0] += work;
    }
}
