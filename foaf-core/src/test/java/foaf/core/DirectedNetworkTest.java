package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;

/** Directed networks and histories against a plain set of arcs. */
class DirectedNetworkTest {
    private static Network of(int... ends) {
        return new NetworkBuilder().directed(true).addEdges(ends).build();
    }

    static void assertArcs(Network network, Set<Arc> arcs) {
        assertThat(network.isDirected()).isTrue();
        assertThat(network.arcs()).isEqualTo(arcs.size());
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            int end = vertex;
            int[] heads = IntStream.range(0, network.vertices())
                    .filter(to -> arcs.contains(new Arc(end, to)))
                    .toArray();
            int[] tails = IntStream.range(0, network.vertices())
                    .filter(from -> arcs.contains(new Arc(from, end)))
                    .toArray();
            assertThat(network.outNeighbours(end)).isEqualTo(heads);
            assertThat(network.inNeighbours(end)).isEqualTo(tails);
            assertThat(List.of(network.outDegree(end), network.inDegree(end)))
                    .containsExactly(heads.length, tails.length);
            assertThat(IntStream.range(0, network.vertices())
                            .filter(to -> network.hasArc(end, to))
                            .toArray())
                    .isEqualTo(heads);
        }
        assertThat(new HashSet<>(network.asDirectedGraph().edgeSet())).isEqualTo(arcs);
    }

    @Property(tries = 60, seed = "27")
    void aBuilderKeepsEachArcOnce(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 150) int vertices,
            @ForAll @IntRange(max = 4000) int added) {
        SplittableRandom random = new SplittableRandom(seed);
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(vertices);
        Set<Arc> arcs = new HashSet<>();
        for (int i = 0; i < added; i++) {
            Arc arc = new Arc(random.nextInt(vertices), (int) (vertices * Math.pow(random.nextDouble(), 3)));
            builder.addEdge(arc.from(), arc.to());
            arcs.add(arc);
        }
        arcs.removeIf(arc -> arc.from() == arc.to());
        Network skeleton = builder.build();
        Network network = builder.directed(true).build();

        assertArcs(network, arcs);
        assertThat(builder.duplicatesMerged()).isEqualTo(added - builder.loopsDropped() - arcs.size());
        assertThat(network.skeleton()).isEqualTo(skeleton).isNotEqualTo(network);
        assertThat(network.asGraph().edgeSet()).isEqualTo(skeleton.asGraph().edgeSet());
        assertThat(Network.directedCopyOf(network.asDirectedGraph()))
                .isEqualTo(network)
                .hasSameHashCodeAs(network);
        assertThat(Network.copyOf(network.asDirectedGraph())).isEqualTo(skeleton);
        assertThat(new NetworkBuilder()
                        .directed(true)
                        .ensureVertices(vertices)
                        .addEdges(network.toArcArray())
                        .build())
                .isEqualTo(network);
    }

    @Test
    void directionSurvivesTheSortOfManyVertices() {
        int size = 3_000_000;
        NetworkBuilder builder = new NetworkBuilder().directed(true);
        for (int vertex = 0; vertex < size; vertex += 7) {
            builder.addEdge(vertex, size - 1 - vertex / 2).addEdge(size - 1 - vertex / 2, vertex % 2 == 0 ? vertex : 1);
        }
        Network network = builder.build();

        assertThat(IntStream.iterate(0, vertex -> vertex < size / 2, vertex -> vertex + 7))
                .allMatch(vertex -> network.hasArc(vertex, size - 1 - vertex / 2)
                        && network.hasArc(size - 1 - vertex / 2, vertex) == (vertex % 2 == 0));
    }

    @Test
    void anUndirectedEdgeCountsAsAnArcEachWay() {
        Network path = new NetworkBuilder().addEdges(new int[] {0, 1, 1, 2}).build();

        assertThat(path.arcs()).isEqualTo(4);
        assertThat(path.toDirected()).isEqualTo(of(0, 1, 1, 0, 1, 2, 2, 1));
        assertThat(path.directedByAge()).isEqualTo(of(1, 0, 2, 1)).isNotEqualTo(of(0, 1, 2, 1));
    }

    @Test
    void aComponentAndASerialCopyKeepTheArcs() throws IOException, ClassNotFoundException {
        Network network = of(0, 1, 2, 4, 4, 3, 3, 4, 5, 3);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(network);
        }

        assertThat(network.largestComponent()).isEqualTo(of(0, 2, 2, 1, 1, 2, 3, 1));
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(network);
    }

    @Test
    void jgraphtFollowsTheArcs() {
        Graph<Integer, Arc> cycle = of(0, 1, 1, 2, 2, 3, 3, 0, 1, 0).asDirectedGraph();

        assertThat(GraphTests.isStronglyConnected(cycle)).isTrue();
        assertThat(BFSShortestPath.findPathBetween(cycle, 0, 3).getVertexList()).containsExactly(0, 1, 2, 3);
        assertThat(cycle.edgesOf(0)).containsExactlyInAnyOrder(new Arc(0, 1), new Arc(1, 0), new Arc(3, 0));
        assertThat(List.of(cycle.degreeOf(0), cycle.inDegreeOf(0), cycle.outDegreeOf(0)))
                .containsExactly(3, 2, 1);
        assertThat(cycle.getEdge(2, 1)).isNull();
    }

    @Test
    void aReturnedArcIsAnEventAndTraitsFollowTheirVertices() {
        HistoryBuilder builder = new HistoryBuilder()
                .directed(true)
                .add(2, 0, 1)
                .add(0, 2, 1)
                .add(2, 0, 3)
                .add(1, 0, 1);
        History history = builder.build(vertex -> "v" + vertex, List.of(TraitColumn.discrete("age", 10, 11, 12)));

        assertThat(List.of(history.events(), (int) builder.duplicatesMerged())).containsExactly(3, 1);
        for (int seed = 0; seed < 20; seed++) {
            History shuffled = history.withTiesShuffled(seed);
            assertThat(IntStream.range(0, 3)
                            .mapToObj(event ->
                                    shuffled.name(shuffled.source(event)) + shuffled.name(shuffled.target(event))))
                    .containsExactlyInAnyOrder("v2v0", "v0v2", "v1v0");
            assertThat(IntStream.range(0, 3))
                    .allMatch(vertex -> shuffled.name(vertex)
                            .equals("v" + ((int) shuffled.trait("age").value(vertex) - 10)));
            assertThat(shuffled.network().arcs()).isEqualTo(3);
        }
    }
}
