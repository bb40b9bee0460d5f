package foaf.core.storage;

import java.util.BitSet;

/** Finds the largest connected component by breadth-first search, and copies it out. Linear time. */
public final class LargestComponent {
    /** The vertices of the component that has the most, and of several such the first found. */
    public static BitSet of(Adjacency adjacency) {
        boolean[] seen = new boolean[adjacency.vertices()];
        // The vertices in the order they were reached, so that each component is one range.
        int[] queue = new int[adjacency.vertices()];
        int reached = 0;
        int from = 0;
        int size = 0;
        for (int root = 0; root < adjacency.vertices(); root++) {
            int before = reached;
            if (!seen[root]) {
                seen[root] = true;
                queue[reached++] = root;
            }
            for (int next = before; next < reached; next++) {
                int degree = adjacency.degree(queue[next]);
                for (int i = 0; i < degree; i++) {
                    int friend = adjacency.friendInOrder(queue[next], i);
                    if (!seen[friend]) {
                        seen[friend] = true;
                        queue[reached++] = friend;
                    }
                }
            }
            if (reached - before > size) {
                from = before;
                size = reached - before;
            }
        }
        BitSet members = new BitSet(adjacency.vertices());
        for (int i = from; i < from + size; i++) {
            members.set(queue[i]);
        }
        return members;
    }

    /** A component as a network of its own, given its vertices in rising order. */
    public static Adjacency copy(Adjacency adjacency, int[] members) {
        int[] renumbered = new int[adjacency.vertices()];
        for (int i = 0; i < members.length; i++) {
            renumbered[members[i]] = i;
        }
        // The new numbers keep the old order, so each list stays sorted.
        Adjacency copy = Adjacency.withRoomFor(members.length);
        int[] friends = new int[members.length];
        for (int vertex : members) {
            int degree = adjacency.copyFriends(vertex, friends, 0);
            for (int i = 0; i < degree; i++) {
                friends[i] = renumbered[friends[i]];
            }
            copy.addVertex(friends, 0, degree);
        }
        return copy;
    }
}
