package foaf.stats.fit;

import static foaf.stats.fit.GaussianModel.FIRST;
import static foaf.stats.fit.GaussianModel.HELD_OUT;
import static foaf.stats.fit.GaussianModel.SECOND;
import static foaf.stats.fit.ModelFitTest.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Growth;
import foaf.core.RuleType;
import foaf.core.rules.ModelText;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under a {@link GaussianModel} the statistic is χ² with 11 degrees of freedom. */
class FamilyPValueTest {
    /** The error has two parts: the count of replicates, and the mean and variance that scale the data's distance. */
    private static void assertPValue(double actual, double chiSquared, double expected) {
        double ofDistance = new ChiSquaredDistribution(11).density(chiSquared)
                * Math.sqrt(2 * chiSquared * chiSquared + 4 * chiSquared);
        double error = Math.hypot(Math.sqrt(expected * (1 - expected)), ofDistance) / Math.sqrt(999);
        assertThat(actual).isCloseTo(expected, within(4 * error));
    }

    /** The tabled points of χ². The best values remove the residuals in the fitted statistics, and leave the rest. */
    @ParameterizedTest
    @CsvSource({"7.584, 0.75", "10.341, 0.5", "17.275, 0.1", "19.675, 0.05"})
    void thePValueIsThatOfTheBestValues(double chiSquared, double pValue) {
        FittedModel model = GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 200 * (rule.q() + rule.p() - 1);
                    mean[SECOND] = 200 * (rule.p() - 0.7);
                    mean[HELD_OUT] = Math.sqrt(chiSquared);
                })
                .withNormalReplicates()
                .fit("friend:nq=1,p=?");

        assertThat(model.replicates()).isEqualTo(999);
        assertPValue(model.pValue(), chiSquared, pValue);
    }

    /** The fitted statistics prefer q = 0.3 a little. There the held-out one is 12 standard deviations off. */
    @Test
    void aFamilyPassesIfValuesFarFromTheEstimateDo() {
        GaussianModel gaussian = GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 3 * (rule.q() - 0.3);
                    mean[HELD_OUT] = 24 * (rule.q() - 0.8);
                })
                .withNormalReplicates();

        FittedModel model = gaussian.fit("friend:nq=1");

        assertThat(gaussian.fit("friend:q=0.3,nq=1").isRejected()).isTrue();
        assertThat(model.isRejected()).isFalse();
        assertThat(model.caveats()).containsExactly(FittedModel.Caveat.HELD_OUT_USED);
        assertThat(estimate(model, "q").value()).isCloseTo(0.8, within(2.0 / 24));
        assertThat(gaussian.fit(RuleType.describe(model.rule())).pValue()).isEqualTo(model.pValue());
    }

    /** On this network the fitted statistics are nearly flat in h, and the true value passes the test. */
    @Test
    void aTrueRuleWhoseFittedStatisticsAreFlatIsNotRejected() {
        ModelFit fit =
                ModelFit.of(Growth.of(new HardRules.FixedGroups(0.8)).seed(18).grow(150));
        ModelText free = new ModelText(RuleType.of(HardRules.FixedGroups.class), Map.of());

        FittedModel model = fit.rank(List.of(free)).models().get(0);

        assertThat(model.isRejected()).isFalse();
        assertThat(model.confidenceSet("h")).anyMatch(piece -> piece.contains(0.8));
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

    /** The fitted features put nq = 6 first and 7 second, and no other value within the tolerance. */
    private static FittedModel withHeldOutMeans(double atSeven, double elsewhere) {
        return GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 2 * (rule.nq() - 6.4);
                    mean[HELD_OUT] = rule.nq() == 7 ? atSeven : elsewhere;
                })
                .fit("friend:q=0.5");
    }

    @Test
    void aRejectedIntegerGivesWayToTheNextAndLeavesTheSet() {
        FittedModel model = withHeldOutMeans(0, 6);

        assertThat(model.isRejected()).isFalse();
        assertThat(estimate(model, "nq")).isEqualTo(new ParameterEstimate(7, 7, 7, false, true));
    }

    @Test
    void ifAllIntegersAreClearlyRejectedTheEstimateStays() {
        FittedModel model = withHeldOutMeans(7, 8);

        assertThat(model.isRejected()).isTrue();
        assertThat(estimate(model, "nq")).isEqualTo(new ParameterEstimate(6, 6, 7, false, false));
    }
}
