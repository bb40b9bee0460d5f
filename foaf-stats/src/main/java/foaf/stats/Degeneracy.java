package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import java.util.stream.IntStream;

/**
 * Finds the degeneracy by peeling: for rising k, vertices with at most k friends left are removed until there are none
 * (Matula and Beck 1983). Vertices leave in batches, so that the cache misses of one batch overlap.
 */
final class Degeneracy {
    private static final int BATCH = 128;

    private final Network network;
    private final int[] remainingDegree;
    /** The vertices in the order of their removal, with one spare entry. */
    private final int[] queue;

    private int[] friends = new int[Long.SIZE];
    private int removed;
    private int queued;

    /** For each level that has been peeled, how many vertices have a core number up to it. */
    private final IntStream.Builder peeled = IntStream.builder();
    /** Keeps the compiler from dropping the loads that only warm the cache. */
    private int prefetchSink;

    private Degeneracy(Network network, int[] degrees) {
        this.network = network;
        remainingDegree = degrees;
        queue = new int[degrees.length + 1];
    }

    static int of(Network network, DegreeSequence degrees) {
        if (network.edges() == 0) {
            return 0;
        }
        // Peeling at level k removes fewer than k edges a vertex on average, so no lower level can remove them all.
        int lowerBound = (int) (network.edges() / network.vertices()) + 1;
        return hasMoreOlderFriends(network, lowerBound)
                ? new Degeneracy(network, degrees.copy()).peelFrom(lowerBound)
                : lowerBound;
    }

    static double[] coreFractions(Network network, DegreeSequence degrees) {
        Degeneracy peeling = new Degeneracy(network, degrees.copy());
        peeling.peelFrom(0);
        int[] upTo = peeling.peeled.add(network.vertices()).build().toArray();
        return IntStream.range(0, upTo.length)
                .mapToDouble(core -> (double) (upTo[core] - (core == 0 ? 0 : upTo[core - 1])) / network.vertices())
                .toArray();
    }

    /** If no vertex has more older friends than the level, the network can be peeled from its youngest back. */
    private static boolean hasMoreOlderFriends(Network network, int level) {
        for (int vertex = network.vertices() - 1; vertex > level; vertex--) {
            if (network.degree(vertex) > level && network.friend(vertex, level) < vertex) {
                return true;
            }
        }
        return false;
    }

    private int peelFrom(int lowerBound) {
        int[] remaining = new int[remainingDegree.length];
        for (int vertex = 0; vertex < remaining.length; vertex++) {
            remaining[vertex] = vertex;
        }
        int count = remaining.length;
        for (int level = lowerBound; ; level++) {
            Runner.checkInterrupt();
            // A vertex that was removed at an earlier level has fewer friends left than this level.
            int floor = level == lowerBound ? 0 : level;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int vertex = remaining[i];
                if (remainingDegree[vertex] > level) {
                    remaining[kept++] = vertex;
                } else if (remainingDegree[vertex] >= floor) {
                    queue[queued++] = vertex;
                }
            }
            count = kept;
            // A core above this level would need level + 2 vertices.
            while (removed < queued && remaining.length - queued >= level + 2) {
                removeBatch(level);
            }
            if (remaining.length - queued < level + 2) {
                return level;
            }
            peeled.add(queued);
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
        int sum = prefetchSink;
        for (int i = 0; i < count; i++) {
            sum += remainingDegree[friends[i]];
        }
        prefetchSink = sum;
        int tail = queued;
        for (int i = 0; i < count; i++) {
            int friend = friends[i];
            queue[tail] = friend;
            // One more if the friend has just come down to the level, without a branch that could not be predicted.
            int above = --remainingDegree[friend] - level;
            tail += ((above - 1) & ~above) >>> 31;
        }
        queued = tail;
    }
}
