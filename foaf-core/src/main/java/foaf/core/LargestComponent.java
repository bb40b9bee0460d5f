package foaf.core;

import java.util.Arrays;

/** Finds the largest connected component by breadth-first search, and copies it out. */
final class LargestComponent {
    private final Network network;
    private final boolean[] seen;
    /** The vertices in the order they were reached, so that each component is one range. */
    private final int[] queue;

    private int reached;

    private record Component(int from, int size, long edges) {}

    private LargestComponent(Network network) {
        this.network = network;
        seen = new boolean[network.vertices()];
        queue = new int[network.vertices()];
    }

    static Network of(Network network) {
        LargestComponent search = new LargestComponent(network);
        Component largest = new Component(0, 0, 0);
        for (int root = 0; root < network.vertices(); root++) {
            if (!search.seen[root]) {
                Component component = search.explore(root);
                largest = component.size() > largest.size() ? component : largest;
            }
        }
        return largest.size() == network.vertices() ? network : search.copy(largest);
    }

    private Component explore(int root) {
        Adjacency adjacency = network.adjacency();
        int from = reached;
        long ends = 0;
        reach(root);
        for (int next = from; next < reached; next++) {
            int vertex = queue[next];
            int degree = adjacency.degree(vertex);
            ends += degree;
            for (int i = 0; i < degree; i++) {
                reach(adjacency.friendInOrder(vertex, i));
            }
        }
        return new Component(from, reached - from, ends / 2);
    }

    private void reach(int vertex) {
        if (!seen[vertex]) {
            seen[vertex] = true;
            queue[reached++] = vertex;
        }
    }

    private Network copy(Component component) {
        int[] renumbered = new int[network.vertices()];
        Arrays.fill(renumbered, -1);
        for (int i = 0; i < component.size(); i++) {
            renumbered[queue[component.from() + i]] = 0;
        }
        int[] members = new int[component.size()];
        for (int vertex = 0, next = 0; next < members.length; vertex++) {
            if (renumbered[vertex] == 0) {
                renumbered[vertex] = next;
                members[next++] = vertex;
            }
        }
        // The new numbers keep the old order, so each list stays sorted.
        Adjacency adjacency = new Adjacency(members.length);
        int[] friends = new int[members.length];
        for (int vertex : members) {
            int degree = network.copyFriends(vertex, friends, 0);
            for (int i = 0; i < degree; i++) {
                friends[i] = renumbered[friends[i]];
            }
            adjacency.addVertex(friends, 0, degree);
        }
        adjacency.countEdges(component.edges());
        return new Network(adjacency, network.namesOf(members));
    }
}
