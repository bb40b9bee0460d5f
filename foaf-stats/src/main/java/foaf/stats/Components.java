package foaf.stats;

import foaf.core.Network;

/**
 * Connected components by union–find with path halving. A parent is never above its child, so the root of a
 * component is its lowest vertex.
 *
 * <p>Joining each vertex to just its first and last friends already forms most of the largest component. Edges within
 * that can then be skipped unread, since an edge that leaves it is seen from its other end (Sutton, Ben-Nun and Barak
 * 2018).
 */
final class Components {
    private final Network network;
    private final int[] parent;
    private int count;
    private int largestRoot;
    private int largestSize;

    Components(Network network) {
        this.network = network;
        parent = new int[network.vertices()];
        for (int vertex = 0; vertex < parent.length; vertex++) {
            parent[vertex] = network.degree(vertex) == 0 ? vertex : Math.min(vertex, network.friend(vertex, 0));
        }
        flatten();
        if (count > 1) {
            joinLastFriends();
            flatten();
        }
        if (count > 1) {
            joinRemainingEdges();
            flatten();
        }
    }

    private void joinLastFriends() {
        int[] lastRoot = new int[parent.length];
        for (int vertex = 0; vertex < parent.length; vertex++) {
            int degree = network.degree(vertex);
            lastRoot[vertex] = parent[degree == 0 ? vertex : network.friend(vertex, degree - 1)];
        }
        for (int vertex = 0; vertex < parent.length; vertex++) {
            union(vertex, lastRoot[vertex]);
        }
    }

    private void joinRemainingEdges() {
        for (int vertex = 0; vertex < parent.length; vertex++) {
            if (find(vertex) != find(largestRoot)) {
                for (int i = 0; i < network.degree(vertex); i++) {
                    union(vertex, network.friend(vertex, i));
                }
            }
        }
    }

    private void union(int one, int other) {
        int oneRoot = find(one);
        int otherRoot = find(other);
        parent[Math.max(oneRoot, otherRoot)] = Math.min(oneRoot, otherRoot);
    }

    private int find(int vertex) {
        int at = vertex;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Points every vertex at its root, which one rising pass does since parents are lower, and counts the sets. */
    private void flatten() {
        for (int vertex = 0; vertex < parent.length; vertex++) {
            parent[vertex] = parent[parent[vertex]];
        }
        int[] sizes = sizes();
        count = 0;
        largestSize = 0;
        for (int root = 0; root < sizes.length; root++) {
            count += Integer.signum(sizes[root]);
            if (sizes[root] > largestSize) {
                largestSize = sizes[root];
                largestRoot = root;
            }
        }
    }

    private int[] sizes() {
        int[] sizes = new int[parent.length];
        for (int root : parent) {
            sizes[root]++;
        }
        return sizes;
    }

    int count() {
        return count;
    }

    int largestSize() {
        return largestSize;
    }

    /** For each vertex, how many others a path leads to. */
    int[] reachableCounts() {
        int[] reachableCounts = sizes();
        // A root comes before the rest of its component, so it is overwritten last.
        for (int vertex = parent.length - 1; vertex >= 0; vertex--) {
            reachableCounts[vertex] = reachableCounts[parent[vertex]] - 1;
        }
        return reachableCounts;
    }
}
