package foaf.core.storage;

import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import foaf.core.Arc;
import foaf.core.Network;
import java.util.Arrays;
import java.util.Set;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;

/** A network as a directed JGraphT graph. */
public final class ArcView extends GraphView<Arc> {
    public ArcView(Network network) {
        super(network);
    }

    @Override
    Arc edge(int source, int target) {
        return new Arc(source, target);
    }

    @Override
    boolean contains(Arc arc) {
        return containsEdge(arc.from(), arc.to());
    }

    @Override
    public Set<Arc> edgeSet() {
        return view(
                network.arcs(),
                () -> Iterators.concat(Iterators.transform(
                        vertexSet().iterator(),
                        vertex -> outgoingEdgesOf(vertex).iterator())),
                item -> item instanceof Arc arc && contains(arc));
    }

    @Override
    public Set<Arc> outgoingEdgesOf(Integer vertex) {
        return view(
                outDegreeOf(vertex),
                () -> Arrays.stream(network.outNeighbours(vertex))
                        .mapToObj(to -> new Arc(vertex, to))
                        .iterator(),
                item -> item instanceof Arc arc && arc.from() == vertex && contains(arc));
    }

    @Override
    public Set<Arc> incomingEdgesOf(Integer vertex) {
        return view(
                inDegreeOf(vertex),
                () -> Arrays.stream(network.inNeighbours(vertex))
                        .mapToObj(from -> new Arc(from, vertex))
                        .iterator(),
                item -> item instanceof Arc arc && arc.to() == vertex && contains(arc));
    }

    @Override
    public Set<Arc> edgesOf(Integer vertex) {
        return Sets.union(incomingEdgesOf(vertex), outgoingEdgesOf(vertex));
    }

    @Override
    public int degreeOf(Integer vertex) {
        return inDegreeOf(vertex) + outDegreeOf(vertex);
    }

    @Override
    public Integer getEdgeSource(Arc arc) {
        return boxed(arc.from());
    }

    @Override
    public Integer getEdgeTarget(Arc arc) {
        return boxed(arc.to());
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.directedSimple().asUnmodifiable();
    }
}
