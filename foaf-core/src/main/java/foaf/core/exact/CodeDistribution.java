package foaf.core.exact;

import java.util.Arrays;

/** A sparse distribution: codes of networks or of links, with their probabilities, in the order first added. */
public final class CodeDistribution {
    private long[] codes = new long[16];
    private double[] probabilities = new double[16];
    private int size;
    // A hash table with linear probing, for merge alone. An entry is a position in the arrays plus 1, or 0 if empty.
    private int[] index = new int[64];

    public CodeDistribution() {}

    public int size() {
        return size;
    }

    public long code(int position) {
        return codes[position];
    }

    public double probability(int position) {
        return probabilities[position];
    }

    void clear() {
        size = 0;
        Arrays.fill(index, 0);
    }

    /** Adds a code that is known to be new. A list is filled either by this method or by {@link #merge}. */
    void append(long code, double probability) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size);
            probabilities = Arrays.copyOf(probabilities, 2 * size);
        }
        codes[size] = code;
        probabilities[size++] = probability;
    }

    /** Adds a probability to that of its code. */
    public void merge(long code, double probability) {
        int slot = slotOf(code);
        if (index[slot] != 0) {
            probabilities[index[slot] - 1] += probability;
            return;
        }
        append(code, probability);
        index[slot] = size;
        if (2 * size > index.length) {
            index = new int[2 * index.length];
            for (int position = 0; position < size; position++) {
                index[slotOf(codes[position])] = position + 1;
            }
        }
    }

    private int slotOf(long code) {
        int slot = (int) ((code * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(index.length - 1L));
        while (index[slot] != 0 && codes[index[slot] - 1] != code) {
            slot = (slot + 1) & (index.length - 1);
        }
        return slot;
    }
}
