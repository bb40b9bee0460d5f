package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.stats.ExampleNetworks;
import foaf.stats.Measurements;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleTestTest {
    private static TriangleTest test(Network network) {
        return TriangleTest.of(Measurements.of(network));
    }

    @Test
    void possibleMeansThatSomeOrderOfArrivalGrowsIt() {
        for (int edges = 0; edges < 1 << 15; edges++) {
            NetworkBuilder builder = new NetworkBuilder().ensureVertices(6);
            for (int younger = 1, bit = 0; younger < 6; younger++) {
                for (int older = 0; older < younger; older++, bit++) {
                    if ((edges >> bit & 1) == 1) {
                        builder.addEdge(older, younger);
                    }
                }
            }
            Network network = builder.build();
            assertThat(test(network).isPossible()).isEqualTo(unwinds(network, new int[] {0, 1, 2, 3, 4, 5}));
        }
    }

    /** Whether newcomers can be taken away from these vertices, one by one, until a triangle is left. */
    private static boolean unwinds(Network network, int[] left) {
        for (int newcomer : left) {
            int[] links = Arrays.stream(left)
                    .filter(vertex -> network.areFriends(vertex, newcomer))
                    .toArray();
            boolean closes = links.length == 2 && network.areFriends(links[0], links[1]);
            if (left.length == 3) {
                return closes;
            }
            if ((links.length == 1 || closes)
                    && unwinds(
                            network,
                            Arrays.stream(left).filter(v -> v != newcomer).toArray())) {
                return true;
            }
        }
        return false;
    }

    @Test
    void theRightCountsInTwoPiecesAreImpossible() {
        TriangleTest test = test(ExampleNetworks.edges(0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 6, 6, 3));
        assertThat(test.obstacles()).singleElement().asString().contains("2 components");
        assertThat(test.pValue(0.1)).isZero();
    }

    @Test
    void tooManyTrianglesLeaveNoEstimate() {
        TriangleTest test = test(Network.complete(4));
        assertThat(test.q().value()).isNaN();
        assertThat(test.obstacles()).anyMatch(reason -> reason.contains("at most vertices - 2 = 2"));
    }

    @Test
    void theEndsOfTheRangeAreCertain() {
        TriangleTest none = test(ExampleNetworks.growth("friend:q=0,nq=1").grow(13));
        TriangleTest all = test(ExampleNetworks.growth("friend:q=1,nq=1").grow(13));
        assertThat(new double[] {none.pValue(0), none.pValue(1), all.pValue(0), all.pValue(1)})
                .containsExactly(1, 0, 0, 1);
        assertThat(none.z(0)).isNaN();
        assertThat(none.q().high()).isCloseTo(1 - Math.pow(0.025, 0.1), within(1e-12));
        assertThat(all.z(0.5)).isCloseTo((11 - 6.5) / Math.sqrt(13 * 0.25), within(1e-12));
        assertThatThrownBy(() -> all.pValue(Double.NaN)).isInstanceOf(BadInputException.class);
    }

    @Test
    void theStartingTriangleSaysNothingOfQ() {
        TriangleTest test = test(Network.complete(3));
        assertThat(test.isPossible()).isTrue();
        assertThat(test.q().value()).isNaN();
        assertThat(test.pValue(0.3)).isOne();
    }

    @Test
    void theTestAndTheIntervalKeepTheirLevels() {
        Growth growth = ExampleNetworks.growth("friend:q=0.4,nq=1");
        TriangleTest[] tests = IntStream.range(0, 1000)
                .mapToObj(run -> test(growth.run(run).grow(500)))
                .toArray(TriangleTest[]::new);
        RateAssertions.assertRate(0.05, tests.length, run -> tests[run].pValue(0.4) <= 0.05);
        RateAssertions.assertRate(0.95, tests.length, run -> tests[run].q().covers(0.4));
    }

    private static long[] triangles(String model, int vertices) {
        Growth growth = ExampleNetworks.growth(model);
        return LongStream.range(0, 1000)
                .map(run -> Measurements.of(growth.run(run).grow(vertices)).triangles())
                .toArray();
    }

    @Test
    void anEnsembleMeetsTheLimitTheoremsAtItsOwnQOnly() {
        long[] counts = triangles("friend:q=0.3,nq=1", 500);
        TriangleLimits right = TriangleLimits.of(0.3, 500, counts);
        assertThat(right.meanPValue()).isGreaterThan(0.001);
        assertThat(right.normalPValue()).isGreaterThan(0.001);
        assertThat(right.spread()).isCloseTo(1, within(4 / Math.sqrt(2 * 1000)));
        double se = Math.sqrt(497 * 0.21 / 1000) / 500;
        assertThat(right.perVertex().value()).isCloseTo((0.3 * 497 + 1) / 500, within(4 * se));
        assertThat(right.perVertex().high() - right.perVertex().low()).isBetween(3.5 * se, 4.3 * se);
        assertThat(TriangleLimits.of(0.31, 500, counts).meanPValue()).isLessThan(1e-9);
    }

    @Test
    void theRightMeanWithTheWrongShapeFailsOnlyNormality() {
        long[] twoPoints =
                LongStream.range(0, 200).map(run -> 191 + 20 * (run % 2)).toArray();
        TriangleLimits limits = TriangleLimits.of(0.5, 403, twoPoints);
        assertThat(limits.meanPValue()).isOne();
        assertThat(limits.normalPValue()).isLessThan(1e-9);
    }

    // From SciPy: t.interval, norm and kstwo. The second sample mirrors the first about the model's mean of 31.
    @Test
    void theLimitChecksAgreeWithSciPy() {
        TriangleLimits above = TriangleLimits.of(0.3, 103, 38, 27, 44, 31, 36);
        TriangleLimits below = TriangleLimits.of(0.3, 103, 24, 35, 18, 31, 26);
        Estimate mean = above.perVertex();
        assertThat(new double[] {mean.value(), mean.low(), mean.high()})
                .containsExactly(new double[] {0.34174757, 0.26297395, 0.42052119}, within(1e-7));
        for (TriangleLimits limits : new TriangleLimits[] {above, below}) {
            assertThat(new double[] {
                        limits.meanPValue(), limits.spread(), limits.normalDistance(), limits.normalPValue()
                    })
                    .containsExactly(new double[] {0.04042398, 1.42594998, 0.43694527, 0.22077139}, within(1e-7));
        }
    }

    @Test
    void theExpectedCountIncludesTheStartingTriangle() {
        TriangleTest test = test(ExampleNetworks.growth("friend:q=1,nq=1").grow(13));
        assertThat(test.triangles()).isEqualTo(11);
        assertThat(test.expectedTriangles(0.25)).isEqualTo(3.5);
        assertThat(test(Network.complete(3)).expectedTriangles(0.25)).isOne();
        assertThat(test(Network.complete(2)).expectedTriangles(0.25)).isNaN();
        assertThatThrownBy(() -> test.expectedTriangles(1.5)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> test.z(-0.5)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource({"0, 10, 2, q must", "1, 10, 2, q must", "0.5, 3, 2, 4 vertices", "0.5, 10, 1, 2 networks"})
    void theLimitChecksNeedACountThatVaries(double q, int vertices, int runs, String words) {
        assertThatThrownBy(() -> TriangleLimits.of(q, vertices, new long[runs]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
