package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.ChinesePostman;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.transform.LineGraphConverter;
import org.jgrapht.generate.CompleteGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class NetworkTest {
    @Property(tries = 60, seed = "1")
    void aBuiltNetworkIsTheSimpleGraphThatJGraphTMakes(
            @ForAll @IntRange(min = 1, max = 60) int vertices,
            @ForAll @IntRange(max = 1500) int lines,
            @ForAll long seed) {
        Random random = new Random(seed);
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(vertices);
        Graph<Integer, Edge> expected = new SimpleGraph<>(null, null, false);
        IntStream.range(0, vertices).forEach(expected::addVertex);
        int loops = 0;
        for (int line = 0; line < lines; line++) {
            int one = random.nextInt(vertices);
            int other = random.nextInt(vertices);
            builder.addEdge(one, other);
            if (one == other) {
                loops++;
            } else {
                expected.addEdge(one, other, Edge.between(one, other));
            }
        }
        Network network = builder.build();
        Graph<Integer, Edge> view = network.asGraph();

        assertThat(view.vertexSet()).isEqualTo(expected.vertexSet());
        assertThat(view.edgeSet().containsAll(expected.edgeSet())).isTrue();
        assertThat(List.copyOf(view.edgeSet()))
                .hasSameSizeAs(expected.edgeSet())
                .doesNotHaveDuplicates();
        assertThat(builder.loopsDropped()).isEqualTo(loops);
        assertThat(builder.duplicatesMerged())
                .isEqualTo(lines - loops - expected.edgeSet().size());
        for (int vertex = 0; vertex < vertices; vertex++) {
            assertThat(Graphs.neighborListOf(view, vertex))
                    .isEqualTo(Graphs.neighborListOf(expected, vertex).stream()
                            .sorted()
                            .toList());
            for (int other = 0; other < vertices; other++) {
                assertThat(network.areFriends(vertex, other)).isEqualTo(expected.containsEdge(vertex, other));
            }
        }
    }

    @Test
    void aListLongerThanAPageKeepsItsOrder() {
        AttachmentRule star = step -> step.link(0);
        Network network = Growth.of(star).grow(700_000);
        assertThat(network.friends(0)).isEqualTo(IntStream.range(1, 700_000).toArray());
    }

    @Test
    void jGraphTAlgorithmsRunOnTheViewAndCannotChangeIt() {
        Graph<Integer, Edge> path =
                new NetworkBuilder().addEdge(0, 2).addEdge(2, 1).build().asGraph();
        assertThat(BFSShortestPath.findPathBetween(path, 0, 1).getVertexList()).containsExactly(0, 2, 1);
        assertThatThrownBy(() -> path.addEdge(0, 1)).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> path.removeVertex(0)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void jGraphTCountsTrianglesRightPastTheCachedIntegers() {
        Graph<Integer, Edge> view = Network.complete(140).asGraph();
        assertThat(view.getEdgeSource(new Edge(130, 131))).isSameAs(view.getEdgeTarget(new Edge(0, 130)));
        NetworkBuilder fan = new NetworkBuilder();
        IntStream.range(0, 1999)
                .forEach(v -> fan.addEdge(v, v + 1).addEdge(v, 2000).addEdge(v + 1, 2000));
        assertThat(GraphMetrics.getNumberOfTriangles(fan.build().asGraph())).isEqualTo(1999);
    }

    @Test
    void copyingDropsDirectionLoopsAndRepeatsAndKeepsNames() {
        Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        Graphs.addAllVertices(graph, List.of("a", "b", "alone"));
        graph.addEdge("a", "b");
        graph.addEdge("b", "a");
        graph.addEdge("a", "a");
        Network network = Network.copyOf(graph);
        assertThat(network.edges()).isEqualTo(1);
        assertThat(IntStream.range(0, network.vertices()).mapToObj(network::name))
                .containsExactly("a", "b", "alone");
    }

    @Test
    void aNetworkSurvivesSerialization() throws Exception {
        Network network = Network.complete(12).withNames(vertex -> "v" + vertex);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(network);
        }
        Network copy = (Network) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy).isEqualTo(network);
        assertThat(copy.name(11)).isEqualTo("v11");
    }

    @Test
    void readsOutsideTheNetworkThrow() {
        Network triangle = Network.complete(3);
        assertThatThrownBy(() -> triangle.degree(3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> triangle.friend(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void verticesThatPrintAlikeGetDistinctNames() {
        Graph<Object, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        Graphs.addAllVertices(graph, List.of(7, "7", 7L, "7_2", '7'));
        String[] expected = {"7", "7_3", "7_4", "7_2", "7_5"};
        assertThat(IntStream.range(0, 5).mapToObj(Network.copyOf(graph)::name)).containsExactly(expected);
        Network grown = Growth.of(step -> step.link(0)).from(graph).grow(9);
        assertThat(IntStream.range(0, 9).mapToObj(grown::name))
                .startsWith(expected)
                .doesNotHaveDuplicates();
    }

    @Test
    void oneRepeatAmongManyNamesIsFoundAndTheRestAreKept() {
        Network network = new NetworkBuilder().ensureVertices(50_001).build().withNames(v -> "v" + v % 50_000);
        assertThat(network.name(50_000)).isEqualTo("v0_2");
        assertThat(IntStream.range(0, 50_000)).allMatch(v -> network.name(v).equals("v" + v));
        // These two have the same hash code.
        Network pair = Network.complete(2).withNames(List.of("Aa", "BB")::get);
        assertThat(pair.name(1)).isEqualTo("BB");
    }

    /** A path of 300 vertices, all joined to a hub: past the integers that Java caches. */
    private static Network fan() {
        NetworkBuilder fan = new NetworkBuilder().addEdge(0, 300);
        IntStream.range(1, 300).forEach(v -> fan.addEdge(v - 1, v).addEdge(v, 300));
        return fan.build();
    }

    @Test
    void theMutableCopySuitsAlgorithmsThatCompareByIdentity() {
        Graph<Integer, DefaultEdge> copy = fan().toMutableGraph();
        Graph<DefaultEdge, DefaultEdge> line = new DefaultUndirectedGraph<>(DefaultEdge.class);
        new LineGraphConverter<Integer, DefaultEdge, DefaultEdge>(copy).convertToLineGraph(line);
        // One edge for each pair of edges that meet: at the hub, the inner vertices and the two ends.
        assertThat(line.edgeSet()).hasSize(300 * 299 / 2 + 298 * 3 + 2);
        assertThat(GraphMetrics.getNumberOfTriangles(copy)).isEqualTo(299);
    }

    @Test
    void theMutableCopySuppliesVerticesAndEdgesAndLeavesTheNetworkAlone() {
        Network network = Network.complete(4);
        Graph<Integer, DefaultEdge> copy = network.toMutableGraph();
        // All four degrees are odd, so the postman walks two of the six edges twice.
        assertThat(new ChinesePostman<Integer, DefaultEdge>()
                        .getCPPSolution(copy)
                        .getLength())
                .isEqualTo(8);
        assertThat(copy.addVertex()).isEqualTo(4);
        copy.addEdge(4, 0);
        assertThat(copy.edgeSet()).hasSize(7);
        assertThat(network).isEqualTo(Network.complete(4));
    }

    @Test
    void theLineGraphOfTheViewHasTheLoopsThatTheManualWarnsOf() {
        Graph<Edge, DefaultEdge> line = new DefaultUndirectedGraph<>(DefaultEdge.class);
        new LineGraphConverter<Integer, Edge, DefaultEdge>(Network.complete(3).asGraph()).convertToLineGraph(line);
        assertThat(line.vertexSet()).hasSize(3).allMatch(edge -> line.containsEdge(edge, edge));
    }

    @Test
    void aCompleteGraphIsJGraphTsOrIsRefusedWithItsSize() {
        for (int vertices : new int[] {0, 1, 2, 8, 9, 40}) {
            Graph<Integer, DefaultEdge> expected = Network.complete(0).toMutableGraph();
            new CompleteGraphGenerator<Integer, DefaultEdge>(vertices).generateGraph(expected);
            assertThat(Network.complete(vertices)).isEqualTo(Network.copyOf(expected));
        }
        assertThatThrownBy(() -> Network.complete(2_000_000))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("1,999,999,000,000 edges", "GB");
    }

    @Test
    void friendsAreCopiedToTheGivenPlace() {
        int[] into = {-1, -1, -1, -1};
        assertThat(Network.complete(3).copyFriends(1, into, 1)).isEqualTo(2);
        assertThat(into).containsExactly(-1, 0, 2, -1);
    }

    @Test
    void anEdgeJoinsTwoDifferentVerticesFromZeroUp() {
        assertThatThrownBy(() -> Edge.between(2, 2)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> new NetworkBuilder().addEdge(-1, 2)).isInstanceOf(BadInputException.class);
    }
}
