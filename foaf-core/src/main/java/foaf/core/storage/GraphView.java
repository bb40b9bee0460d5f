package foaf.core.storage;

import foaf.core.Network;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.graph.AbstractGraph;
import org.jspecify.annotations.Nullable;

/** A {@link Network} behind JGraphT's interface. Every set is a view, and edge objects are made on demand. */
abstract class GraphView<E> extends AbstractGraph<Integer, E> {
    private static final int PAGE = 1 << 10;

    final Network network;
    // Some JGraphT algorithms, its triangle count among them, compare vertices by identity. So each has one box.
    private final AtomicReferenceArray<Integer @Nullable []> boxes;

    GraphView(Network network) {
        this.network = network;
        boxes = new AtomicReferenceArray<>(network.vertices() / PAGE + 1);
    }

    abstract E edge(int source, int target);

    abstract boolean contains(E edge);

    final Integer boxed(int vertex) {
        int page = vertex / PAGE;
        if (boxes.get(page) == null) {
            Integer[] made = new Integer[Math.min(PAGE, network.vertices() - page * PAGE)];
            Arrays.setAll(made, index -> page * PAGE + index);
            boxes.compareAndSet(page, null, made);
        }
        return Objects.requireNonNull(boxes.get(page))[vertex % PAGE];
    }

    @Override
    public Set<Integer> vertexSet() {
        return view(
                network.vertices(),
                () -> IntStream.range(0, network.vertices())
                        .mapToObj(this::boxed)
                        .iterator(),
                item -> item instanceof Integer vertex && containsVertex(vertex));
    }

    @Override
    public boolean containsVertex(@Nullable Integer vertex) {
        return vertex != null && vertex >= 0 && vertex < network.vertices();
    }

    @Override
    public boolean containsEdge(Integer one, Integer other) {
        return containsVertex(one) && containsVertex(other) && network.hasArc(one, other);
    }

    @Override
    public boolean containsEdge(@Nullable E edge) {
        return edge != null && contains(edge);
    }

    @Override
    public @Nullable E getEdge(Integer one, Integer other) {
        return containsEdge(one, other) ? edge(one, other) : null;
    }

    @Override
    public @Nullable Set<E> getAllEdges(Integer one, Integer other) {
        if (!containsVertex(one) || !containsVertex(other)) {
            return null;
        }
        return containsEdge(one, other) ? Set.of(edge(one, other)) : Set.of();
    }

    @Override
    public int inDegreeOf(Integer vertex) {
        assertVertexExist(vertex);
        return network.inDegree(vertex);
    }

    @Override
    public int outDegreeOf(Integer vertex) {
        assertVertexExist(vertex);
        return network.outDegree(vertex);
    }

    @Override
    public double getEdgeWeight(E edge) {
        Objects.requireNonNull(edge);
        return DEFAULT_EDGE_WEIGHT;
    }

    @Override
    public @Nullable Supplier<Integer> getVertexSupplier() {
        return null;
    }

    @Override
    public @Nullable Supplier<E> getEdgeSupplier() {
        return null;
    }

    @Override
    public E addEdge(Integer one, Integer other) {
        throw readOnly();
    }

    @Override
    public boolean addEdge(Integer one, Integer other, E edge) {
        throw readOnly();
    }

    @Override
    public Integer addVertex() {
        throw readOnly();
    }

    @Override
    public boolean addVertex(Integer vertex) {
        throw readOnly();
    }

    @Override
    public E removeEdge(Integer one, Integer other) {
        throw readOnly();
    }

    @Override
    public boolean removeEdge(E edge) {
        throw readOnly();
    }

    @Override
    public boolean removeVertex(Integer vertex) {
        throw readOnly();
    }

    @Override
    public void setEdgeWeight(E edge, double weight) {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("a network is read-only; use toMutableGraph() for a copy to change");
    }

    static <T> Set<T> view(long size, Supplier<Iterator<T>> items, Predicate<Object> member) {
        return new AbstractSet<>() {
            @Override
            public Iterator<T> iterator() {
                return items.get();
            }

            @Override
            public int size() {
                return (int) Math.min(size, Integer.MAX_VALUE);
            }

            @Override
            public boolean contains(Object item) {
                return member.test(item);
            }
        };
    }
}
