package foaf.core.storage;

import java.util.Arrays;

/** Makes an {@link Adjacency} from edges or friend lists that are all known beforehand. */
public final class AdjacencyBuilder {
    private AdjacencyBuilder() {}

    /** The lists must be sorted, and hold each edge at both its ends. */
    public static Adjacency fromLists(int[][] friends) {
        Adjacency adjacency = new Adjacency(friends.length);
        long ends = 0;
        for (int[] list : friends) {
            adjacency.addVertex(list, 0, list.length);
            ends += list.length;
        }
        adjacency.addToEdgeCount(ends / 2);
        return adjacency;
    }

    /**
     * Groups the ends of the edges by vertex with a counting sort, then sorts each list and merges its repeats.
     *
     * @param ends two entries for each edge, with no loops
     */
    public static Adjacency fromEdges(int vertices, PagedIntList ends) {
        long size = ends.size();
        int[] next = new int[vertices + 1];
        for (long i = 0; i < size; i++) {
            next[ends.get(i) + 1]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            next[vertex + 1] += next[vertex];
        }
        int[] friends = new int[(int) size];
        for (long i = 0; i < size; i += 2) {
            int one = ends.get(i);
            int other = ends.get(i + 1);
            friends[next[one]++] = other;
            friends[next[other]++] = one;
        }
        Adjacency adjacency = new Adjacency(vertices);
        long kept = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int from = vertex == 0 ? 0 : next[vertex - 1];
            int degree = sortDistinct(friends, from, next[vertex]);
            adjacency.addVertex(friends, from, degree);
            kept += degree;
        }
        adjacency.addToEdgeCount(kept / 2);
        return adjacency;
    }

    /** Sorts a range, moves its distinct values to the front, and returns how many there are. */
    public static int sortDistinct(int[] values, int from, int to) {
        int rising = from + 1;
        while (rising < to && values[rising - 1] < values[rising]) {
            rising++;
        }
        if (rising >= to) {
            return to - from;
        }
        Arrays.sort(values, from, to);
        int end = from + 1;
        for (int i = from + 1; i < to; i++) {
            if (values[i] != values[end - 1]) {
                values[end++] = values[i];
            }
        }
        return end - from;
    }
}
