package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Runner;
import foaf.stats.Histogram;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TailFitTest {
    private static final Runner ONE = Runner.local(1);

    private static long[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToLong(Long::parseLong).toArray();
    }

    /** Drawn by Commons Math, apart from the code under test. */
    private static long[] zipf(double alpha, int size, int seed) {
        return Arrays.stream(new ZipfDistribution(new Well19937c(seed), Integer.MAX_VALUE, alpha).sample(size))
                .asLongStream()
                .toArray();
    }

    // From SciPy: zeta(s, a) * a ** s.
    @ParameterizedTest
    @CsvSource({
        "1.01, 1, 100.5779433384968",
        "1.5, 7, 14.517804620474568",
        "2.5, 10, 7.187445770756363",
        "3.3, 18, 8.34134688395075",
        "20, 3, 1.0032087742482267",
        "50, 100, 2.5823000719116314",
        "1.95, 1e9, 1052631579.4473683"
    })
    void zetaAgreesWithSciPyAndWithItsOwnDifferences(double s, double a, double expected) {
        HurwitzZeta zeta = HurwitzZeta.of(s, a);
        assertThat(zeta.value()).isCloseTo(expected, withinPercentage(1e-12));
        double step = 1e-5 * (s - 1);
        HurwitzZeta before = HurwitzZeta.of(s - step, a);
        HurwitzZeta after = HurwitzZeta.of(s + step, a);
        assertThat(zeta.derivative()).isCloseTo((after.value() - before.value()) / (2 * step), withinPercentage(1e-5));
        assertThat(zeta.secondDerivative())
                .isCloseTo((after.derivative() - before.derivative()) / (2 * step), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 1 1 1 2 2 3 5", "0 1 1 1 1 2 2 3 5 0"})
    void theEstimateIsExactAtSmallXminAndZerosChangeNothing(String values) {
        TailFit fit = TailFit.of(Histogram.of(numbers(values)), 1);
        assertThat(fit.alpha()).isCloseTo(2.07094, within(5e-6));
        assertThat(fit.ksDistance()).isCloseTo(0.13167, within(5e-6));
        assertThat(fit.tailSize()).isEqualTo(8);
    }

    // From SciPy: each likelihood summed term by term, and maximised by Nelder and Mead's method.
    @ParameterizedTest
    @CsvSource({
        "1 1 1 1 2 2 3 5, 1, 1.4701755, 3.1121690, -1.0638492, 0.3169840, -0.9916312, 0.0795236",
        "4999 5000 5000 5000 5001 5003, 1, 1.0437712, 1.2235464, -13.2399418, 0, -60.4516304, 0",
        "300 420 480 510 560 700 950 1400, 10, 1.1103938, 1.4496868, -10.6136041, 0, -14.3492865, 4.2e-8"
    })
    void intervalsAndRivalsAgreeWithSciPy(
            String values,
            long xmin,
            double low,
            double high,
            double exponential,
            double exponentialP,
            double logNormal,
            double logNormalP) {
        TailFit fit = TailFit.of(Histogram.of(numbers(values)), xmin);
        assertThat(new double[] {
                    fit.alphaInterval().low(),
                    fit.alphaInterval().high(),
                    fit.againstExponential().logLikelihoodRatio(),
                    fit.againstExponential().pValue(),
                    fit.againstLogNormal().logLikelihoodRatio(),
                    fit.againstLogNormal().pValue()
                })
                .containsExactly(
                        new double[] {low, high, exponential, exponentialP, logNormal, logNormalP}, within(1e-5));
    }

    @Test
    void theSearchGivesWhatTryingEveryTailAtEveryNumberGives() {
        for (int seed = 0; seed < 30; seed++) {
            Draws draws = Draws.of(seed, 0);
            Histogram sample = Histogram.of(Arrays.stream(zipf(1.7, 20 + 10 * seed, seed))
                    .map(value -> value % 400 + 1 + draws.nextInt(6))
                    .toArray());
            long[] values = sample.values();
            TailFit best = Arrays.stream(values, 0, values.length - 1)
                    .mapToObj(xmin -> TailFit.of(sample, xmin))
                    .min(Comparator.comparingDouble(fit -> distance(sample, fit)))
                    .orElseThrow();
            assertThat(TailFit.of(sample).xmin()).isEqualTo(best.xmin());
            assertThat(TailFit.of(sample).ksDistance()).isCloseTo(distance(sample, best), within(1e-12));
            assertThat(XminSearch.best(TailSums.of(TailSample.of(sample)), 3 * seed)
                            .law()
                            .xmin())
                    .isEqualTo(best.xmin());
        }
    }

    private static double distance(Histogram sample, TailFit fit) {
        double atXmin = 1 - fit.probabilityOfAtLeast(fit.xmin() + 1);
        double gap = 0;
        double widest = 0;
        for (long x = fit.xmin(); x <= sample.max(); x++) {
            gap += (double) sample.count(x) / fit.tailSize() - atXmin * Math.pow((double) fit.xmin() / x, fit.alpha());
            widest = Math.max(widest, Math.abs(gap));
        }
        return widest;
    }

    @Test
    void replicatesFollowTheDataBelowXminAndTheLawAbove() {
        TailSums data = TailSums.of(TailSample.of(Histogram.of(numbers("1 1 1 1 3 3 4 4 4 4 4 4 5 5 5 6 6 8 11 40"))));
        XminSearch.FittedTail fit = XminSearch.at(data, 4);
        TailResampler resampler = new TailResampler(data, fit);
        List<TailSums> samples = IntStream.range(0, 20_000)
                .mapToObj(run -> resampler.draw(Draws.of(1, run)))
                .toList();
        for (int x : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 100}) {
            double expected =
                    x == 1 ? 1 : x < 4 ? 0.8 : 0.7 * fit.law().survival(x).atLeast();
            double share = samples.stream()
                            .mapToLong(sample -> sample.size(sample.indexFrom(x)))
                            .sum()
                    / 400_000.0;
            assertThat(share).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 400_000)));
        }
    }

    @Test
    void trueLawsAreCoveredAndRejectedAtTheStatedRates() {
        List<Histogram> samples = IntStream.range(0, 300)
                .mapToObj(seed -> Histogram.of(zipf(2.3, 500, seed)))
                .toList();
        RateAssertions.assertRate(
                0.95, 300, i -> TailFit.of(samples.get(i), 1).alphaInterval().covers(2.3));
        RateAssertions.assertRate(
                0.05, 300, i -> TailFit.of(samples.get(i), 1).againstLogNormal().pValue() <= 0.05);
        RateAssertions.assertRate(
                0.2, 300, i -> TailFit.of(samples.get(i)).bootstrap(19, i, ONE).pValue() <= 0.2);
    }

    @Test
    void anExponentialSampleGetsTheLeastPValueAndNeverZero() {
        Draws draws = Draws.of(1, 0);
        TailFit fit = TailFit.of(
                Histogram.of(LongStream.range(0, 2000)
                        .map(i -> 1 + (long) (-10 * Math.log(draws.nextDouble())))
                        .toArray()),
                1);
        assertThat(fit.bootstrap(99, 1, ONE).pValue()).isEqualTo(0.01);
        assertThat(fit.againstExponential().logLikelihoodRatio()).isNegative();
        assertThat(fit.againstExponential().pValue()).isLessThan(1e-9);
    }

    @Test
    void onTwoNeighbouringValuesTheLogNormalNearsTheirFrequencies() {
        TailFit fit = TailFit.of(
                Histogram.of(LongStream.range(0, 10_000)
                        .map(i -> i == 0 ? 6_000_001 : 6_000_000)
                        .toArray()),
                1);
        double powerLaw = 10_000 * Math.log((1 - fit.probabilityOfAtLeast(2)) * Math.pow(6e6, -fit.alpha()));
        double frequencies = Math.log(1e-4) + 9999 * Math.log(0.9999);
        assertThat(fit.againstLogNormal().logLikelihoodRatio()).isCloseTo(powerLaw - frequencies, within(0.01));
    }

    @Test
    void theBootstrapIsTheSameOnAnyThreads() {
        TailFit fit = TailFit.of(Histogram.of(zipf(2, 1000, 1)));
        assertThat(fit.bootstrap(200, 7, Runner.local(3))).isEqualTo(fit.bootstrap(200, 7, ONE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2",
                "1 1000000000000000",
                "1000000000000 1000000000000 1000000000001",
                "999999999999992 999999999999993 999999999999994 1000000000000000",
                "3 1000000 1000000000000 1000000000000000"
            })
    void tinyAndHugeSamplesGiveNumbers(String values) {
        TailFit fit = TailFit.of(Histogram.of(numbers(values)));
        assertThat(fit.alpha())
                .isStrictlyBetween(
                        fit.alphaInterval().low(), fit.alphaInterval().high());
        assertThat(fit.bootstrap(200, 1, ONE).pValue()).isBetween(1.0 / 201, 1.0);
        assertThat(fit.againstLogNormal().logLikelihoodRatio()).isFinite();
        assertThat(fit.againstExponential().logLikelihoodRatio()).isFinite();
    }

    @ParameterizedTest
    @CsvSource({
        "0 0, 1, there is none",
        "0 4 4 4, 1, the only one is 4",
        "1 2 3, 3, lower xmin",
        "1 2, 0, xmin must",
        "1 2 1000000000000001, 1, values up to"
    })
    void whatHasNoShapeIsRefused(String values, long xmin, String words) {
        assertThatThrownBy(() -> TailFit.of(Histogram.of(numbers(values)), xmin))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    // From mpmath: the second derivative of ln ζ(s, 3) at s = 2.5.
    @Test
    void theVarianceOfTheLogarithmAgreesWithMpmath() {
        assertThat(HurwitzZeta.of(2.5, 3).varianceOfLog()).isCloseTo(0.432845652399161, within(1e-12));
    }

    // From SciPy, with the log-normal summed term by term. Its peak is far from xmin, and wide or narrow.
    @ParameterizedTest
    @CsvSource({"4700 4900 5000 5100 5350, -24.683399", "4970 4990 5000 5015 5030, -36.399772"})
    void aLogNormalPeakOfAnyWidthIsSummedWhole(String values, double ratio) {
        assertThat(TailFit.of(Histogram.of(numbers(values)), 1)
                        .againstLogNormal()
                        .logLikelihoodRatio())
                .isCloseTo(ratio, within(1e-4));
    }
}
