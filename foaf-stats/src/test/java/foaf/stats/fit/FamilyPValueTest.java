package foaf.stats.fit;

import static foaf.stats.fit.GaussianModel.FIRST;
import static foaf.stats.fit.GaussianModel.HELD_OUT;
import static foaf.stats.fit.GaussianModel.SECOND;
import static foaf.stats.fit.ModelFitTest.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under a {@link GaussianModel} the statistic is χ², with 11 degrees of freedom less one for each real parameter. */
class FamilyPValueTest {
    private static void assertPValue(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 999)));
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
}
