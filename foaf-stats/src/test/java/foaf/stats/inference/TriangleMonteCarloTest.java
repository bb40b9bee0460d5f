package foaf.stats.inference;

import static foaf.stats.inference.RateAssertions.assertRate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import foaf.stats.ExampleNetworks;
import foaf.stats.Measurements;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleMonteCarloTest {
    private static final Runner ONE_THREAD = Runner.local(1);

    private static TriangleMonteCarlo test(Network network, int nq) {
        return TriangleMonteCarlo.of(Measurements.of(network), nq);
    }

    private static Network grown(double q, int nq, int n, long seed) {
        return Growth.of(new Friend(q, nq)).seed(seed).grow(n);
    }

    /** The data and the test share their seed, as a user's may. */
    private static boolean rejects(double q, int nq, int n, int seed) {
        return test(grown(q, nq, n, seed), nq).against(q, 39, seed, ONE_THREAD).pValue() <= 0.05;
    }

    @Test
    void aTrueModelIsRejectedAtTheLevel() {
        // With a standard deviation of over 10, ties lower the rate by less than 0.005.
        assertRate(0.05, 1000, seed -> rejects(0.5, 4, 40, seed));
    }

    @Test
    void tiesOnlyLowerTheRate() {
        // Each of the two steps adds 2 or 3 triangles, so nearly every count ties with another.
        assertThat(IntStream.range(0, 200).filter(seed -> rejects(1, 2, 6, seed)))
                .isEmpty();
    }

    @Test
    void thePValueNearsTwiceTheNearerTailOfTheExactLaw() {
        Network network = grown(1, 2, 7, 1);
        double count = (double) Measurements.of(network).triangles();
        double tail = ExactLaw.of(new Friend(0.8, 2), 7)
                .distributionOf(each -> (double) Measurements.of(each).triangles() >= count ? 1 : 0)
                .mean();
        assertThat(tail).isBetween(0.05, 0.45);
        int runs = 20_000;
        assertThat(test(network, 2).against(0.8, runs, 1, Runner.local()).pValue())
                .isCloseTo(2 * tail, within(8 * Math.sqrt(tail * (1 - tail) / runs)));
    }

    @Test
    void aWrongQIsRejectedOnEitherSideOnAnyNumberOfThreads() {
        TriangleMonteCarlo test = test(grown(0.5, 3, 2000, 1), 3);
        assertThat(test.q()).isCloseTo(0.5, within(0.03));
        for (double q : new double[] {0.4, 0.6}) {
            assertThat(test.against(q, 99, 5, Runner.local(3)))
                    .isEqualTo(test.against(q, 99, 5, ONE_THREAD))
                    .returns(0.02, TriangleMonteCarlo.Ranked::pValue);
        }
        assertThat(test.against(1, 39, 5, ONE_THREAD).pValue()).isZero();
        assertThat(test.against(0, 39, 5, ONE_THREAD).pValue()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2, 7", "0.5, 3, 7", "1, 3, 8", "0, 2, 7", "1, 2, 4"})
    void noNetworkOfTheModelMeetsAnObstacle(double q, int nq, int n) {
        ExactLaw.of(new Friend(q, nq), n)
                .forEach((network, chance) ->
                        assertThat(test(network, nq).obstacles(q)).isEmpty());
    }

    @Test
    void eachObstacleIsNamed() {
        assertThat(test(Network.complete(3), 2).obstacles())
                .singleElement()
                .asString()
                .contains("fewer vertices");
        assertThat(test(Network.complete(3), 2).against(0.5, 39, 1, ONE_THREAD).pValue())
                .isZero();
        assertThat(test(Network.complete(5), 2).obstacles())
                .containsExactly(
                        "it has 10 edges, and the model makes from 7 to 9",
                        "its degeneracy is 4, and the model's is always nq + 1 = 3");
        Network preferential =
                Growth.of(Rules.builtIn().parse("barabasi-albert:m=3")).grow(500);
        assertThat(test(preferential, 2).obstacles()).anyMatch(reason -> reason.contains("triangle count"));
        Network apart = ExampleNetworks.edges(0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 4, 5, 5, 6, 4, 6);
        assertThat(test(apart, 2).obstacles()).contains("it has 2 components, and the model makes one");
    }

    @Test
    void badValuesAreRefused() {
        Network network = Network.complete(4);
        assertThatThrownBy(() -> test(network, Count.ALL)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> test(network, 0)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> test(network, 2).against(0.5, 38, 1, ONE_THREAD))
                .hasMessageContaining("39");
        assertThatThrownBy(() -> test(network, 2).against(1.5, 39, 1, ONE_THREAD))
                .hasMessageContaining("1.5");
    }
}
