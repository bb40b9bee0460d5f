package foaf.core.exact;

import java.util.Arrays;

/**
 * A sparse distribution of states, in the order first added. A state is the code of a network or of some links, and the
 * number of one of the {@link TraitAssignments}.
 */
final class CodeDistribution {
    private long[] codes = new long[16];
    // Only as long as its last entry that is not 0, so that a rule with no traits pays nothing.
    private int[] traits = new int[0];
    private double[] probabilities = new double[16];
    private int size;
    // A hash table with linear probing, for merge alone. An entry is a position in the arrays plus 1, or 0 if empty.
    private int[] index = new int[64];

    int size() {
        return size;
    }

    long code(int position) {
        return codes[position];
    }

    int traits(int position) {
        return position < traits.length ? traits[position] : 0;
    }

    double probability(int position) {
        return probabilities[position];
    }

    double total() {
        return Arrays.stream(probabilities, 0, size).sum();
    }

    void clear() {
        size = 0;
        Arrays.fill(index, 0);
    }

    /** Adds a state that is known to be new. A list is filled either by this method or by {@link #merge}. */
    void append(long code, int assignment, double probability) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size);
            probabilities = Arrays.copyOf(probabilities, 2 * size);
        }
        if (assignment != 0 && size >= traits.length) {
            traits = Arrays.copyOf(traits, codes.length);
        }
        if (size < traits.length) {
            traits[size] = assignment;
        }
        codes[size] = code;
        probabilities[size++] = probability;
    }

    /** Adds a probability to that of its state, and returns the state's position. */
    int merge(long code, int assignment, double probability) {
        int slot = slotOf(code, assignment);
        if (index[slot] != 0) {
            probabilities[index[slot] - 1] += probability;
            return index[slot] - 1;
        }
        append(code, assignment, probability);
        index[slot] = size;
        if (2 * size > index.length) {
            index = new int[2 * index.length];
            for (int position = 0; position < size; position++) {
                index[slotOf(codes[position], traits(position))] = position + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(long code, int assignment) {
        long hash = (code + assignment * 0xd1b54a32d192ed03L) * 0x9e3779b97f4a7c15L;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(index.length - 1L));
        while (index[slot] != 0 && (codes[index[slot] - 1] != code || traits(index[slot] - 1) != assignment)) {
            slot = (slot + 1) & (index.length - 1);
        }
        return slot;
    }
}
