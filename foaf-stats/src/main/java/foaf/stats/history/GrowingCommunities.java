package foaf.stats.history;

import java.util.Arrays;

/**
 * Communities that are kept up to date as a network grows, from its past alone. After each event, both ends take the local
 * move of the Louvain method (Blondel, Guillaume, Lambiotte and Lefebvre 2008): each joins the community among its
 * friends' that raises the modularity most. A hub would seldom move, so it tries only 16 times while its degree doubles.
 */
final class GrowingCommunities {
    private final int[] labels;
    private final int[] volumes;
    private final int[] links;
    private long ends;

    GrowingCommunities(int vertices) {
        labels = new int[vertices];
        Arrays.setAll(labels, vertex -> vertex);
        volumes = new int[vertices];
        links = new int[vertices];
    }

    boolean areTogether(int one, int other) {
        return labels[one] == labels[other];
    }

    /** To be called once the snapshot has a new edge. */
    void add(Snapshot now, int actor, int target) {
        ends += 2;
        volumes[labels[actor]]++;
        volumes[labels[target]]++;
        move(now, actor);
        move(now, target);
    }

    private void move(Snapshot now, int vertex) {
        int degree = now.degree(vertex);
        if (now.lists.isHub(vertex) && degree % (Integer.highestOneBit(degree) / 16) != 0) {
            return;
        }
        for (int i = 0; i < degree; i++) {
            links[labels[now.friend(vertex, i)]]++;
        }
        int best = labels[vertex];
        volumes[best] -= degree;
        long most = links[best] * ends - (long) degree * volumes[best];
        for (int i = 0; i < degree; i++) {
            int label = labels[now.friend(vertex, i)];
            long gain = links[label] * ends - (long) degree * volumes[label];
            if (links[label] > 0 && gain > most) {
                most = gain;
                best = label;
            }
            links[label] = 0;
        }
        labels[vertex] = best;
        volumes[best] += degree;
    }
}
