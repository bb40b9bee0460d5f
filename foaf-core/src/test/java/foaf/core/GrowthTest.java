package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.rules.Friend;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class GrowthTest {
    private final Growth growth = Growth.of(new Friend(1, 2));

    @Test
    void theLeastSizeIsTheStartingGraph() {
        assertThat(growth.grow(4)).isEqualTo(Network.complete(4));
        assertThatThrownBy(() -> growth.grow(3)).hasMessageContaining("n must be at least 4");
    }

    @Test
    void seedsAndRunsGiveDifferentNetworks() {
        assertThat(List.of(
                        growth.grow(50),
                        growth.seed(2).grow(50),
                        growth.run(1).grow(50),
                        growth.seed(0).run(1).grow(50)))
                .doesNotHaveDuplicates();
    }

    @Test
    void anObserverSeesTheNetworkBeforeEachStepWithTheTargetFirst() {
        List<Integer> sizes = new ArrayList<>();
        growth.grow(200, (before, links) -> {
            sizes.add(before.vertices());
            assertThat(before.edges()).isEqualTo(3L * before.vertices() - 6);
            assertThat(before.friends(links[0])).contains(links[1], links[2]);
        });
        assertThat(sizes).isEqualTo(IntStream.range(4, 200).boxed().toList());
    }

    @Test
    void anyJGraphTGraphCanBeTheStart() {
        Network grown = growth.from(NamedGraphGenerator.petersenGraph()).grow(100);
        assertThat(grown.edges()).isEqualTo(15 + 3 * 90);
    }

    @Test
    void newcomersNeverTakeTheNameOfAStartingVertex() {
        List<String> names = List.of("1", "4", "new5");
        Network grown = growth.from(Network.complete(3).withNames(names::get)).grow(8);
        assertThat(IntStream.range(0, 8).mapToObj(grown::name))
                .doesNotHaveDuplicates()
                .startsWith("1", "4", "new5");
    }

    @Test
    void newcomersGoByTheirNumbersUnlessAStartingVertexHasOneOfThem() {
        assertThat(nameOfFirstNewcomer("a", "2", "c")).isEqualTo("3");
        assertThat(nameOfFirstNewcomer("a", "3", "c")).isEqualTo("new3");
        assertThat(nameOfFirstNewcomer("a", "3", "new3")).isEqualTo("new_3");
        assertThat(growth.grow(5).hasNames()).isFalse();
    }

    private String nameOfFirstNewcomer(String... names) {
        return growth.from(Network.complete(3).withNames(List.of(names)::get))
                .grow(4)
                .name(3);
    }

    @Test
    void aRuleIsAJGraphTGenerator() {
        Graph<String, DefaultEdge> graph =
                new SimpleGraph<>(SupplierUtil.createStringSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
        Growth.of(new Friend(1, Count.ALL)).<String, DefaultEdge>asGenerator(10).generateGraph(graph);
        assertThat(graph.vertexSet()).hasSize(10);
        assertThat(graph.edgeSet()).hasSize(45);
        assertThat(GraphMetrics.getNumberOfTriangles(graph)).isEqualTo(120);
    }

    @Test
    void aRuleMadeWithNewIsValidatedToo() {
        assertThatThrownBy(() -> Growth.of(new Friend(1.5, 2))).hasMessage("q must be a number from 0 to 1, not '1.5'");
        assertThatThrownBy(() -> Growth.of(new Friend(Double.NaN, 2))).hasMessageContaining("q must be");
    }

    @Test
    void growthStopsAtAnEdgeLimit() {
        assertThat(Growth.of(new Friend(1, Count.ALL)).growWithin(1_000_000, 1000))
                .isEmpty();
        assertThat(growth.growWithin(100, 293)).isEmpty();
        assertThat(growth.growWithin(100, 294)).contains(growth.grow(100));
    }

    @Test
    void aHopelessRequestIsRefusedWithItsSize() {
        assertThatThrownBy(() -> Growth.of(new Friend(0.9, Count.ALL)).grow(10_000_000))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("reached", "would need about", "GB");
        assertThatThrownBy(() -> growth.grow(Network.MAX_VERTICES))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("GB");
    }

    /** Promises its links, and fails the test if it gets to make any. */
    private record Dense() implements AttachmentRule {
        @Override
        public int leastLinks() {
            return 1_000_000;
        }

        @Override
        public void attach(Step step) {
            throw new IllegalStateException("a step was taken");
        }
    }

    @Test
    void edgesThatAreSureNotToFitAreRefusedBeforeTheFirstStep() {
        Growth dense = Growth.of(new Dense());
        assertThatThrownBy(() -> dense.from(Network.complete(3)).seed(2).grow(1_000_003))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("at least 1,000,000,000,003 edges", "8,000.0 GB");
        assertThat(dense.growWithin(1_000_003, 1000)).isEmpty();
        // The promise does not hold for another start.
        assertThatThrownBy(() -> dense.from(Network.complete(2)).grow(1_000_003))
                .hasMessageContaining("a step was taken");
    }
}
