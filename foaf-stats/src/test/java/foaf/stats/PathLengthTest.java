package foaf.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathLengthTest {
    private static final Runner ONE = Runner.local(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 60, 100, 600})
    void theExactMeanAgreesWithJGraphT(int edges) {
        Network network = ExampleNetworks.random(150, edges, 1);
        double expected = IntStream.range(0, 150)
                .mapToObj(new BFSShortestPath<>(network.asGraph())::getPaths)
                .flatMapToDouble(paths -> IntStream.range(0, 150).mapToDouble(paths::getWeight))
                .filter(length -> length > 0 && Double.isFinite(length))
                .average()
                .orElseThrow();
        assertThat(PathLength.of(network, 1, Runner.local(2))).isEqualTo(new PathLength(expected, 0, 150, true));
    }

    @Test
    void aLongPathIsSampledWithinItsError() {
        int vertices = PathLength.EXACT_VERTICES + 1;
        NetworkBuilder path = new NetworkBuilder();
        IntStream.range(1, vertices).forEach(vertex -> path.addEdge(vertex - 1, vertex));
        PathLength sampled = PathLength.of(path.build(), 1, ONE);
        assertThat(sampled.exact()).isFalse();
        assertThat(sampled.mean()).isCloseTo((vertices + 1) / 3.0, within(4 * sampled.standardError()));
    }

    @Test
    void samplingHasNoBiasAndAnHonestErrorAmongManyComponents() {
        Network network = ExampleNetworks.random(400, 210, 2);
        Accumulator means = new Accumulator();
        Accumulator errors = new Accumulator();
        for (int seed = 0; seed < 400; seed++) {
            PathLength sampled = PathLength.from(network, 70, seed, ONE);
            means.add(sampled.mean());
            errors.add(sampled.standardError());
        }
        assertThat(means.mean()).isCloseTo(PathLength.of(network, 0, ONE).mean(), within(4 * means.se()));
        assertThat(errors.mean() / means.sd()).isCloseTo(1, within(4 / Math.sqrt(2 * 400)));
        assertThat(PathLength.from(network, 200, 3, Runner.local(3))).isEqualTo(PathLength.from(network, 200, 3, ONE));
    }

    @Test
    void withNoEdgeThereIsNoPath() {
        assertThat(PathLength.of(new NetworkBuilder().ensureVertices(2).build(), 1, ONE)
                        .mean())
                .isNaN();
    }

    /** On a path of three vertices the centre has the mean distance 1 and each end 3/2. The rest are isolated. */
    @Test
    void sourcesAreDrawnByWhatTheyReachUntilThereIsOneForEachVertex() {
        Network network = new NetworkBuilder()
                .ensureVertices(1000)
                .addEdge(0, 1)
                .addEdge(0, 2)
                .build();
        assertThat(PathLength.from(network, 999, 1, ONE).mean())
                .isCloseTo(4.0 / 3, within(4 * Math.sqrt(1.0 / 18 / 999)));
        assertThat(PathLength.from(network, 1000, 1, ONE)).isEqualTo(new PathLength(4.0 / 3, 0, 1000, true));
        assertThat(PathLength.from(network, 2, 1, ONE).sources()).isEqualTo(2);
    }
}
