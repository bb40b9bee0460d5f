package foaf.core.storage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the largest connected component by breadth-first search, and copies it out. Linear time. */
public final class LargestComponent {
    private final Adjacency adjacency;
    private final boolean[] seen;
    /** The vertices in the order they were reached, so that each component is one range. */
    private final int[] queue;

    private int reached;

    /**
     * A connected component as a network of its own.
     *
     * @param members the old number of each vertex, in rising order
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record InducedSubgraph(Adjacency adjacency, int[] members) {}

    private LargestComponent(Adjacency adjacency) {
        this.adjacency = adjacency;
        seen = new boolean[adjacency.vertices()];
        queue = new int[adjacency.vertices()];
    }

    /** The component with the most vertices, and of those the first found; null if the network is connected or empty. */
    public static @Nullable InducedSubgraph of(Adjacency adjacency) {
        LargestComponent search = new LargestComponent(adjacency);
        int from = 0;
        int size = 0;
        for (int root = 0; root < adjacency.vertices(); root++) {
            int before = search.reached;
            if (!search.seen[root]) {
                search.explore(root);
            }
            if (search.reached - before > size) {
                from = before;
                size = search.reached - before;
            }
        }
        return size == adjacency.vertices() ? null : search.copy(from, size);
    }

    private void explore(int root) {
        int from = reached;
        reach(root);
        for (int next = from; next < reached; next++) {
            int vertex = queue[next];
            int degree = adjacency.degree(vertex);
            for (int i = 0; i < degree; i++) {
                reach(adjacency.friendInOrder(vertex, i));
            }
        }
    }

    private void reach(int vertex) {
        if (!seen[vertex]) {
            seen[vertex] = true;
            queue[reached++] = vertex;
        }
    }

    private InducedSubgraph copy(int from, int size) {
        int[] renumbered = new int[adjacency.vertices()];
        Arrays.fill(renumbered, -1);
        for (int i = 0; i < size; i++) {
            renumbered[queue[from + i]] = 0;
        }
        int[] members = new int[size];
        for (int vertex = 0, next = 0; next < size; vertex++) {
            if (renumbered[vertex] == 0) {
                renumbered[vertex] = next;
                members[next++] = vertex;
            }
        }
        // The new numbers keep the old order, so each list stays sorted.
        Adjacency copy = new Adjacency(size);
        int[] friends = new int[size];
        long ends = 0;
        for (int vertex : members) {
            int degree = adjacency.copyFriends(vertex, friends, 0);
            for (int i = 0; i < degree; i++) {
                friends[i] = renumbered[friends[i]];
            }
            copy.addVertex(friends, 0, degree);
            ends += degree;
        }
        copy.addToEdgeCount(ends / 2);
        return new InducedSubgraph(copy, members);
    }
}
