package foaf.core.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.Edge;
import foaf.core.NetworkBuilder;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class GraphViewTest {
    private static final List<Edge> EDGES = List.of(new Edge(0, 1), new Edge(0, 2), new Edge(1, 2), new Edge(2, 4));

    private final Graph<Integer, Edge> expected = new SimpleGraph<>(null, null, false);
    private final Graph<Integer, Edge> view;

    GraphViewTest() {
        NetworkBuilder builder = new NetworkBuilder();
        IntStream.range(0, 5).forEach(expected::addVertex);
        for (Edge edge : EDGES) {
            builder.addEdge(edge.older(), edge.younger());
            expected.addEdge(edge.older(), edge.younger(), edge);
        }
        view = builder.build().asGraph();
    }

    private void assertAgree(Function<Graph<Integer, Edge>, Object> query) {
        assertThat(query.apply(view)).isEqualTo(query.apply(expected));
    }

    @Test
    void everyQueryAboutAVertexAgreesWithJGraphT() {
        for (int vertex : expected.vertexSet()) {
            assertAgree(graph -> List.of(graph.degreeOf(vertex), graph.inDegreeOf(vertex), graph.outDegreeOf(vertex)));
            assertAgree(graph -> List.copyOf(graph.edgesOf(vertex)));
            assertAgree(graph -> List.copyOf(graph.incomingEdgesOf(vertex)));
            assertAgree(graph -> List.copyOf(graph.outgoingEdgesOf(vertex)));
        }
        assertThatThrownBy(() -> view.degreeOf(5)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void everyQueryAboutAPairAgreesWithJGraphTEvenOutsideTheNetwork() {
        for (int one : IntStream.range(-1, 6).toArray()) {
            assertAgree(graph -> graph.vertexSet().contains(one));
            for (int other :
                    IntStream.range(-1, 6).filter(other -> other != one).toArray()) {
                Edge edge = Edge.between(one, other);
                assertAgree(graph -> graph.getEdge(one, other));
                assertAgree(graph -> graph.getAllEdges(one, other));
                assertAgree(graph -> graph.containsEdge(edge));
                assertAgree(graph -> graph.edgeSet().contains(edge));
                assertAgree(graph -> graph.edgesOf(2).contains(edge));
            }
        }
    }

    @Test
    void edgesComeInOrderOfArrivalAndWeighOne() {
        assertThat(List.copyOf(view.edgeSet())).isEqualTo(EDGES);
        assertThat(view.getEdgeWeight(EDGES.get(0))).isEqualTo(1);
        assertThat(view.getType().isUndirected() && view.getType().isSimple()).isTrue();
    }
}
