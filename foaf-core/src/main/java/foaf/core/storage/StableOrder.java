package foaf.core.storage;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A merge sort of indices, since the JDK sorts by a comparator only what is boxed. Linear on sorted input. */
public final class StableOrder {
    /** The indices 0 to {@code count - 1} in the comparator's order, with equal ones rising. */
    public static int[] of(int count, IntBinaryOperator comparator) {
        int[] order = IntStream.range(0, count).toArray();
        sort(order, new int[count], 0, count, comparator);
        return order;
    }

    private static void sort(int[] order, int[] spare, int from, int to, IntBinaryOperator comparator) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(order, spare, from, middle, comparator);
        sort(order, spare, middle, to, comparator);
        if (comparator.applyAsInt(order[middle - 1], order[middle]) <= 0) {
            return;
        }
        System.arraycopy(order, from, spare, from, middle - from);
        for (int left = from, right = middle, at = from; left < middle; at++) {
            boolean fromRight = right < to && comparator.applyAsInt(order[right], spare[left]) < 0;
            order[at] = fromRight ? order[right++] : spare[left++];
        }
    }
}
