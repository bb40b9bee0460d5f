package foaf.stats.history;

import foaf.core.Draws;

/**
 * The weights of {@code walk} and {@code common}, with no visit to the friends of friends. Of the k friends of the
 * actor's friend w, one is the actor, and as many are the actor's friends as there are triangles on the edge to w. The
 * rest are candidates. So it is enough to keep the number of triangles on each edge.
 */
final class TriangleWeights extends LocalWeights {
    /** Past this ratio of degrees it is quicker to look up each of the actor's friends than to read the other's. */
    private static final int LOPSIDED = 16;

    private final boolean walk;
    /** By the event that made the edge. */
    private final int[] triangles;

    TriangleWeights(LocalMechanism mechanism, Snapshot now, int events) {
        super(mechanism, now);
        walk = mechanism instanceof BuiltInMechanisms.Walk;
        triangles = new int[events];
    }

    /** The weight of a path through this friend. */
    private double through(int friend) {
        return walk ? 1.0 / now.degree(friend) : 1;
    }

    /** The sum over the candidates reached through the actor's friend at an index. */
    private double totalThrough(int index) {
        int friend = now.friend(now.actor(), index);
        return through(friend) * (now.degree(friend) - 1 - triangles[now.friendshipEvent(now.actor(), index)]);
    }

    @Override
    double total() {
        double total = 0;
        for (int i = 0; i < now.degree(now.actor()); i++) {
            total += totalThrough(i);
        }
        return total;
    }

    @Override
    double weight(int candidate) {
        return visitCommonFriends(candidate, 0);
    }

    @Override
    void beforeLink(int vertex) {
        if (now.isChoice()) {
            visitCommonFriends(vertex, 1);
        }
    }

    /** Returns the vertex's weight, and counts each triangle that a link to it would close this many times. */
    private double visitCommonFriends(int vertex, int count) {
        int actor = now.actor();
        boolean lopsided = now.degree(vertex) > LOPSIDED * (long) now.degree(actor);
        int listed = lopsided ? actor : vertex;
        double weight = 0;
        for (int i = 0; i < now.degree(listed); i++) {
            int friend = now.friend(listed, i);
            int closing = lopsided ? now.linkBetween(friend, vertex) : now.linkToActor(friend);
            if (closing >= 0) {
                weight += through(friend);
                triangles[closing] += count;
                triangles[now.friendshipEvent(listed, i)] += count;
                triangles[now.event()] += count;
            }
        }
        return weight;
    }

    @Override
    int draw(Draws draws) {
        double left = draws.nextDouble() * total();
        int friend = NOBODY;
        for (int i = 0; i < now.degree(now.actor()) && left >= 0; i++) {
            if (totalThrough(i) > 0) {
                friend = now.friend(now.actor(), i);
                left -= totalThrough(i);
            }
        }
        int vertex;
        do {
            vertex = friend == NOBODY
                    ? draws.nextInt(now.vertices())
                    : now.friend(friend, draws.nextInt(now.degree(friend)));
        } while (!now.isCandidate(vertex));
        return vertex;
    }
}
