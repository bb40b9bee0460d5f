package foaf.core.engine;

import foaf.core.storage.Adjacency;
import foaf.core.storage.PagedIntList;

/**
 * Both ends of every edge, ordered by the younger end and then the older. A vertex occurs once for each of its edges,
 * so a uniform entry is a vertex chosen by degree (Batagelj and Brandes 2005).
 *
 * <p>The youngest vertices that all made the same number of links are not listed: a division finds the younger end, and
 * the older is at the front of its adjacency list. So a rule with a fixed number of links needs next to no memory here.
 */
final class EdgeEnds {
    private final Adjacency adjacency;
    private final PagedIntList listed = new PagedIntList();
    private long listedEnds;
    private int firstUnlisted;
    private int linksEach;
    private double reciprocal;

    /** The older friends of a vertex are never in a write buffer, so the lists may lack pending appends. */
    EdgeEnds(Adjacency adjacency) {
        this.adjacency = adjacency;
        for (int vertex = 0; vertex < adjacency.vertices(); vertex++) {
            add(vertex, adjacency.rank(vertex, vertex));
        }
    }

    /** Takes in the next vertex, which has this many older friends. */
    void add(int vertex, int links) {
        if (links == linksEach) {
            return;
        }
        for (; firstUnlisted < vertex; firstUnlisted++) {
            for (int i = 0; i < linksEach; i++) {
                listed.addPair(adjacency.friendInOrder(firstUnlisted, i), firstUnlisted);
            }
            listedEnds += 2L * linksEach;
        }
        linksEach = links;
        reciprocal = 1.0 / links;
    }

    int get(long end) {
        if (end < listedEnds) {
            return listed.get(end);
        }
        long edge = (end - listedEnds) >> 1;
        int rank = quotient(edge);
        int younger = firstUnlisted + rank;
        // Which end it is cannot be predicted, so masks choose. For a younger end, the load is from a cached slot.
        int isOlder = ((int) end & 1) - 1;
        int older = adjacency.friend(younger & isOlder, (int) (edge - (long) rank * linksEach) & isOlder);
        return (older & isOlder) | (younger & ~isOlder);
    }

    /** Loads the slots that {@link #get} will read. False if it mostly reads the list, where a call is as quick a way. */
    boolean prefetch(long[] ends, int[] scratch, int count, AdjacencyPrefetcher prefetcher) {
        if (listedEnds > adjacency.edges()) {
            return false;
        }
        int slots = 0;
        for (int i = 0; i < count; i++) {
            scratch[slots] = firstUnlisted + quotient((ends[i] - listedEnds) >> 1);
            slots += (int) (~ends[i] & (listedEnds - 1 - ends[i]) >>> 63);
        }
        prefetcher.loadSlots(scratch, 0, slots);
        return true;
    }

    /** Division by {@link #linksEach}. The half keeps rounding errors, which are far smaller, from crossing an integer. */
    private int quotient(long edge) {
        return (int) (((double) edge + 0.5) * reciprocal);
    }
}
