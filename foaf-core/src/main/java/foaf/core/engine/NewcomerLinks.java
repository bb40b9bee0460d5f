package foaf.core.engine;

import foaf.core.contract.ContractViolation;
import java.util.Arrays;

/** The vertices that one newcomer links to. They are in the order of linking, with repeats, until {@link #sort}. */
final class NewcomerLinks {
    private static final int MAX_REPEATS = 1 << 25;
    private static final int MAX_SCANNED = 24;

    private int[] vertices = new int[16];
    private int count;
    private long merged;
    /** The first {@link #indexed} links as a set, once they are too many to scan. */
    private final VertexSet index = new VertexSet();

    private int indexed;

    void clear() {
        count = 0;
        merged = 0;
        indexed = 0;
    }

    void add(int vertex) {
        if (count == vertices.length) {
            makeRoom();
        }
        vertices[count++] = vertex;
    }

    /** Merges repeats before growing, so that a rule stuck in a loop cannot fill the heap. */
    private void makeRoom() {
        if (count >= 1 << 12) {
            int[] distinct = inOrder();
            merged += count - distinct.length;
            if (merged > MAX_REPEATS) {
                throw ContractViolation.nonTerminating(MAX_REPEATS);
            }
            count = distinct.length;
            indexed = 0;
            System.arraycopy(distinct, 0, vertices, 0, count);
        }
        vertices = Arrays.copyOf(vertices, Math.max(vertices.length, 2 * count));
    }

    boolean contains(int vertex) {
        if (count > MAX_SCANNED) {
            return updatedIndex().contains(vertex);
        }
        for (int i = 0; i < count; i++) {
            if (vertices[i] == vertex) {
                return true;
            }
        }
        return false;
    }

    private VertexSet updatedIndex() {
        if (indexed == 0) {
            index.clear();
        }
        for (; indexed < count; indexed++) {
            index.add(vertices[indexed]);
        }
        return index;
    }

    /** The distinct links in rising order, in a new array. */
    int[] sorted() {
        int[] copy = Arrays.copyOf(vertices, count);
        int distinct = sortDistinct(copy, count);
        return distinct == count ? copy : Arrays.copyOf(copy, distinct);
    }

    /** The distinct links in the order they were made, in a new array. */
    int[] inOrder() {
        return Arrays.stream(vertices, 0, count).distinct().toArray();
    }

    /** Sorts the links, merges repeats, and returns how many are left at the front of {@link #array}. */
    int sort() {
        int[] links = vertices;
        // Small cases use min and max, since the order of random vertices defeats branch prediction.
        if (count == 2) {
            int first = links[0];
            links[0] = Math.min(first, links[1]);
            links[1] = Math.max(first, links[1]);
            count -= ((links[1] - links[0] - 1) >>> 31);
            return count;
        } else if (count == 3) {
            int low = Math.min(links[0], links[1]);
            int high = Math.max(links[0], links[1]);
            int middle = Math.max(low, Math.min(high, links[2]));
            low = Math.min(low, links[2]);
            high = Math.max(high, links[2]);
            links[0] = low;
            links[1] = middle;
            links[2] = high;
            if (low < middle && middle < high) {
                return count;
            }
        } else if (count <= 8) {
            for (int i = 1; i < count; i++) {
                int carried = links[i];
                for (int j = 0; j < i; j++) {
                    int other = links[j];
                    links[j] = Math.min(other, carried);
                    carried = Math.max(other, carried);
                }
                links[i] = carried;
            }
        } else {
            insertFirst();
        }
        count = sortDistinct(links, count);
        return count;
    }

    /** Moves the first link to its place, which sorts the usual case: a target, and then its friends in order. */
    private void insertFirst() {
        int first = vertices[0];
        int at = 0;
        while (at + 1 < count && vertices[at + 1] < first) {
            vertices[at] = vertices[at + 1];
            at++;
        }
        vertices[at] = first;
    }

    /** Sorts the first values, moves the distinct ones to the front, and returns how many there are. */
    private static int sortDistinct(int[] values, int count) {
        int rising = 1;
        while (rising < count && values[rising - 1] < values[rising]) {
            rising++;
        }
        if (rising >= count) {
            return count;
        }
        Arrays.sort(values, 0, count);
        int end = 1;
        for (int i = 1; i < count; i++) {
            if (values[i] != values[end - 1]) {
                values[end++] = values[i];
            }
        }
        return end;
    }

    int[] array() {
        return vertices;
    }
}
