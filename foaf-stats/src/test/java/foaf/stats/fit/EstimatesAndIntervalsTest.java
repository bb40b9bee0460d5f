package foaf.stats.fit;

import static foaf.stats.fit.GaussianModel.FIRST;
import static foaf.stats.fit.GaussianModel.FITTED_SD;
import static foaf.stats.fit.GaussianModel.HELD_OUT;
import static foaf.stats.fit.GaussianModel.HELD_OUT_SD;
import static foaf.stats.fit.GaussianModel.SECOND;
import static foaf.stats.fit.ModelFitTest.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole fits of a {@link GaussianModel}, against least squares worked out by hand. */
class EstimatesAndIntervalsTest {
    /** The root of the critical value, 4.1 and 0.4 for each other parameter, as inflated for 256 runs of six statistics. */
    private static double z(int parameters) {
        return Math.sqrt((3.7 + 0.4 * parameters) * 257 / 256 * 255 * 254 / 249 / 248);
    }

    /** The ends are interpolated, which is good to a tenth of a standard error where the profile is curved. */
    private static void assertEstimate(ParameterEstimate estimate, double value, double down, double up) {
        assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
                .containsExactly(new double[] {value, value - down, value + up}, within(3e-4));
        assertThat(estimate.resolved()).isTrue();
        assertThat(estimate.atBoundary()).isFalse();
    }

    /** With d = q − 0.4, (120d)² + (160d + 1)² is least at d = −0.004, where it is 0.36. The precision is 200². */
    private static FittedModel oneParameter() {
        return GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 120 * (rule.q() - 0.4);
                    mean[SECOND] = 160 * (rule.q() - 0.4) + 1;
                    mean[HELD_OUT] = -2;
                })
                .fit("friend:nq=1");
    }

    @Test
    void aRealParameterGetsTheLeastSquaresEstimateAndTheCriticalMargin() {
        assertEstimate(estimate(oneParameter(), "q"), 0.396, z(1) / 200, z(1) / 200);
    }

    /** The ridge and the divisor n − 1 add about 0.003 for each of the eleven features. */
    @Test
    void theScoreIsTheDeviancePlus384ForEachParameter() {
        double logDeterminant = 2 * (6 * Math.log(FITTED_SD) + 5 * Math.log(HELD_OUT_SD));

        assertThat(oneParameter().score()).isCloseTo(0.36 + 4 + logDeterminant + 3.84, within(0.05));
    }

    @Test
    void aStatisticIsComparedInStandardDeviationsAndInItsScale() {
        FittedModel model = oneParameter();
        Statistic assortativity = model.statistics().get(HELD_OUT);

        assertThat(assortativity.z()).isCloseTo(2, within(0.01));
        assertThat(assortativity.miss()).isCloseTo(2 * HELD_OUT_SD / 0.25, within(0.1));
        assertThat(model.misses()).first().isEqualTo(assortativity);
        assertThat(model.statistics()).noneMatch(Statistic::fixed);
        assertThat(model.statistics())
                .filteredOn(Statistic::fitted)
                .extracting(Statistic::name)
                .containsExactly(
                        "edges", "triangles", "average_clustering", "leaf_share", "log_degree_mean", "log_degree_sd");
    }

    /** One feature measures q + p and another p, each to 1/200, so q has twice the variance of p. */
    @Test
    void anIntervalAllowsForTheErrorOfTheOtherParameter() {
        FittedModel model = GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 200 * (rule.q() + rule.p() - 1);
                    mean[SECOND] = 200 * (rule.p() - 0.7);
                })
                .fit("friend:nq=1,p=?");

        assertEstimate(estimate(model, "p"), 0.7, z(2) / 200, z(2) / 200);
        assertEstimate(estimate(model, "q"), 0.3, z(2) * Math.sqrt(2) / 200, z(2) * Math.sqrt(2) / 200);
    }

    /** t² = (2.078/200)² (1 ± 40t) has the roots 0.012771 and 0.008453. */
    @ParameterizedTest
    @CsvSource({"40, 0.008453, 0.012771", "-40, 0.012771, 0.008453"})
    void theIntervalIsWilsonsWhereTheVarianceChanges(double rate, double down, double up) {
        FittedModel model = GaussianModel.of((rule, mean) -> mean[FIRST] = 200 * (rule.q() - 0.5))
                .withVariance(rule -> Math.max(0.1, Math.min(2, 1 + rate * (rule.q() - 0.5))))
                .fit("friend:nq=1");

        assertEstimate(estimate(model, "q"), 0.5, down, up);
    }

    /** The end is one standard error from the optimum, so the set reaches √(1 + 2.078²) − 1 = 1.306 of them inward. */
    @ParameterizedTest
    @CsvSource({"-0.005, 0, 0, 0.00653", "1.005, 1, 0.99347, 1"})
    void anOptimumOutsideTheRangeGivesItsEnd(double optimum, double value, double low, double high) {
        ParameterEstimate q = estimate(
                GaussianModel.of((rule, mean) -> mean[FIRST] = 200 * (rule.q() - optimum))
                        .fit("friend:nq=1"),
                "q");

        assertThat(new double[] {q.value(), q.low(), q.high()})
                .containsExactly(new double[] {value, low, high}, within(5e-4));
        assertThat(q.atBoundary()).isTrue();
    }

    /** Two away from the optimum, the squared distance is 4.6 at a curvature of 1.15, and 5.4 at 1.35. */
    @ParameterizedTest
    @CsvSource({"6, 1.15, 4, 8", "6, 1.35, 5, 7", "6, 6, 6, 6", "1, 1.15, 1, 3", "37, 1.15, 35, 39", "12, 0.1, 5, 19"})
    void anIntegerGetsTheValuesWithin5OfTheLeastDistance(int optimum, double curvature, int low, int high) {
        FittedModel model = GaussianModel.of((rule, mean) -> mean[FIRST] = Math.sqrt(curvature) * (rule.nq() - optimum))
                .fit("friend:q=0.5");

        assertThat(estimate(model, "nq"))
                .isEqualTo(new ParameterEstimate(optimum, low, high, optimum == 1, low == high));
        assertThat(model.isSearchComplete()).isTrue();
    }

    /** At nq = 6 ± 1 the best q is 0.5 ± 2/256, and its distance of 2 comes off the critical value. */
    @Test
    void aRealIntervalSpansThePlausibleIntegers() {
        FittedModel model = GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 256 * (rule.q() - 0.5) - 2 * (rule.nq() - 6);
                    mean[SECOND] = Math.sqrt(2) * (rule.nq() - 6);
                })
                .fit("friend");

        double margin = (2 + Math.sqrt(z(2) * z(2) - 2)) / 256;
        assertEstimate(estimate(model, "q"), 0.5, margin, margin);
        assertThat(estimate(model, "nq")).isEqualTo(new ParameterEstimate(6, 5, 7, false, false));
    }

    /**
     * One fitted feature is off by 5 of its scale, so τ² = 25/6. Another, of scale 0.25, has the slope 20 in q. The grid
     * for τ has steps of 20%, so the margin is known to 10%.
     */
    @Test
    void aPoorFitGetsARangeFromItsMisfitAndFewReplicates() {
        FittedModel model = GaussianModel.of((rule, mean) -> {
                    mean[FIRST] = 20 / FITTED_SD * (rule.q() - 0.3);
                    mean[SECOND] = 5 * 0.2 / FITTED_SD;
                })
                .fit("friend:nq=1");

        double error = Math.sqrt(25.0 / 6) * 0.25 / 20;
        ParameterEstimate q = estimate(model, "q");
        assertThat(q.value()).isCloseTo(0.3, within(error / 4));
        assertThat((q.high() - q.low()) / 2).isCloseTo(1.96 * error, withinPercentage(10));
        assertThat(model.caveats()).containsExactly(FittedModel.Caveat.NO_CONFIDENCE_SET);
        assertThat(model.replicates()).isEqualTo(199);
        assertThat(model.pValue()).isEqualTo(0.005);
    }

    /** The k-th of n values has k/(n + 1) of the law below it on average. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 25})
    void aBandLeavesOutAFortiethAtEachEnd(int k) {
        double[] ranks = IntStream.range(1, 40 * k).asDoubleStream().toArray();

        assertThat(Band.of(0, ranks)).isEqualTo(new Band(0, 20 * k, k, 39 * k));
    }

    @Test
    void aBandIncludesItsEnds() {
        double[] ten = IntStream.rangeClosed(1, 10).asDoubleStream().toArray();

        assertThat(IntStream.rangeClosed(0, 11).filter(x -> Band.of(x, ten).isOff()))
                .containsExactly(0, 11);
        assertThat(Band.of(0, new double[0]).median()).isNaN();
    }

    /** In their scales the differences are 2 × 3/0.25, −3 × 3/0.4 and 3 × 3/3. The other statistics are in their bands. */
    @Test
    void theMissesComeLargestFirstInEitherDirection() {
        FittedModel model = GaussianModel.of((rule, mean) -> {
                    mean[Feature.WEDGES.index()] = 3;
                    mean[HELD_OUT] = -2;
                    mean[Feature.COMPONENTS.index()] = -3;
                })
                .fit("friend:q=0.5,nq=1");

        assertThat(model.misses()).extracting(Statistic::name).containsExactly("assortativity", "wedges", "components");
    }

    /** The intervals are 4.16/6 = 0.69 and 4.16/10 = 0.42 wide. */
    @ParameterizedTest
    @CsvSource({"6, false", "10, true"})
    void aRealParameterIsResolvedIfItsIntervalSpansUnderHalfItsRange(double slope, boolean resolved) {
        FittedModel model = GaussianModel.of((rule, mean) -> mean[FIRST] = slope * (rule.q() - 0.5))
                .fit("friend:nq=1");

        assertThat(estimate(model, "q").resolved()).isEqualTo(resolved);
    }

    /** The mean falls at the rate 100 until q = 0.4, and from there on stays one standard error from the data. */
    @Test
    void anIntervalFollowsAFlatStretchToItsEnd() {
        ParameterEstimate q = estimate(
                GaussianModel.of((rule, mean) -> mean[FIRST] = Math.max(-1, 100 * (0.39 - rule.q())))
                        .fit("friend:nq=1"),
                "q");

        assertThat(q.low()).isCloseTo(0.39 - z(1) / 100, within(1e-3));
        assertThat(q.high()).isOne();
        assertThat(q.resolved()).isFalse();
    }

    @Test
    void twoOptimaThatTieGiveASetInTwoPieces() {
        FittedModel model = GaussianModel.of((rule, mean) -> mean[FIRST] = 200 * (Math.abs(rule.q() - 0.5) - 0.3))
                .fit("friend:nq=1");

        double margin = z(1) / 200;
        assertThat(model.confidenceSet("q").stream()
                        .flatMapToDouble(piece -> DoubleStream.of(piece.low(), piece.high()))
                        .toArray())
                .containsExactly(new double[] {0.2 - margin, 0.2 + margin, 0.8 - margin, 0.8 + margin}, within(2e-4));
        assertThat(estimate(model, "q").low()).isLessThan(0.2);
        assertThat(estimate(model, "q").high()).isGreaterThan(0.8);
        assertThat(estimate(model, "q").resolved()).isFalse();
    }

    /** Every value of nq fits equally well, so only the budget can end the search. */
    @Test
    void aSearchThatTheBudgetEndsSaysSo() {
        FittedModel model = GaussianModel.of((rule, mean) -> {}).fit("friend:q=0.5", 0.01);

        assertThat(model.isSearchComplete()).isFalse();
        assertThat(estimate(model, "nq").resolved()).isFalse();
    }
}
