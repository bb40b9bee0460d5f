package foaf.io.format.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Limits;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;

/** Numbers names in order of first sight. They lie end to end in one array, behind an open-addressing index. */
public final class NameTable {
    private static final int MAX_BYTES = 2_000_000_000;

    private final LongSupplier line;
    private byte[] text = new byte[256];
    private int[] starts = new int[33];
    // The hash of a name in the high half and its number plus one in the low half, or 0.
    private long[] slots = new long[64];
    private int size;

    /** An empty table, whose faults are placed on the line that is being read. */
    public NameTable(LongSupplier line) {
        this.line = line;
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

    /** The names so far, which hold on to neither the index nor the file. */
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
        if (length > Limits.NAME_BYTES) {
            throw Faults.pastLimit(line.getAsLong(), "a name", Limits.NAME_BYTES, "bytes");
        }
        if (used > MAX_BYTES - length || size == Network.MAX_VERTICES) {
            throw new TooLargeException("line " + line.getAsLong() + ": the names are past the limit of "
                    + Faults.number(Network.MAX_VERTICES) + " names or " + Faults.number(MAX_BYTES) + " bytes");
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
