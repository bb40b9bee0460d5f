package foaf.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import foaf.core.rules.DirectedScaleFree;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.junit.jupiter.api.Test;

/** The measures of arcs against their definitions, and against JGraphT. */
class DirectedMeasurementsTest {
    @Property(tries = 150, seed = "27")
    void randomNetworksMeetTheDefinitions(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 70) int vertices,
            @ForAll @IntRange(min = 1, max = 40) int density) {
        SplittableRandom random = new SplittableRandom(seed);
        NetworkBuilder builder =
                new NetworkBuilder().directed(true).ensureVertices(vertices).addEdge(0, 1);
        for (int i = 0; i < vertices * density * density / 40; i++) {
            builder.addEdge(random.nextInt(vertices), (int) (vertices * Math.pow(random.nextDouble(), 2)));
        }
        assertDefinitions(Measurements.of(builder.build()));
    }

    @Test
    void aLargeNetworkMeetsThemOnSeveralThreads() {
        Network network = Growth.of(new DirectedScaleFree(0.3, 0.1, 3, 3, 0.2)).grow(50_000);
        assertDefinitions(Measurements.of(network, Runner.local(3)).measureAll());
    }

    private static void assertDefinitions(Measurements measured) {
        Network network = measured.network();
        long returned = 0;
        long transitive = 0;
        long closed = 0;
        for (int u = 0; u < network.vertices(); u++) {
            for (int v : network.outNeighbours(u)) {
                returned += network.hasArc(v, u) ? 1 : 0;
                for (int w : network.outNeighbours(v)) {
                    transitive += network.hasArc(u, w) ? 1 : 0;
                    closed += network.hasArc(w, u) ? 1 : 0;
                }
            }
        }
        DirectedMeasurements directed = measured.directed();

        assertThat(directed.reciprocity()).isEqualTo((double) returned / (double) network.arcs());
        assertThat(List.of(directed.transitiveTriples(), directed.threeCycles()))
                .containsExactly(transitive, closed / 3);
        assertThat(directed.largestStrongComponent())
                .isEqualTo(new KosarajuStrongConnectivityInspector<>(network.asDirectedGraph())
                        .stronglyConnectedSets().stream()
                                .mapToInt(Set::size)
                                .max()
                                .orElseThrow());
        assertThat(measured.degreeCounts(DegreeKind.IN))
                .isEqualTo(Histogram.of(IntStream.range(0, network.vertices())
                        .mapToLong(v -> network.inNeighbours(v).length)
                        .toArray()));
        assertThat(directed.maxOutDegree())
                .isEqualTo(IntStream.range(0, network.vertices())
                        .map(v -> network.outNeighbours(v).length)
                        .max()
                        .orElseThrow());
    }

    @Test
    void aLongCycleNeedsNoRecursion() {
        int[] ends = new int[2_000_000];
        Arrays.setAll(ends, at -> (at + 1) / 2 % 1_000_000);
        Network cycle = new NetworkBuilder().directed(true).addEdges(ends).build();

        assertThat(Measurements.of(cycle).directed().largestStrongComponent()).isEqualTo(1_000_000);
    }

    @Test
    void onlyDirectedNetworksHaveTheseMeasures() {
        assertThat(Measures.builtIn()
                        .withDirection(true)
                        .named("three_cycles")
                        .of(Measurements.of(Network.complete(3).toDirected())))
                .isEqualTo(2);
        assertThatThrownBy(() -> Measures.builtIn().withDirection(false).named("arcs"))
                .hasMessageContaining("needs a directed network");
    }
}
