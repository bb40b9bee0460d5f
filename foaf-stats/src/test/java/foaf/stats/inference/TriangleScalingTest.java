package foaf.stats.inference;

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
import foaf.stats.ExampleNetworks;
import foaf.stats.Measurements;
import foaf.stats.inference.TriangleScaling.Extrapolated;
import foaf.stats.inference.TriangleScaling.WithError;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleScalingTest {
    private static double triangles(Network network) {
        return (double) Measurements.of(network).triangles();
    }

    private static double gain(Network network, Friend rule) {
        return TriangleSample.expectedGain(Measurements.of(network).degrees(), rule);
    }

    private static void assertNear(WithError estimate, double truth) {
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.se()));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1, 6", "1, 2, 7", "0.6, 2, 6", "0.6, 3, 6", "1, 4, 8"})
    void theIdentityGivesEachStepOfTheExactLaw(double q, int nq, int n) {
        Friend rule = new Friend(q, nq);
        ExactLaw before = ExactLaw.of(rule, n);
        double added = ExactLaw.of(rule, n + 1)
                        .distributionOf(TriangleScalingTest::triangles)
                        .mean()
                - before.distributionOf(TriangleScalingTest::triangles).mean();
        assertThat(before.distributionOf(network -> gain(network, rule)).mean()).isCloseTo(added, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "0.7, 3", "0.4, 5"})
    void theIdentityHoldsForAnyNetworkWhateverItsDegrees(double q, int nq) {
        Friend rule = new Friend(q, nq);
        for (int edges = 0; edges <= 60; edges += 6) {
            Network network = ExampleNetworks.random(12, edges, edges);
            double after = ExactLaw.of(Growth.of(rule).from(network), 13)
                    .distributionOf(TriangleScalingTest::triangles)
                    .mean();
            assertThat(gain(network, rule)).isCloseTo(after - triangles(network), within(1e-11));
        }
    }

    // A separate program gave 2.65896 ± 0.00008 at n = 10^7, and a standard deviation of 0.62 to 0.65 times √n.
    @Test
    void twoFriendsGiveTheKnownLimitByBothRoutes() {
        TriangleScaling scaling = TriangleScaling.of(new Friend(1, 2), 10_000, 30, 1, Runner.local());
        for (Extrapolated limit : List.of(scaling.limit(), scaling.limitFromCounts())) {
            assertThat(limit.value()).isCloseTo(2.65896, within(4 * limit.se() + limit.bias()));
            assertThat(4 * limit.se() + limit.bias()).isLessThan(0.01);
        }
        assertThat(scaling.clustering().value()).isCloseTo(scaling.limit().value() - 2, within(1e-12));
        assertNear(scaling.variance(), 0.635 * 0.635);
    }

    @Test
    void oneFriendGivesTheMomentsOfTheBinomialLaw() {
        double q = 0.1;
        TriangleScaling scaling = TriangleScaling.of(new Friend(q, 1), 10_000, 60, 1, Runner.local());
        assertThat(scaling.samples()).map(TriangleSample::runs).containsExactly(3840, 480, 60);
        assertThat(scaling.limit().value()).isCloseTo(q, within(1e-12));
        TriangleSample small = scaling.samples().get(0);
        assertNear(small.perVertex(), (1 + 97 * q) / 100);
        assertNear(small.variance(), 0.97 * q * (1 - q));
        assertNear(small.skewness(), (1 - 2 * q) / Math.sqrt(97 * q * (1 - q)));
        assertThat(small.normalPValue()).isLessThan(1e-3);
        assertNear(scaling.varianceExponent(), 1.01);
    }

    @Test
    void theBoundOnTheBiasReachesTheLimitWhereTheBiasFallsFastest() {
        // Every network has n - 2 triangles.
        Extrapolated limit = TriangleScaling.of(new Friend(1, 1), 1000, 4, 1, Runner.local(1))
                .limitFromCounts();
        assertThat(limit.value() - limit.bias()).isCloseTo(1, within(1e-12));
        assertThat(limit.value() + limit.bias()).isCloseTo(0.998 + 0.018 / (Math.sqrt(10) - 1), within(1e-12));
    }

    @Test
    void eachNetworkIsARunOfTheSeedOnAnyNumberOfThreads() {
        Friend rule = new Friend(0.5, 2);
        TriangleScaling scaling = TriangleScaling.of(rule, 4000, 4, 7, Runner.local(3));
        assertThat(scaling.limit())
                .isEqualTo(TriangleScaling.of(rule, 4000, 4, 7, Runner.local(1)).limit());
        TriangleSample small = scaling.samples().get(0);
        assertThat(small.firstRun()).isEqualTo(scaling.samples().get(1).firstRun() + 4);
        assertThat(small.counts()[5])
                .isEqualTo(triangles(
                        Growth.of(rule).seed(7).run(small.firstRun() + 5).grow(400)));
    }

    // From SciPy's skew, kurtosis and normaltest.
    @Test
    void theShapeOfASampleIsThatOfAPeer() {
        SampleShape flat = SampleShape.of(
                IntStream.range(0, 40).mapToDouble(i -> i * i % 23).toArray());
        assertThat(flat.skewness()).isCloseTo(0.33899405591094756, within(1e-12));
        assertThat(flat.kurtosis()).isCloseTo(-1.1217885141380155, within(1e-12));
        assertThat(flat.normalPValue()).isCloseTo(0.028057556807369374, within(1e-12));
        assertThat(SampleShape.of(IntStream.range(0, 25)
                                .mapToDouble(i -> -i * i * i)
                                .toArray())
                        .normalPValue())
                .isCloseTo(0.055571881598132374, within(1e-12));
        assertThat(SampleShape.of(1, 2, 4).normalPValue()).isNaN();
    }

    @Test
    void requestsOutsideTheMethodAreRefused() {
        for (Friend rule : List.of(
                new Friend(1, Count.ALL), new Friend(0, 2), new Friend(1, 2, 0.5, false), new Friend(1, 2, 1, true))) {
            assertThatThrownBy(() -> TriangleScaling.requireValid(rule, 10_000, 4))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("needs a fixed nq");
        }
        assertThatThrownBy(() -> TriangleScaling.requireValid(new Friend(1, 4), 15_999, 4))
                .hasMessageContaining("16000");
        assertThatThrownBy(() -> TriangleScaling.requireValid(new Friend(1, 4), 16_000, 3))
                .hasMessageContaining("runs");
    }
}
