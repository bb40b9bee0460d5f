package foaf.stats.history;

import static foaf.stats.history.PlainHistories.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.History;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.stats.inference.Estimate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** Estimates and intervals against hand calculations and grids. */
class MixtureTest {
    private static final double DROP = 3.841459 / 2;
    private static final History MIXED =
            PlainHistories.simulate(5, 1500, 0.2, List.of("walk", "degree:alpha=1.5"), 0.4, 0.6);

    @Rule(name = "shifted", summary = "")
    record Shifted(
            @Real(min = 0, max = 3) double alpha,
            @Real(min = 0, max = 50) double a) implements DegreeMechanism {
        @Override
        public double weight(int degree) {
            return Math.pow(degree, alpha) + a;
        }
    }

    @Rule(name = "capped", summary = "")
    record Capped(@Count(max = 1000) int cap, boolean squared) implements DegreeMechanism {
        @Override
        public double weight(int degree) {
            return Math.pow(Math.min(degree, cap), squared ? 2 : 1);
        }
    }

    @Rule(name = "exponential", summary = "")
    record Exponential(@Real(min = 0, max = 100) double b) implements DegreeMechanism {
        @Override
        public double weight(int degree) {
            return Math.exp(b * degree);
        }
    }

    private static MechanismFamily plugIn(String text) {
        return new Mechanisms(Set.of(Shifted.class, Capped.class, Exponential.class)).parse(text);
    }

    private static double logLikelihood(Mechanism mechanism) {
        return HistoryFit.of(MIXED)
                .mixture(List.of(MechanismFamily.of(mechanism)))
                .logLikelihood();
    }

    @Test
    void aSmallHistoryScoresAsByHand() {
        // A path 0-1-2; 3 is new and chooses 1 though it is the target; 0 chooses 2 over 3; 4-5 is not scored.
        HistoryFit fit = HistoryFit.of(PlainHistories.of(0, 1, 2, 1, 1, 3, 0, 2, 4, 5));
        assertThat(fit.mixture(parse("uniform")).logLikelihood()).isCloseTo(Math.log(1.0 / 12), within(1e-12));
        assertThat(fit.mixture(parse("degree")).logLikelihood()).isCloseTo(Math.log(1.0 / 8), within(1e-12));
        Mixture recent = fit.mixture(parse("recent"));
        assertThat(recent.choices()).isEqualTo(3);
        assertThat(recent.logLikelihood()).isCloseTo(Math.log(0.5 * 0.4 / 3), within(1e-9));
        assertThat(recent.gain()).isCloseTo(Math.cbrt(0.8), within(1e-9));
        assertThat(recent.components().get(0).weight()).isEqualTo(new Estimate(1, 1, 1));
    }

    @Test
    void intervalsAreTheShadowsOfTheLikelihoodRegion() {
        double[] walk = PlainHistories.probabilities(MIXED, "walk");
        int alphas = 121;
        int weights = 201;
        double[][] grid = new double[alphas][weights];
        double peak = Double.NEGATIVE_INFINITY;
        DoubleBinaryOperator axis = (from, index) -> from + index * (from > 1 ? 0.005 : 0.001);
        Choices choices = new Choices(MIXED, 0);
        for (int a = 0; a < alphas; a++) {
            double[] degree = choices.ratios(new BuiltInMechanisms.Degree(axis.applyAsDouble(1.2, a)));
            for (int w = 0; w < weights; w++) {
                double weight = axis.applyAsDouble(0.3, w);
                for (int i = 0; i < walk.length; i++) {
                    grid[a][w] += Math.log(weight * walk[i] + (1 - weight) * degree[i] / choices.candidates(i));
                }
                peak = Math.max(peak, grid[a][w]);
            }
        }
        DoubleSummaryStatistics inAlpha = new DoubleSummaryStatistics();
        DoubleSummaryStatistics inWeight = new DoubleSummaryStatistics();
        for (int a = 0; a < alphas; a++) {
            for (int w = 0; w < weights; w++) {
                if (grid[a][w] >= peak - DROP) {
                    inAlpha.accept(axis.applyAsDouble(1.2, a));
                    inWeight.accept(axis.applyAsDouble(0.3, w));
                }
            }
        }
        Mixture mixture = HistoryFit.of(MIXED).mixture(parse("walk", "degree:alpha=?"));
        Estimate weight = mixture.components().get(0).weight();
        Estimate alpha = mixture.components().get(1).parameters().get("alpha");
        assertThat(mixture.logLikelihood()).isBetween(peak - 1e-9, peak + 0.01);
        assertThat(weight.low()).isCloseTo(inWeight.getMin(), within(0.0012));
        assertThat(weight.high()).isCloseTo(inWeight.getMax(), within(0.0012));
        assertThat(alpha.low()).isCloseTo(inAlpha.getMin(), within(0.006));
        assertThat(alpha.high()).isCloseTo(inAlpha.getMax(), within(0.006));
    }

    @Test
    void theWeightsMeetTheConditionsForAMaximum() {
        List<String> names = List.of("uniform", "degree", "walk", "common", "recent", "degree:alpha=-2");
        Mixture mixture = HistoryFit.of(MIXED).mixture(parse(names.toArray(String[]::new)));
        double[][] chances = names.stream()
                .map(name -> PlainHistories.probabilities(MIXED, name))
                .toArray(double[][]::new);
        double[] weights = mixture.components().stream()
                .mapToDouble(each -> each.weight().value())
                .toArray();
        assertThat(weights).contains(0.0);
        for (int j = 0; j < weights.length; j++) {
            double slope = 0;
            for (int i = 0; i < mixture.choices(); i++) {
                slope += chances[j][i] / WeightSolver.mix(chances, weights, i) / mixture.choices();
            }
            assertThat(slope).isBetween(weights[j] > 0 ? 1 - 1e-6 : 0, 1 + 1e-6);
        }
    }

    @Test
    void twoMechanismsThatAgreeLeaveTheirWeightsOpen() {
        Mixture mixture = HistoryFit.of(MIXED).mixture(parse("uniform", "degree:alpha=0"));
        assertThat(mixture.gain()).isCloseTo(1, within(1e-12));
        assertThat(mixture.components())
                .allMatch(each -> each.weight().low() == 0 && each.weight().high() == 1);
    }

    @Test
    void aChoiceOfAStrangerIsImpossibleUnderWalk() {
        Mixture mixture =
                HistoryFit.of(PlainHistories.of(0, 1, 1, 2, 2, 3, 0, 3)).mixture(parse("walk", "common"));
        assertThat(mixture.impossibleChoices()).isEqualTo(1);
        assertThat(mixture.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(mixture.gain()).isZero();
    }

    @Test
    void twoFreeParametersReachTheBestOfAGrid() {
        Mixture mixture = HistoryFit.of(MIXED).mixture(List.of(plugIn("shifted")));
        Mixture.Component found = mixture.components().get(0);
        for (double alpha = 0.9; alpha < 1.7; alpha += 0.05) {
            for (double a = 0; a < 4; a += 0.25) {
                double other = logLikelihood(new Shifted(alpha, a));
                assertThat(other).isLessThan(mixture.logLikelihood() + 1e-6);
                if (other > mixture.logLikelihood() - DROP) {
                    assertThat(found.parameters().get("alpha").covers(alpha)).isTrue();
                    assertThat(found.parameters().get("a").covers(a)).isTrue();
                }
            }
        }
        Estimate alpha = found.parameters().get("alpha");
        assertThat(HistoryFit.of(MIXED)
                        .mixture(List.of(plugIn("shifted:alpha=" + alpha.high())))
                        .logLikelihood())
                .isCloseTo(mixture.logLikelihood() - DROP, within(0.01));
    }

    @Test
    void aWholeParameterGetsTheBestValueAndThoseNearIt() {
        Mixture mixture = HistoryFit.of(MIXED).mixture(List.of(plugIn("capped:squared=true")));
        Estimate cap = mixture.components().get(0).parameters().get("cap");
        for (int value = 1; value < 300; value++) {
            double other = logLikelihood(new Capped(value, true));
            assertThat(other).isLessThan(mixture.logLikelihood() + 1e-9);
            assertThat(cap.covers(value)).as("cap %d", value).isEqualTo(other >= mixture.logLikelihood() - DROP);
        }
    }

    @Test
    void aFailureAtATrialValueSaysSo() {
        assertThatThrownBy(() -> HistoryFit.of(MIXED).mixture(List.of(plugIn("exponential"))))
                .hasMessageContainingAll("mechanism exponential:b=50,", "gave Infinity to degree 15", "declared range");
    }

    @Test
    void badRequestsNameTheirCause() {
        assertThatThrownBy(() -> parse("degre")).hasMessageContaining("uniform, degree, walk, common, recent");
        assertThatThrownBy(() -> parse("degree:alpha=9")).hasMessageContaining("from -5 to 5");
        assertThatThrownBy(() -> parse("walk:alpha=1")).hasMessageContaining("walk has no parameter 'alpha'");
        assertThatThrownBy(() -> plugIn("capped:squared=?")).hasMessageContaining("only numbers are estimated");
        assertThatThrownBy(() -> HistoryFit.of(MIXED).mixture(parse("degree", "degree:alpha=1")))
                .hasMessage("the mechanism degree is named twice");
        assertThatThrownBy(() -> HistoryFit.of(PlainHistories.of(0, 1, 2, 3)).mixture(parse("uniform")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no choice");
    }
}
