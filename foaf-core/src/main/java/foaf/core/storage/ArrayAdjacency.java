package foaf.core.storage;

import java.util.Arrays;

/** An array for each vertex, which doubles when it is full. While all stay in the cache, this is the least work. */
final class ArrayAdjacency extends Adjacency {
    /** With its header, an array of this length fills one cache line. */
    private static final int LEAST_LENGTH = 12;

    private final int[][] lists;
    private final int[] degrees;

    ArrayAdjacency(int capacity) {
        lists = new int[capacity][];
        degrees = new int[capacity];
    }

    @Override
    public int degree(int vertex) {
        return degrees[vertex];
    }

    @Override
    public int friend(int vertex, int index) {
        return lists[vertex][index];
    }

    @Override
    public int copyFriends(int vertex, int[] into, int at) {
        System.arraycopy(lists[vertex], 0, into, at, degrees[vertex]);
        return degrees[vertex];
    }

    @Override
    public int rank(int vertex, int number) {
        return degrees[vertex] == 0 ? 0 : rankIn(lists[vertex], 0, degrees[vertex], number);
    }

    @Override
    public void writeList(int vertex, int[] friends, int from, int count) {
        int[] list = count <= LEAST_LENGTH ? new int[LEAST_LENGTH] : new int[count];
        for (int i = 0; i < count; i++) {
            list[i] = friends[from + i];
        }
        lists[vertex] = list;
        degrees[vertex] = count;
    }

    @Override
    public void append(int vertex, int friend) {
        int degree = degrees[vertex]++;
        if (degree == lists[vertex].length) {
            lists[vertex] = Arrays.copyOf(lists[vertex], 2 * degree);
        }
        lists[vertex][degree] = friend;
    }

    @Override
    void insertOverLast(int vertex, int index, int friend) {
        System.arraycopy(lists[vertex], index, lists[vertex], index + 1, degrees[vertex] - 1 - index);
        lists[vertex][index] = friend;
    }

    @Override
    void remove(int vertex, int index) {
        System.arraycopy(lists[vertex], index + 1, lists[vertex], index, --degrees[vertex] - index);
    }
}
