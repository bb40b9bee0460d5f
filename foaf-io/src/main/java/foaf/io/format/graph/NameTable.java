package foaf.io.format.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Interns names, and numbers them from 0 in order of first occurrence: a hash table with open addressing and linear
 * probing (Knuth, <i>The Art of Computer Programming</i>, volume 3, section 6.4).
 *
 * <p>Name i is the UTF-8 bytes from {@code starts[i]} to {@code starts[i + 1]} of one array, so it costs no object. The
 * number of slots is a power of two, and at most half are in use, so a search always ends and takes expected constant
 * time. A slot keeps its name's hash, so that growing never reads the names and a probe seldom compares bytes in vain.
 */
public final class NameTable {
    private static final int MAX_BYTES = 2_000_000_000;

    private final LongSupplier line;
    private byte[] text = new byte[256];
    private int[] starts = new int[33];
    // The hash of a name in the high half and its number plus one in the low half, or 0.
    private long[] slots = new long[64];
    private int size;

    /** An empty table. Its errors name the line that the supplier gives. */
    public NameTable(LongSupplier line) {
        this.line = line;
    }

    public static NameTable of(Network network) {
        NameTable names = new NameTable(() -> 0);
        IntStream.range(0, network.vertices()).forEach(vertex -> names.add(network.name(vertex)));
        return names;
    }

    public int size() {
        return size;
    }

    public int add(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        return add(bytes, 0, bytes.length);
    }

    /** The number of a name, which is the next one if the name is new. */
    public int add(byte[] bytes, int from, int to) {
        int hash = hash(bytes, from, to);
        int slot = slotOf(hash, bytes, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        append(bytes, from, to);
        slots[slot] = (long) hash << 32 | size;
        if (size > slots.length / 2) {
            rehash();
        }
        return size - 1;
    }

    /** The number of a name, or -1. */
    public int find(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        return (int) slots[slotOf(hash(bytes, 0, bytes.length), bytes, 0, bytes.length)] - 1;
    }

    public String name(int number) {
        return names().apply(number);
    }

    /** The names so far, as a function that retains neither the slots nor the file. */
    public IntFunction<String> names() {
        byte[] bytes = text;
        int[] places = starts;
        return number -> new String(bytes, places[number], places[number + 1] - places[number], UTF_8);
    }

    private int slotOf(int hash, byte[] bytes, int from, int to) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            long entry = slots[slot];
            int after = (int) entry;
            if (entry == 0
                    || ((int) (entry >>> 32) == hash
                            && Arrays.equals(text, starts[after - 1], starts[after], bytes, from, to))) {
                return slot;
            }
        }
    }

    private static int hash(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + bytes[i] + 1) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 29;
        }
        return (int) ((hash * 0xbf58476d1ce4e5b9L) >>> 32);
    }

    private void append(byte[] bytes, int from, int to) {
        int length = to - from;
        int used = starts[size];
        if (length > ReadLimits.NAME_BYTES) {
            throw ParseErrors.pastLimit(line.getAsLong(), "a name", ReadLimits.NAME_BYTES, "bytes");
        }
        if (used > MAX_BYTES - length || size == Network.MAX_VERTICES) {
            throw new TooLargeException("line " + line.getAsLong() + ": the names are past the limit of "
                    + ParseErrors.number(Network.MAX_VERTICES) + " names or " + ParseErrors.number(MAX_BYTES)
                    + " bytes");
        }
        if (used + length > text.length) {
            text = Arrays.copyOf(text, (int) Math.min(MAX_BYTES, 3L * (used + length) / 2));
        }
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2);
        }
        System.arraycopy(bytes, from, text, used, length);
        starts[++size] = used + length;
    }

    private void rehash() {
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }
}
