package foaf.core.storage;

import foaf.core.Edge;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TooLargeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** Copies networks from and to JGraphT's graphs, and into arrays. */
public final class NetworkCopies {
    public static <V, E> Network from(Graph<V, E> graph, boolean keepDirection) {
        Map<V, Integer> numbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (V vertex : graph.vertexSet()) {
            numbers.put(vertex, names.size());
            names.add(String.valueOf(vertex));
        }
        NetworkBuilder builder = new NetworkBuilder()
                .directed(keepDirection && graph.getType().isDirected())
                .ensureVertices(names.size());
        for (E edge : graph.edgeSet()) {
            builder.addEdge(
                    Objects.requireNonNull(numbers.get(graph.getEdgeSource(edge))),
                    Objects.requireNonNull(numbers.get(graph.getEdgeTarget(edge))));
        }
        Network network = builder.build().withNames(names::get);
        return keepDirection ? network.toDirected() : network;
    }

    public static Graph<Integer, DefaultEdge> toMutableGraph(Network network) {
        Graph<Integer, Edge> view = network.asGraph();
        Graph<Integer, DefaultEdge> copy = new SimpleGraph<>(
                SupplierUtil.createIntegerSupplier(network.vertices()),
                SupplierUtil.createDefaultEdgeSupplier(),
                false);
        Graphs.addAllVertices(copy, view.vertexSet());
        // The view hands out one box for each vertex, which algorithms that compare by identity need here too.
        view.edgeSet().forEach(edge -> copy.addEdge(view.getEdgeSource(edge), view.getEdgeTarget(edge)));
        return copy;
    }

    public static int[] toEdgeArray(Adjacency adjacency) {
        int[] ends = pairs(adjacency.edges(), "edges");
        for (int vertex = 0, at = 0; at < ends.length; vertex++) {
            int degree = adjacency.degree(vertex);
            for (int i = 0, friend; i < degree && (friend = adjacency.friendInOrder(vertex, i)) < vertex; i++) {
                ends[at++] = friend;
                ends[at++] = vertex;
            }
        }
        return ends;
    }

    public static int[] toArcArray(Network network) {
        int[] ends = pairs(network.arcs(), "arcs");
        for (int vertex = 0, at = 0; at < ends.length; vertex++) {
            for (int head : network.outNeighbours(vertex)) {
                ends[at++] = vertex;
                ends[at++] = head;
            }
        }
        return ends;
    }

    private static int[] pairs(long count, String noun) {
        if (count > NetworkBuilder.MAX_EDGES) {
            throw new TooLargeException(
                    "an array holds at most " + NetworkBuilder.MAX_EDGES + " " + noun + ", not " + count);
        }
        try {
            return new int[(int) (2 * count)];
        } catch (OutOfMemoryError e) {
            throw HeapLimit.exhausted("an array of " + count + " " + noun);
        }
    }
}
