package foaf.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Edge;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementsTest {
    @Property(tries = 200, seed = "1")
    void smallGraphsAgreeWithJGraphT(
            @ForAll @IntRange(min = 1, max = 70) int vertices,
            @ForAll @IntRange(max = 300) int edges,
            @ForAll long seed) {
        assertAgreesWithJGraphT(ExampleNetworks.random(vertices, edges, seed));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "friend:q=1,nq=2 1000",
                "friend:q=0.5,nq=1,p=0.5 1000",
                "friend:q=0.8,nq=all 150",
                "friend:q=0.5,nq=all 1500",
                "hub:nq=3 300"
            })
    void grownNetworksAgreeWithJGraphTInAnyOrder(String model, int vertices) {
        Network grown = ExampleNetworks.growth(model).grow(vertices);
        assertAgreesWithJGraphT(grown);
        assertAgreesWithJGraphT(ExampleNetworks.shuffled(grown, vertices));
    }

    private static void assertAgreesWithJGraphT(Network network) {
        Graph<Integer, Edge> graph = new SimpleGraph<>(Edge.class);
        // JGraphT's triangle count compares vertices by identity, so each needs to be one object.
        Integer[] boxed = IntStream.range(0, network.vertices()).boxed().toArray(Integer[]::new);
        Graphs.addAllVertices(graph, List.of(boxed));
        network.asGraph().edgeSet().forEach(edge -> graph.addEdge(boxed[edge.older()], boxed[edge.younger()], edge));
        Measurements measured = Measurements.of(network);
        assertThat(measured.triangles()).isEqualTo(GraphMetrics.getNumberOfTriangles(graph));
        ClusteringCoefficient<Integer, Edge> clustering = new ClusteringCoefficient<>(graph);
        assertThat(IntStream.range(0, network.vertices())
                        .mapToDouble(v -> network.degree(v) < 2 ? 0 : measured.localClustering(v))
                        .toArray())
                .containsExactly(
                        IntStream.range(0, network.vertices())
                                .mapToDouble(clustering::getVertexScore)
                                .toArray(),
                        within(1e-12));
        assertThat(measured.averageClustering()).isCloseTo(clustering.getAverageClusteringCoefficient(), within(1e-12));
        assertThat(measured.transitivity()).isCloseTo(clustering.getGlobalClusteringCoefficient(), within(1e-12));
        assertThat(measured.degeneracy()).isEqualTo(new Coreness<>(graph).getDegeneracy());
        List<Set<Integer>> parts = new ConnectivityInspector<>(graph).connectedSets();
        assertThat(measured.components()).isEqualTo(parts.size());
        assertThat(measured.largestComponentSize())
                .isEqualTo(parts.stream().mapToInt(Set::size).max().orElseThrow());
        assertThat(measured.assortativity()).isCloseTo(pearson(network), within(1e-10));
    }

    private static double pearson(Network network) {
        double[] near = IntStream.range(0, network.vertices())
                .flatMap(v -> Arrays.stream(network.friends(v)).map(friend -> v))
                .mapToDouble(network::degree)
                .toArray();
        double[] far = IntStream.range(0, network.vertices())
                .flatMap(v -> Arrays.stream(network.friends(v)))
                .mapToDouble(network::degree)
                .toArray();
        return near.length == 0 ? Double.NaN : new PearsonsCorrelation().correlation(near, far);
    }

    @ParameterizedTest
    @ValueSource(strings = {"friend:q=1,nq=2", "friend:q=0.4,nq=all", "hub:nq=2"})
    void largeNetworksGiveTheSameInAnyOrderOnAnyThreads(String model) {
        Network grown = ExampleNetworks.growth(model).grow(40_000);
        Network scattered = ExampleNetworks.shuffled(grown, 140_000);
        Measurements inOrder = Measurements.of(grown);
        Measurements measured = Measurements.of(scattered, Runner.local(3)).measureAll();
        for (int vertex = 0; vertex < scattered.vertices(); vertex += 37) {
            assertThat(measured.trianglesThrough(vertex)).isEqualTo(countPairs(scattered, vertex));
        }
        assertThat(measured.triangles()).isEqualTo(inOrder.triangles());
        assertThat(measured.averageClusteringWhereDefined()).isEqualTo(inOrder.averageClusteringWhereDefined());
        assertThat(measured.assortativity()).isEqualTo(inOrder.assortativity());
        assertThat(measured.degeneracy()).isEqualTo(inOrder.degeneracy());
        assertThat(measured.components()).isEqualTo(100_001);
    }

    private static long countPairs(Network network, int vertex) {
        return Arrays.stream(network.friends(vertex))
                        .flatMap(friend -> Arrays.stream(network.friends(friend)))
                        .filter(third -> network.areFriends(vertex, third))
                        .count()
                / 2;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 35_000, 70_000})
    void aStarNeeds64BitsAndLinearWorkWhereverItsHubStands(int hub) {
        Network star = ExampleNetworks.star(70_000, hub);
        Measurements measured = Measurements.of(star);
        assertThat(measured.wedges()).isEqualTo(2_449_965_000L);
        assertThat(measured.triangles()).isZero();
        assertThat(measured.assortativity()).isEqualTo(-1);
        assertThat(measured.degeneracy()).isOne();
        assertThat(Orientation.of(star).paths()).isZero();
    }

    @Test
    void aCompleteGraphHasMoreTrianglesThanAnIntHolds() {
        Measurements measured = Measurements.of(Network.complete(2400), Runner.local(2));
        assertThat(measured.triangles()).isEqualTo(2400L * 2399 * 2398 / 6).isGreaterThan(Integer.MAX_VALUE);
        assertThat(measured.transitivity()).isOne();
        assertThat(measured.degeneracy()).isEqualTo(2399);
        assertThat(measured.assortativity()).isNaN();
    }

    @Test
    void assortativityKeepsItsDigitsInANearlyRegularGraph() {
        // A path of n vertices has assortativity -1/(n-2), the small difference of large sums.
        NetworkBuilder path = new NetworkBuilder();
        IntStream.range(1, 200_002).forEach(vertex -> path.addEdge(vertex - 1, vertex));
        assertThat(Measurements.of(path.build()).assortativity()).isEqualTo(-1.0 / 200_000);
    }

    @Test
    void bothConventionsForDegreesBelowTwo() {
        Measurements measured = Measurements.of(ExampleNetworks.edges(0, 1, 1, 2, 2, 0, 2, 3));
        assertThat(measured.averageClustering()).isCloseTo(7.0 / 12, within(1e-15));
        assertThat(measured.averageClusteringWhereDefined()).isCloseTo(7.0 / 9, within(1e-15));
        assertThat(measured.transitivity()).isEqualTo(0.6);
        assertThat(measured.localClustering(3)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void withNoEdgeThereIsNothingToMeasure(int vertices) {
        Measurements measured = Measurements.of(
                        new NetworkBuilder().ensureVertices(vertices).build())
                .measureAll();
        assertThat(measured.triangles()).isZero();
        assertThat(measured.transitivity()).isNaN();
        assertThat(measured.assortativity()).isNaN();
        assertThat(measured.averageClusteringWhereDefined()).isNaN();
        assertThat(measured.components()).isEqualTo(vertices);
        assertThat(measured.degeneracy()).isZero();
        assertThat(measured.largestComponent().vertices()).isEqualTo(Math.min(1, vertices));
    }

    @Test
    void theLargestComponentKeepsOrderAndNames() {
        Network network = ExampleNetworks.edges(0, 3, 1, 5, 5, 2, 4, 6, 6, 7).withNames(vertex -> "v" + vertex);
        Network largest = Measurements.of(network).largestComponent();
        assertThat(largest).isEqualTo(ExampleNetworks.edges(0, 2, 2, 1));
        assertThat(IntStream.range(0, 3).mapToObj(largest::name)).containsExactly("v1", "v2", "v5");
    }
}
