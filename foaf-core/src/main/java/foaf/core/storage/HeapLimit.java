package foaf.core.storage;

import foaf.core.TooLargeException;
import java.util.Locale;

/** The size of the heap, and the exceptions for a request that does not fit in it. */
public final class HeapLimit {
    private static final int ALWAYS_FITS = 1 << 20;

    public static long bytes() {
        return Runtime.getRuntime().maxMemory();
    }

    public static boolean isExceededBy(double bytes) {
        // Asking for the limit is a native call, which many small networks would feel.
        return bytes > ALWAYS_FITS && bytes > (double) bytes();
    }

    public static TooLargeException exhausted(String what) {
        return new TooLargeException(what + " does not fit in " + heap());
    }

    public static TooLargeException needs(String what, double bytes) {
        return new TooLargeException(what + " would need about " + text(bytes) + ", more than " + heap());
    }

    private static String heap() {
        // A program that starts the JVM in its own way, as spark-submit does, names its own option.
        String option = System.getProperty("foaf.heap.option", "-Xmx (in JAVA_OPTS for the foaf command)");
        return "the heap of " + text((double) bytes()) + "; ask for less, or raise the heap with " + option;
    }

    private static String text(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }
}
