package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.support.SumTree;

/**
 * The weights of {@code walk} and {@code common}, summed without visiting the vertices at distance two. Let w be a
 * neighbour of the actor, with degree k, and let their edge lie in T triangles. Then w has k − 1 − T neighbours that
 * are candidates: all but the actor and the T that are already linked to it. So the total needs only the number of
 * triangles on each edge, which is kept up to date. In a directed history, T counts only the triangles whose third vertex the
 * actor points to, so each end of an edge has a count of its own.
 */
final class TriangleWeights extends LocalWeights {
    private final boolean walk;
    /** The number of triangles on each edge, indexed by the event that made the edge, or by {@link ArcRecord#endOf}. */
    private final int[] triangles;

    private final HubSums<TotalsThrough> ofHubs =
            new HubSums<>(now, capacity -> new TotalsThrough(new SumTree(capacity)), this::totalThrough);

    private record TotalsThrough(SumTree tree) implements HubSums.FriendSum {
        @Override
        public void replace(int index, double old, double value) {
            tree.set(index, value);
        }
    }

    TriangleWeights(LocalMechanism mechanism, Snapshot now, int events) {
        super(mechanism, now);
        walk = mechanism instanceof BuiltInMechanisms.Walk;
        triangles = new int[now.arcs == null ? events : 2 * events];
    }

    private double through(int friend) {
        return walk ? 1.0 / now.lists.degrees[friend] : 1;
    }

    /** The sum over the candidates reached through the actor's neighbour at an index. */
    private double totalThrough(int index) {
        int friend = now.lists.friend(now.actor(), index);
        int edge = now.lists.event(now.actor(), index);
        return through(friend)
                * (now.lists.degrees[friend]
                        - 1
                        - triangles[now.arcs == null ? edge : now.arcs.endOf(edge, now.actor())]);
    }

    @Override
    double total() {
        TotalsThrough kept = ofHubs.ofActor();
        if (kept != null) {
            return kept.tree.total();
        }
        double total = 0;
        for (int i = 0; i < now.degree(now.actor()); i++) {
            total += totalThrough(i);
        }
        return total;
    }

    @Override
    double weight(int candidate) {
        return visitCommonFriends(candidate, false);
    }

    @Override
    void beforeLink(int vertex) {
        if (now.isChoice()) {
            visitCommonFriends(vertex, true);
        }
    }

    /** Returns the vertex's weight. If the actor is linking to it, this also counts the triangles that the link closes. */
    private double visitCommonFriends(int vertex, boolean linking) {
        int actor = now.actor();
        // Common friends are found by scanning the vertex's list, unless the actor's is much shorter.
        boolean scanActor =
                now.degree(actor) == 0 || (now.lists.isHub(vertex) && now.degree(vertex) / 16 > now.degree(actor));
        int listed = scanActor ? actor : vertex;
        double weight = 0;
        for (int i = 0; i < now.lists.degrees[listed]; i++) {
            int friend = now.lists.friend(listed, i);
            int closing = scanActor ? now.lists.linkOf(vertex, friend) : now.linkToActor(friend);
            if (closing >= 0) {
                weight += through(friend);
                if (linking) {
                    int own = now.friendshipEvent(listed, i);
                    countTriangle(vertex, friend, scanActor ? own : closing, scanActor ? closing : own);
                }
            }
        }
        return weight;
    }

    /** Counts the triangle of the actor, a vertex that it links to, and their common friend, given that friend's edges. */
    private void countTriangle(int vertex, int friend, int toActor, int toVertex) {
        ArcRecord arcs = now.arcs;
        if (arcs == null) {
            triangles[toActor]++;
            triangles[toVertex]++;
            triangles[now.event()]++;
            return;
        }
        triangles[arcs.endOf(toActor, now.actor())]++;
        if (!now.isReturn(vertex)) {
            triangles[arcs.endOf(toActor, friend)] += arcs.leaves(friend, toVertex) ? 1 : 0;
            triangles[arcs.endOf(toVertex, friend)] += arcs.leaves(friend, toActor) ? 1 : 0;
            triangles[2 * now.event()] += arcs.leaves(now.actor(), toActor) ? 1 : 0;
            triangles[2 * now.event() + 1] += arcs.leaves(vertex, toVertex) ? 1 : 0;
        }
    }

    @Override
    int draw(Draws draws) {
        int friend = drawFriend(draws.nextDouble());
        int vertex;
        do {
            vertex = friend == NOBODY
                    ? draws.nextInt(now.vertices())
                    : now.friend(friend, draws.nextInt(now.lists.degrees[friend]));
        } while (!now.isCandidate(vertex));
        return vertex;
    }

    /** The friend through which a path goes, or {@link #NOBODY} if none leads to a candidate. */
    private int drawFriend(double fraction) {
        TotalsThrough kept = ofHubs.ofActor();
        if (kept != null) {
            return kept.tree.total() == 0 ? NOBODY : now.friend(now.actor(), kept.tree.find(fraction));
        }
        double left = fraction * total();
        int friend = NOBODY;
        for (int i = 0; i < now.degree(now.actor()) && left >= 0; i++) {
            if (totalThrough(i) > 0) {
                friend = now.friend(now.actor(), i);
                left -= totalThrough(i);
            }
        }
        return friend;
    }
}
