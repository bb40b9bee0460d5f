package foaf.core.engine;

import foaf.core.Network;
import foaf.core.storage.Adjacency;
import foaf.core.storage.Directions;
import org.jspecify.annotations.Nullable;

/**
 * The in- and out-neighbours in a network under growth, which a rule must be able to index in constant time.
 *
 * <p>They are listed for the vertices of a directed starting graph, and for all vertices if the rule can change arcs.
 * Every other edge runs from young to old, so its arc is read from the sorted lists of the skeleton. A caller that reads
 * in-neighbours passes the vertex's degree from {@link GrowingNetwork#degree}, which makes its list whole.
 */
final class ArcLists {
    private static final Adjacency UNLISTED = Adjacency.fromLists(0, 0, vertex -> new int[0]);

    private final Adjacency skeleton;
    private final Network start;
    private final Adjacency heads;
    private final Adjacency tails;

    final boolean evolve;

    private long mutualEdges;
    private int @Nullable [] startingArcs;

    ArcLists(Adjacency skeleton, Network start, boolean evolves, int capacity) {
        this.skeleton = skeleton;
        this.start = start;
        boolean listed = start.isDirected();
        evolve = listed && evolves;
        int room = evolve ? capacity : start.vertices();
        heads = listed ? Adjacency.fromLists(room, start.vertices(), start::outNeighbours) : UNLISTED;
        tails = listed ? Adjacency.fromLists(room, start.vertices(), start::inNeighbours) : UNLISTED;
        mutualEdges = listed ? start.arcs() - start.edges() : 0;
    }

    long mutualEdges() {
        return mutualEdges;
    }

    private boolean isListed(int vertex) {
        return vertex < heads.vertices();
    }

    int outDegree(int vertex) {
        // Pending appends are all of younger vertices, so the write buffer need not be flushed.
        return isListed(vertex) ? heads.degree(vertex) : skeleton.rank(vertex, vertex);
    }

    int outNeighbour(int vertex, int index) {
        return (isListed(vertex) ? heads : skeleton).friendInOrder(vertex, index);
    }

    int inDegree(int vertex, int degree) {
        return evolve ? tails.degree(vertex) : listedInDegree(vertex) + degree - firstUnlistedTail(vertex);
    }

    int inNeighbour(int vertex, int index) {
        int listed = listedInDegree(vertex);
        return index < listed
                ? tails.friend(vertex, index)
                : skeleton.friend(vertex, firstUnlistedTail(vertex) + index - listed);
    }

    private int listedInDegree(int vertex) {
        return isListed(vertex) ? tails.degree(vertex) : 0;
    }

    private int firstUnlistedTail(int vertex) {
        return skeleton.rank(vertex, Math.max(vertex, heads.vertices()));
    }

    boolean hasArc(int from, int to) {
        if (!isListed(from)) {
            return to < from && skeleton.areFriends(from, to);
        }
        return heads.contains(from, to);
    }

    /** The head of the arc with this number, if arcs do not evolve. Those of the starting graph come first. */
    int head(long arc, EdgeEnds ends) {
        if (!start.isDirected() || arc >= start.arcs()) {
            return ends.get(2 * (arc - mutualEdges));
        }
        return startingArcs()[(int) (2 * arc + 1)];
    }

    private synchronized int[] startingArcs() {
        startingArcs = startingArcs == null ? start.toArcArray() : startingArcs;
        return startingArcs;
    }

    void add(int[] links, int count) {
        int newcomer = heads.vertices();
        heads.writeList(newcomer, links, 0, count);
        tails.writeList(newcomer, links, 0, 0);
        heads.countNextVertex(count);
        tails.countNextVertex(0);
        for (int i = 0; i < count; i++) {
            tails.append(links[i], newcomer);
        }
    }

    /** Adds an arc, or removes it if it is there. Returns whether its reverse keeps the edge in the skeleton. */
    boolean toggle(int from, int to) {
        boolean added = heads.toggle(from, to);
        tails.toggle(to, from);
        boolean hasReverse = hasArc(to, from);
        mutualEdges += !hasReverse ? 0 : added ? 1 : -1;
        return hasReverse;
    }

    void removeLastVertex() {
        heads.removeLastVertex();
        tails.removeLastVertex();
    }

    /** The directions as they now stand. Linear time. */
    Directions toDirections() {
        return Directions.of(skeleton, this::hasArc);
    }
}
