package foaf.core.engine;

import foaf.core.storage.Adjacency;
import foaf.core.storage.PagedIntList;

/**
 * Both ends of every edge, ordered by the younger end and then the older. A vertex occurs once for each of its edges,
 * so a uniform entry is a vertex chosen by degree (Batagelj and Brandes 2005).
 *
 * <p>The list is partly implicit. If all vertices from some v on arrived with m links each, their edges are not stored:
 * edge i of them has the younger end v + i/m, and its older end is entry i mod m of that vertex's adjacency list. So a
 * rule with a fixed number of links needs almost no memory here.
 */
final class EdgeEnds {
    private final Adjacency adjacency;
    private final PagedIntList listed = new PagedIntList();
    private long listedEnds;
    private int firstUnlisted;
    private int linksEach;
    private double reciprocal;

    /** Only links to older vertices are read. Those are never deferred, so the write buffer need not be flushed. */
    EdgeEnds(Adjacency adjacency) {
        this.adjacency = adjacency;
        for (int vertex = 0; vertex < adjacency.vertices(); vertex++) {
            add(vertex, adjacency.rank(vertex, vertex));
        }
    }

    /** Registers the next vertex, which has this many links to older ones. */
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
        // A branch on which end is wanted would be mispredicted half the time, so bit masks select it. For a younger
        // end the masks turn the load into one from vertex 0, which is in the cache.
        int isOlder = ((int) end & 1) - 1;
        int older = adjacency.friend(younger & isOlder, (int) (edge - (long) rank * linksEach) & isOlder);
        return (older & isOlder) | (younger & ~isOlder);
    }

    /**
     * Loads the slots that {@link #get} will read for these ends. Returns false, and does nothing, if most ends are
     * stored explicitly: calling {@link #get} is then just as good a way to prefetch them.
     */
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

    /** floor(edge / linksEach) by a multiplication. Adding 0.5 keeps rounding from changing it. */
    private int quotient(long edge) {
        return (int) (((double) edge + 0.5) * reciprocal);
    }
}
