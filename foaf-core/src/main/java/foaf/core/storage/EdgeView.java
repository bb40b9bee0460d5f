package foaf.core.storage;

import com.google.common.collect.AbstractIterator;
import foaf.core.Edge;
import foaf.core.Network;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** The skeleton of a network as an undirected JGraphT graph. */
public final class EdgeView extends GraphView<Edge> {
    public EdgeView(Network network) {
        super(network.skeleton());
    }

    @Override
    Edge edge(int source, int target) {
        return Edge.between(source, target);
    }

    @Override
    boolean contains(Edge edge) {
        return containsEdge(edge.older(), edge.younger());
    }

    @Override
    public Set<Edge> edgeSet() {
        return view(network.edges(), AllEdges::new, item -> item instanceof Edge edge && containsEdge(edge));
    }

    @Override
    public Set<Edge> edgesOf(Integer vertex) {
        int degree = degreeOf(vertex);
        IntFunction<Edge> edgeAt = index -> Edge.between(vertex, network.friend(vertex, index));
        return view(
                degree,
                () -> IntStream.range(0, degree).mapToObj(edgeAt).iterator(),
                item -> item instanceof Edge edge
                        && (edge.older() == vertex || edge.younger() == vertex)
                        && containsEdge(edge));
    }

    @Override
    public int degreeOf(Integer vertex) {
        return outDegreeOf(vertex);
    }

    @Override
    public Set<Edge> incomingEdgesOf(Integer vertex) {
        return edgesOf(vertex);
    }

    @Override
    public Set<Edge> outgoingEdgesOf(Integer vertex) {
        return edgesOf(vertex);
    }

    @Override
    public Integer getEdgeSource(Edge edge) {
        return boxed(edge.older());
    }

    @Override
    public Integer getEdgeTarget(Edge edge) {
        return boxed(edge.younger());
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.simple().asUnmodifiable();
    }

    /** The edges by their higher end and then their lower, which in a grown network is the order of arrival. */
    private final class AllEdges extends AbstractIterator<Edge> {
        private int younger;
        private int index;

        @Override
        protected @Nullable Edge computeNext() {
            for (; younger < network.vertices(); younger++) {
                if (index < network.degree(younger) && network.friend(younger, index) < younger) {
                    return new Edge(network.friend(younger, index++), younger);
                }
                index = 0;
            }
            return endOfData();
        }
    }
}
