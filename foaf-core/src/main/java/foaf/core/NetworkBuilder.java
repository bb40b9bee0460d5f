package foaf.core;

import foaf.core.storage.EdgeSorter;
import foaf.core.storage.HeapLimit;
import foaf.core.storage.PagedIntList;
import java.util.List;

/**
 * Collects edges in any order and makes the simple graph of them: loops are dropped and repeats are merged,
 * and both are counted. It needs 16 bytes an edge on top of the network. Not safe for use from several threads.
 */
public final class NetworkBuilder {
    /** The most edges that can be added, repeats included. */
    public static final int MAX_EDGES = 1_000_000_000;

    private final PagedIntList ends = new PagedIntList();
    private int vertices;
    private int added;
    private boolean directed;
    private long loops;
    private long duplicates;

    public NetworkBuilder() {}

    /** Says whether each edge, added before or after this call, is an arc from its first end to its second. */
    public NetworkBuilder directed(boolean areArcs) {
        directed = areArcs;
        return this;
    }

    /** Makes sure that the vertices 0 to {@code count - 1} exist. Nothing is allocated before {@link #build}. */
    public NetworkBuilder ensureVertices(long count) {
        if (count < 0) {
            throw new BadInputException("a network cannot have " + count + " vertices");
        }
        if (count > Network.MAX_VERTICES) {
            throw new TooLargeException(count + " vertices are past the limit of " + Network.MAX_VERTICES);
        }
        vertices = Math.max(vertices, (int) count);
        return this;
    }

    /** Adds an edge, and every vertex up to its higher end. */
    public NetworkBuilder addEdge(int one, int other) {
        if ((one | other) < 0) {
            throw new BadInputException("vertices are numbered from 0, so there is no edge " + one + " " + other);
        }
        if (Math.max(one, other) >= vertices) {
            ensureVertices(Math.max(one, other) + 1L);
        }
        if (one == other) {
            loops++;
        } else if (added == MAX_EDGES) {
            throw new TooLargeException("the edges are past the limit of " + MAX_EDGES);
        } else {
            added++;
            ends.addPair(one, other);
        }
        return this;
    }

    /** Adds the edges of an array with two entries for each, such as {@link Network#toEdgeArray} gives. */
    public NetworkBuilder addEdges(int[] ends) {
        if (ends.length % 2 != 0) {
            throw new BadInputException("an array of edges has two entries for each, so it cannot have " + ends.length);
        }
        for (int at = 0; at < ends.length; at += 2) {
            addEdge(ends[at], ends[at + 1]);
        }
        return this;
    }

    public long loopsDropped() {
        return loops;
    }

    /** The number of edges that the last {@link #build} found to repeat an earlier one. Undirected, either order of the ends does. */
    public long duplicatesMerged() {
        return duplicates;
    }

    /** The network of all that was added. Linear time, apart from sorting each friend list. */
    public Network build() {
        try {
            EdgeSorter sorter = new EdgeSorter(vertices, ends, directed);
            Network network = new Network(sorter.toAdjacency(), sorter.directions(), null, List.of());
            duplicates = added - (directed ? network.arcs() : network.edges());
            return network;
        } catch (OutOfMemoryError e) {
            throw HeapLimit.exhausted("a network of " + vertices + " vertices and " + added + " edges");
        }
    }
}
