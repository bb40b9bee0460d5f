package foaf.stats;

import foaf.core.Network;

/**
 * Finds the degeneracy by peeling: for rising k, vertices with at most k friends left are removed until there are none
 * (Matula and Beck 1983). Vertices leave in batches, so that the cache misses of one batch overlap.
 */
final class Degeneracy {
    private static final int BATCH = 128;

    private final Network network;
    private final int[] friendsLeft;
    /** The vertices in the order of their removal, with one spare entry. */
    private final int[] queue;

    private int[] friends = new int[Long.SIZE];
    private int removed;
    private int queued;
    private int touched;

    private Degeneracy(Network network, int[] degrees) {
        this.network = network;
        friendsLeft = degrees;
        queue = new int[degrees.length + 1];
    }

    static int of(Network network, Degrees degrees) {
        if (network.edges() == 0) {
            return 0;
        }
        // Peeling at level k removes fewer than k edges a vertex on average, so no lower level can remove them all.
        int least = (int) (network.edges() / network.vertices()) + 1;
        return hasMoreOlderFriends(network, least) ? new Degeneracy(network, degrees.copy()).peelFrom(least) : least;
    }

    /** If not, the network can be peeled at this level from its youngest vertex back, as many grown networks can. */
    private static boolean hasMoreOlderFriends(Network network, int level) {
        for (int vertex = network.vertices() - 1; vertex > level; vertex--) {
            if (network.degree(vertex) > level && network.friend(vertex, level) < vertex) {
                return true;
            }
        }
        return false;
    }

    private int peelFrom(int least) {
        int[] standing = new int[friendsLeft.length];
        for (int vertex = 0; vertex < standing.length; vertex++) {
            standing[vertex] = vertex;
        }
        int count = standing.length;
        for (int level = least; ; level++) {
            // Whoever was removed at an earlier level has fewer friends left than this level.
            int floor = level == least ? 0 : level;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int vertex = standing[i];
                if (friendsLeft[vertex] > level) {
                    standing[kept++] = vertex;
                } else if (friendsLeft[vertex] >= floor) {
                    queue[queued++] = vertex;
                }
            }
            count = kept;
            // A core above this level would need level + 2 vertices.
            while (removed < queued && standing.length - queued >= level + 2) {
                removeBatch(level);
            }
            if (standing.length - queued < level + 2) {
                return level;
            }
        }
    }

    private void removeBatch(int level) {
        int end = Math.min(queued, removed + BATCH);
        long ends = 0;
        for (int i = removed; i < end; i++) {
            ends += network.degree(queue[i]);
        }
        while (ends > Integer.MAX_VALUE / 2) {
            ends -= network.degree(queue[--end]);
        }
        if (ends > friends.length) {
            friends = new int[(int) (ends + ends / 2)];
        }
        int count = 0;
        for (; removed < end; removed++) {
            count += network.copyFriends(queue[removed], friends, count);
        }
        int sum = touched;
        for (int i = 0; i < count; i++) {
            sum += friendsLeft[friends[i]];
        }
        touched = sum;
        int tail = queued;
        for (int i = 0; i < count; i++) {
            int friend = friends[i];
            queue[tail] = friend;
            // One more if the friend has just come down to the level, without a branch that could not be predicted.
            int above = --friendsLeft[friend] - level;
            tail += ((above - 1) & ~above) >>> 31;
        }
        queued = tail;
    }
}
