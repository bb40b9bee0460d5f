package foaf.stats.fit;

import static foaf.stats.fit.GaussianModel.FIRST;
import static foaf.stats.fit.GaussianModel.HELD_OUT;
import static foaf.stats.fit.GaussianModel.OBSERVED;
import static foaf.stats.fit.GaussianModel.SECOND;
import static foaf.stats.fit.ModelFitTest.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under a {@link GaussianModel} the statistic is χ², with 11 degrees of freedom less one for each real parameter. */
class ParametricBootstrapTest {
    private static void assertPValue(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 999)));
    }

    private static ParametricBootstrap bootstrapAt(double q, GaussianModel model, double affordableRuns) {
        Simulator simulator = model.simulator("friend:nq=1");
        ParameterPoint point = new ParameterPoint(List.of(), List.of(q));
        return new ParametricBootstrap(
                OBSERVED,
                new GaussNewtonSearch(simulator, OBSERVED, MahalanobisMetric.diagonal(), 1, point),
                new ParameterSearch.SearchResult(new IntegerProfile(List.of(), simulator, 1, 0), false, affordableRuns),
                simulator);
    }

    /** The tabled points of χ² with 9 degrees of freedom. With 11, the p-values would be 0.88, 0.68, 0.20 and 0.11. */
    @ParameterizedTest
    @CsvSource({"5.899, 0.75", "8.343, 0.5", "14.684, 0.1", "16.919, 0.05"})
    void eachReplicateIsFittedAgain(double chiSquared, double pValue) {
        FittedModel model = GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 200 * (rule.q() + rule.p() - 1);
                    mean[SECOND] = 200 * (rule.p() - 0.7);
                    mean[HELD_OUT] = Math.sqrt(chiSquared);
                })
                .withNormalReplicates()
                .fit("friend:nq=1,p=?");

        assertThat(model.replicates()).isEqualTo(999);
        assertPValue(model.pValue(), pValue);
    }

    /** The search stopped 4 standard errors short, which must not count. 9.342 is the median for 10 degrees. */
    @Test
    void theDataAreFittedAgainToo() {
        GaussianModel model = GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 200 * (rule.q() - 0.5);
                    mean[HELD_OUT] = Math.sqrt(9.342);
                })
                .withNormalReplicates();

        assertPValue(bootstrapAt(0.52, model, 4000).pValue(), 0.5);
    }

    /** The p-value falls in steps of 0.001 as the data move out, so bisection reaches each. It is 0.05 near 4.44. */
    @ParameterizedTest
    @CsvSource({"0.05, true", "0.051, false"})
    void aModelIsRejectedFromAPValueOfExactlyFivePercent(double pValue, boolean rejected) {
        double deviations = 4.5;
        FittedModel model = withDataAt(deviations);
        for (double step = 0.25; model.pValue() != pValue && step > 1e-6; step /= 2) {
            deviations += model.pValue() > pValue ? step : -step;
            model = withDataAt(deviations);
        }

        assertThat(model.pValue()).isEqualTo(pValue);
        assertThat(model.isRejected()).isEqualTo(rejected);
    }

    private static FittedModel withDataAt(double deviations) {
        return GaussianModel.of((rule, mean) -> mean[HELD_OUT] = deviations)
                .withNormalReplicates()
                .fit("friend:q=0.5,nq=1");
    }

    @ParameterizedTest
    @CsvSource({"3400, 999", "3300, 499", "1700, 499", "1600, 199", "700, 199", "600, 99", "1, 99"})
    void theReplicatesTakeUpToThreeTenthsOfTheBudget(double affordableRuns, int replicates) {
        assertThat(bootstrapAt(0.5, GaussianModel.of((rule, mean) -> {}), affordableRuns)
                        .replicates())
                .isEqualTo(replicates);
    }

    /** The fitted features put nq = 6 first and 7 second, and no other value within the tolerance. */
    private static FittedModel withHeldOutMeans(double atSeven, double elsewhere) {
        return GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 2 * (rule.nq() - 6.4);
                    mean[HELD_OUT] = rule.nq() == 7 ? atSeven : elsewhere;
                })
                .fit("friend:q=0.5");
    }

    @Test
    void aRejectedIntegerGivesWayToTheNextAndLeavesTheInterval() {
        FittedModel model = withHeldOutMeans(0, 6);

        assertThat(model.isRejected()).isFalse();
        assertThat(estimate(model, "nq")).isEqualTo(new ParameterEstimate(7, 7, 7, false, true));
    }

    @Test
    void ifAllIntegersAreRejectedTheLowestScoreIsReported() {
        FittedModel model = withHeldOutMeans(5, 6);

        assertThat(model.isRejected()).isTrue();
        assertThat(estimate(model, "nq")).isEqualTo(new ParameterEstimate(7, 6, 7, false, false));
    }

    /** No feature varies between runs, but one depends on q. */
    @Test
    void aFeatureIsFixedOnlyIfNoNearbyParameterMovesIt() {
        GaussianModel model = GaussianModel.of((rule, mean) -> mean[FIRST] = 200 * (rule.q() - 0.99))
                .withVariance(rule -> 0);
        ParametricBootstrap bootstrap = bootstrapAt(1, model, 1);

        assertThat(Feature.ALL)
                .filteredOn(feature -> !bootstrap.isFixed(feature))
                .containsExactly(Feature.MEAN_LOG_DEGREE);
    }

    /** The difference step is 1/16, so 1/16 of the way is left over, which is 12.5 standard errors. */
    @Test
    void theLinearizationIsTrustedForTwoDifferenceStepsOnly() {
        GaussianModel model = GaussianModel.of((rule, mean) -> mean[FIRST] = 200 * (rule.q() - 0.5));

        assertThat(bootstrapAt(0.5 + 2.0 / 16, model, 1).pValue()).isOne();
        assertThat(bootstrapAt(0.5 + 3.0 / 16, model, 1).pValue()).isEqualTo(0.01);
    }
}
