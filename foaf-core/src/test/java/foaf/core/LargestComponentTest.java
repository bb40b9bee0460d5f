package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.junit.jupiter.api.Test;

class LargestComponentTest {
    private static Network edges(int... ends) {
        NetworkBuilder builder = new NetworkBuilder();
        for (int i = 0; i < ends.length; i += 2) {
            builder.addEdge(ends[i], ends[i + 1]);
        }
        return builder.build();
    }

    private static List<String> names(Network network) {
        return IntStream.range(0, network.vertices()).mapToObj(network::name).toList();
    }

    @Property(tries = 200, seed = "1")
    void itIsTheComponentThatJGraphTFinds(
            @ForAll @IntRange(min = 1, max = 60) int vertices,
            @ForAll @IntRange(max = 200) int lines,
            @ForAll long seed) {
        Network network =
                edges(new Random(seed).ints(2L * lines + 2, 0, vertices).toArray());
        Graph<Integer, Edge> graph = network.asGraph();
        Set<Integer> members = new TreeSet<>(Collections.max(
                new ConnectivityInspector<>(graph).connectedSets(),
                Comparator.<Set<Integer>>comparingInt(Set::size)
                        .thenComparingInt(
                                set -> new AsSubgraph<>(graph, set).edgeSet().size())
                        .thenComparingInt(set -> -Collections.min(set))));

        Network largest = network.largestComponent();

        assertThat(names(largest))
                .isEqualTo(members.stream().map(String::valueOf).toList());
        assertThat(largest).isEqualTo(Network.copyOf(new AsSubgraph<>(graph, members)));
    }

    @Test
    void aTieGoesToTheEarliestVertex() {
        Network pathAndTwoTriangles = edges(0, 1, 1, 2, 4, 6, 6, 8, 8, 4, 3, 5, 5, 7, 7, 3);
        assertThat(names(pathAndTwoTriangles.largestComponent())).containsExactly("0", "1", "2");
        assertThat(names(pathAndTwoTriangles.withNames(v -> "v" + v).largestComponent()))
                .containsExactly("v0", "v1", "v2");
    }

    @Test
    void aConnectedOrEmptyNetworkIsReturnedAsItIs() {
        for (Network network : List.of(Network.complete(0), Network.complete(1), edges(0, 2, 2, 1))) {
            assertThat(network.largestComponent()).isSameAs(network);
        }
    }
}
