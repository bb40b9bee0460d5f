package foaf.stats.fit;

import static foaf.stats.fit.GaussianModel.FIRST;
import static foaf.stats.fit.GaussianModel.OBSERVATION;
import static foaf.stats.fit.GaussianModel.OBSERVED;
import static foaf.stats.fit.GaussianModel.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Covariances, distances and bounded steps in two features, by hand. */
class LeastSquaresTest {
    /** The mean is (2, 3), and the covariance [[4, 3], [3, 9]]. */
    private static final SimulatedSample SAMPLE =
            SimulatedSample.of(OBSERVATION, List.of(at(0, 3), at(2, 0), at(4, 6)));

    private static NetworkSummary at(double first, double second) {
        double[] values = OBSERVED.values().clone();
        values[FIRST] = first;
        values[SECOND] = second;
        return new NetworkSummary(OBSERVED.vertices(), values, OBSERVED.degrees(), OBSERVED.fractions());
    }

    private static RealVector vector(double first, double second) {
        RealVector vector = new ArrayRealVector(Feature.keys(false).size());
        vector.setEntry(FIRST, first);
        vector.setEntry(SECOND, second);
        return vector;
    }

    @Test
    void aSampleHasTheUnbiasedCovariance() {
        double[][] covariance = SAMPLE.covariance();

        assertThat(SAMPLE.deviation(1)).isEqualTo(vector(0, -3));
        assertThat(new double[] {covariance[FIRST][FIRST], covariance[FIRST][SECOND], covariance[SECOND][SECOND]})
                .containsExactly(4, 3, 9);
    }

    /** With the ridge of 0.2% the variances are 4.008 and 9.018. */
    @Test
    void theDistanceAllowsForCorrelation() {
        MahalanobisMetric metric =
                MahalanobisMetric.efficient(SAMPLE, Feature.fittedKeys(false).size());

        assertThat(metric.distance(vector(1, -2)))
                .isCloseTo((9.018 + 2 * 3 * 2 + 4.008 * 4) / (4.008 * 9.018 - 9), within(1e-7));
    }

    /** A uniform error of one edge has the variance 1/12, and so has one of a vertex in n times a mean. */
    @Test
    void aFeatureThatNeverVariesHasTheVarianceOfRounding() {
        MahalanobisMetric metric = MahalanobisMetric.efficient(SimulatedSample.of(OBSERVATION, List.of(OBSERVED)), 6);
        RealVector oneEdge = new ArrayRealVector(Feature.keys(false).size());
        oneEdge.setEntry(Feature.EDGES.index(), 1 / (1.5 + OBSERVED.value(Feature.EDGES)));

        assertThat(metric.distance(oneEdge)).isCloseTo(12, withinPercentage(0.01));
        assertThat(metric.distance(vector(1.0 / OBSERVED.vertices(), 0))).isCloseTo(12, withinPercentage(0.01));
    }

    /** With no covariance, τ² is the mean square of the six residuals in their scales, and the distance is then 6. */
    @Test
    void theMisfitIsTheLikeliestAndCostsAParameter() {
        double[] values = OBSERVED.values();
        SimulatedSample one =
                SimulatedSample.of(OBSERVATION, List.of(at(values[FIRST] - 3 * 0.25, values[SECOND] - 4 * 0.2)));
        RealVector residual = one.residual();
        MahalanobisMetric metric = MahalanobisMetric.maximumLikelihood(one, 6);
        double clusteringScale = 0.15 * Math.sqrt(OBSERVED.value(Feature.CLUSTERING));
        double distance = metric.distance(residual);
        double logDeterminant =
                6 * Math.log(25 / distance) + 2 * Math.log(0.1 * 0.4 * clusteringScale * 0.2 * 0.25 * 0.2);

        // The grid for τ has steps of 20%.
        assertThat(distance).isBetween(6 / 1.22, 6 * 1.22);
        assertThat(metric.deviance(residual)).isCloseTo(distance + logDeterminant + 3.84, within(1e-4));
    }

    /**
     * The diagonal weights have the standard deviations 1/32 and 1/40. In those units the two features move by 1000(a + b)
     * and 1000b, and ask for a + b = 0.3 and b = 0.1, or the opposite. With one held at a bound, the other makes up for it.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 0.5, 1, 1, 0.2, 0.1",
        "1, 0.9, 0.5, 1, 1, 0.1, 0.15",
        "1, 0.5, 0.5, 0.1, 1, 0.1, 0.15",
        "1, 0.5, 0.95, 1, 1, 0.25, 0.05",
        "-1, 0.1, 0.5, 1, 1, -0.1, -0.15",
        "-1, 0.5, 0.5, 1, 0.05, -0.25, -0.05",
        "1, 0.5, 0.5, 0.1, 0.12, 0.1, 0.12",
        "1, 0.5, 0.5, 0.1, 0.09, 0.1, 0.09",
        "1, 0.5, 0.5, 0.28, 0.01, 0.28, 0.01"
    })
    void aStepIsTheLeastSquaresSolutionWithinItsBounds(
            int sign, double a, double b, double radiusA, double radiusB, double stepA, double stepB) {
        Linearization linearization = new Linearization(
                new ParameterPoint(List.of(), List.of(a, b)),
                List.of(vector(1000 / 32.0, 0), vector(1000 / 32.0, 1000 / 40.0)),
                MahalanobisMetric.diagonal(OBSERVATION));

        ParameterPoint end = linearization
                .step(vector(sign * 300 / 32.0, sign * 100 / 40.0), new double[] {radiusA, radiusB})
                .end();

        assertThat(new double[] {end.position(0) - a, end.position(1) - b})
                .containsExactly(new double[] {stepA, stepB}, within(1e-5));
        assertThat(linearization.conditionalStandardError(1)).isCloseTo(0.001 / Math.sqrt(2), within(1e-8));
    }

    @Test
    void aSampleSortsAStatisticWithoutItsUndefinedValues() {
        assertThat(SAMPLE.simulations().sorted(network -> network.values()[SECOND]))
                .containsExactly(0, 3, 6);
        assertThat(SAMPLE.simulations().sorted(network -> Math.sqrt(3 - network.values()[SECOND])))
                .containsExactly(0, Math.sqrt(3));
    }
}
