package foaf.core;

import foaf.core.storage.Adjacency;
import foaf.core.storage.ArcView;
import foaf.core.storage.CompleteGraph;
import foaf.core.storage.Directions;
import foaf.core.storage.DistinctNames;
import foaf.core.storage.EdgeView;
import foaf.core.storage.LargestComponent;
import foaf.core.storage.NetworkCopies;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;

/**
 * An immutable simple graph on the vertices 0 to {@code vertices() - 1}, safe to read from many threads.
 *
 * <p>Friend lists are sorted, and in a grown network a vertex's number is its order of arrival. It takes 32 bytes a
 * vertex, and 4 to 8 more for each friend past the sixth. Two networks are equal when they have the same numbered
 * vertices, edges and directions, whatever their names and traits.
 *
 * <p>A {@linkplain #isDirected directed} network has one or two arcs along each edge. Methods that speak of edges, friends
 * and degrees describe its undirected skeleton. Methods that speak of arcs count an undirected edge as an arc each way.
 */
public final class Network implements Serializable {
    private static final long serialVersionUID = 1;

    public static final int MAX_VERTICES = Adjacency.MAX_VERTICES;

    final transient Adjacency adjacency;
    final transient @Nullable Directions directions;
    private final transient @Nullable IntFunction<String> names;
    private final transient List<TraitColumn> traits;

    Network(
            Adjacency adjacency,
            @Nullable Directions directions,
            @Nullable IntFunction<String> names,
            List<TraitColumn> traits) {
        this.traits = traits;
        this.adjacency = adjacency;
        this.directions = directions;
        this.names = names;
    }

    public static Network complete(int vertices) {
        return new Network(CompleteGraph.of(vertices), null, null, List.of());
    }

    /**
     * Copies any JGraphT graph, dropping direction, weights, loops and repeated edges. Vertices are numbered in the
     * order of its vertex set and named by their {@code toString}, with equal names told apart as by {@link
     * #withNames}.
     */
    public static <V, E> Network copyOf(Graph<V, E> graph) {
        return NetworkCopies.from(graph, false);
    }

    /** As {@link #copyOf}, but directed. Each edge of an undirected graph becomes an arc each way. */
    public static <V, E> Network directedCopyOf(Graph<V, E> graph) {
        return NetworkCopies.from(graph, true);
    }

    public int vertices() {
        return adjacency.vertices();
    }

    public long edges() {
        return adjacency.edges();
    }

    public int degree(int vertex) {
        return adjacency.degree(checked(vertex));
    }

    /** The friend at an index from 0 to {@code degree(vertex) - 1}, in rising order. Constant time. */
    public int friend(int vertex, int index) {
        return adjacency.friendInOrder(vertex, Objects.checkIndex(index, degree(vertex)));
    }

    /** The friends of a vertex in rising order, in a new array. */
    public int[] friends(int vertex) {
        int[] friends = new int[degree(vertex)];
        adjacency.copyFriends(vertex, friends, 0);
        return friends;
    }

    /** Copies the friends of a vertex into an array from index {@code at}, and returns how many there are. */
    public int copyFriends(int vertex, int[] into, int at) {
        return adjacency.copyFriends(checked(vertex), into, at);
    }

    /**
     * All edges in a new array, two entries each: the older end and then the younger. They are in the order of an edge
     * list file, by their younger ends and then their older.
     */
    public int[] toEdgeArray() {
        return NetworkCopies.toEdgeArray(adjacency);
    }

    /** Whether an edge joins two vertices. Logarithmic in the degree. */
    public boolean areFriends(int one, int other) {
        return adjacency.areFriends(checked(one), checked(other));
    }

    public boolean isDirected() {
        return directions != null;
    }

    public long arcs() {
        return edges() + (directions == null ? edges() : directions.mutualEdges());
    }

    public int outDegree(int vertex) {
        return directions == null ? degree(vertex) : directions.outDegree(adjacency, checked(vertex));
    }

    public int inDegree(int vertex) {
        return directions == null ? degree(vertex) : directions.inDegree(adjacency, checked(vertex));
    }

    /** The vertices that this one points to, in rising order, in a new array. */
    public int[] outNeighbours(int vertex) {
        return directions == null ? friends(vertex) : directions.filter(vertex, friends(vertex), Directions.OUT);
    }

    /** The vertices that point to this one, in rising order, in a new array. */
    public int[] inNeighbours(int vertex) {
        return directions == null ? friends(vertex) : directions.filter(vertex, friends(vertex), Directions.IN);
    }

    /** Whether one vertex points to another. Logarithmic in the degree. */
    public boolean hasArc(int from, int to) {
        return areFriends(from, to) && (directions == null || hasArcToFriend(from, adjacency.rank(from, to)));
    }

    /** Whether a vertex points to its {@link #friend} at an index. Constant time. */
    public boolean hasArcToFriend(int vertex, int index) {
        return (direction(vertex, index) & Directions.OUT) != 0;
    }

    /** Whether the {@link #friend} at an index points to the vertex. Constant time. */
    public boolean hasArcFromFriend(int vertex, int index) {
        return (direction(vertex, index) & Directions.IN) != 0;
    }

    private int direction(int vertex, int index) {
        int friend = friend(vertex, index);
        return directions == null ? Directions.BOTH : directions.of(vertex, index, friend);
    }

    /** As {@link #toEdgeArray}, with the tail and then the head of each arc. They are sorted by tail and then by head. */
    public int[] toArcArray() {
        return NetworkCopies.toArcArray(this);
    }

    /** This network without direction. Nothing is copied. */
    public Network skeleton() {
        return isDirected() ? new Network(adjacency, null, names, traits) : this;
    }

    /** This network if it is directed, and otherwise the directed one with an arc each way along each edge. */
    public Network toDirected() {
        return isDirected()
                ? this
                : new Network(adjacency, Directions.of(adjacency, (from, to) -> true), names, traits);
    }

    /** The skeleton with each edge directed from its higher-numbered, younger end to its older. Nothing is copied. */
    public Network directedByAge() {
        return new Network(adjacency, Directions.BY_AGE, names, traits);
    }

    /** Whether the vertices have names of their own, and not just their numbers. */
    public boolean hasNames() {
        return names != null;
    }

    /** The name of a vertex, or its number if it has none. No two vertices have the same. */
    public String name(int vertex) {
        return names == null ? Integer.toString(checked(vertex)) : names.apply(checked(vertex));
    }

    /**
     * The same network, without a copy, with each vertex named by a function. If that gives a name twice, the earliest
     * vertex keeps it, and the others get the first free suffix of {@code _2}, {@code _3} and so on.
     */
    public Network withNames(IntFunction<String> names) {
        return new Network(adjacency, directions, DistinctNames.of(names, vertices()), traits);
    }

    /** The traits of the vertices, in the order in which the rule declared them or the file gave them. */
    public List<TraitColumn> traits() {
        return traits;
    }

    public TraitColumn trait(String name) {
        return TraitColumn.named(name, traits, "network");
    }

    /** The same network, without a copy, with these traits in place of its own. Their names must differ. */
    public Network withTraits(List<TraitColumn> traits) {
        return new Network(adjacency, directions, names, TraitColumn.checkedList(traits, vertices()));
    }

    /**
     * The connected component with the most vertices, in linear time. A tie goes to the one with the earliest vertex.
     * Vertices keep their order, arcs, traits and {@linkplain #name names}, so those of a network without names are named by
     * their old numbers. A connected network is returned as it is.
     */
    public Network largestComponent() {
        BitSet largest = LargestComponent.of(adjacency);
        if (largest.cardinality() == vertices()) {
            return this;
        }
        int[] members = largest.stream().toArray();
        // The local keeps the new names from holding on to this network's edges.
        IntFunction<String> own = names == null ? Integer::toString : names;
        return new Network(
                LargestComponent.copy(adjacency, members),
                directions == null ? null : directions.select(adjacency, members),
                index -> own.apply(members[index]),
                traits.stream().map(column -> column.select(members)).toList());
    }

    /**
     * This network as a read-only JGraphT graph. It is a view: nothing is copied, and edge objects are made on demand.
     * For an algorithm that compares edges by identity or makes new ones, use {@link #toMutableGraph}.
     */
    public Graph<Integer, Edge> asGraph() {
        return new EdgeView(this);
    }

    /** As {@link #asGraph}, with the arcs in place of the edges of the skeleton. */
    public Graph<Integer, Arc> asDirectedGraph() {
        return new ArcView(this);
    }

    /**
     * A copy as an ordinary JGraphT graph on the same vertex numbers, with suppliers of new vertices and edges. It takes
     * some hundreds of bytes an edge. Use it to change the graph, for {@code LineGraphConverter}, which compares edges by
     * identity and miscounts on {@link #asGraph}, and for algorithms that ask for an edge supplier.
     */
    public Graph<Integer, DefaultEdge> toMutableGraph() {
        return NetworkCopies.toMutableGraph(this);
    }

    private int checked(int vertex) {
        return Objects.checkIndex(vertex, adjacency.vertices());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Network that)) {
            return false;
        }
        if (adjacency == that.adjacency && directions == that.directions) {
            return true;
        }
        return isDirected() == that.isDirected()
                && vertices() == that.vertices()
                && edges() == that.edges()
                && IntStream.range(0, vertices()).allMatch(v -> Arrays.equals(outNeighbours(v), that.outNeighbours(v)));
    }

    @Override
    public int hashCode() {
        int hash = vertices();
        for (int vertex = 0; vertex < vertices(); vertex++) {
            hash = 1_000_003 * hash + Arrays.hashCode(outNeighbours(vertex));
        }
        return hash;
    }

    @Override
    public String toString() {
        return "Network[vertices=" + vertices() + ", edges=" + edges() + (isDirected() ? ", arcs=" + arcs() : "") + "]";
    }

    private Object writeReplace() {
        return new SerialForm(
                IntStream.range(0, vertices()).mapToObj(this::friends).toArray(int[][]::new),
                directions,
                hasNames() ? IntStream.range(0, vertices()).mapToObj(this::name).toList() : List.of(),
                traits);
    }

    private record SerialForm(
            int[][] friends, @Nullable Directions directions, List<String> names, List<TraitColumn> traits)
            implements Serializable {
        private Object readResolve() {
            Adjacency adjacency = Adjacency.fromLists(friends.length, friends.length, vertex -> friends[vertex]);
            return new Network(adjacency, directions, names.isEmpty() ? null : names::get, traits);
        }
    }
}
