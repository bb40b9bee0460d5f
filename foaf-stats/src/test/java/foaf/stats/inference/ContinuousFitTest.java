package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuousFitTest {
    private static final Runner ONE = Runner.local(1);

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** Drawn by Commons Math, apart from the code under test. */
    private static double[] pareto(double alpha, double xmin, int size, int seed) {
        return new ParetoDistribution(new Well19937c(seed), xmin, alpha - 1).sample(size);
    }

    // From SciPy: the distribution functions and likelihoods of pareto, expon and a truncated norm. In order: alpha,
    // the distance, the
    // interval, and the ratio and p-value of each rival.
    @ParameterizedTest
    @CsvSource({
        "1.1 1.3 1.35 1.9 2.4 3.3 5.2 9.5, 1, 2.1005679 0.1315846 1.5029417 3.0486448 0.0072691 0.9958056 -0.3214206 0.2113419",
        "0.0031 0.0042 0.0042 0.0051 0.0056 0.007 0.0095 0.014, 0.003, 2.4812238 0.2674925 1.6768953 3.7572143 -0.8272436 0.3282632 -0.7718723 0.1070306",
        "300.5 420 480 510 560 700 950 1400, 10, 1.2445517 0.5648984 1.1117561 1.4552191 -10.5223905 0.0000000 -14.2566474 0.0000000"
    })
    void fitsIntervalsAndRivalsAgreeWithSciPy(String values, double xmin, String expected) {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(numbers(values)), xmin);
        assertThat(new double[] {
                    fit.alpha(),
                    fit.ksDistance(),
                    fit.alphaInterval().low(),
                    fit.alphaInterval().high(),
                    fit.againstExponential().logLikelihoodRatio(),
                    fit.againstExponential().pValue(),
                    fit.againstLogNormal().logLikelihoodRatio(),
                    fit.againstLogNormal().pValue()
                })
                .containsExactly(numbers(expected), within(1e-5));
    }

    @Test
    void aTailThatBendsUpwardGainsNothingFromTheLogNormal() {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(1.01, 1.02, 1.05, 1.1, 1.2, 1.5, 3, 400), 1);
        assertThat(fit.againstLogNormal()).isEqualTo(new TailFit.Comparison(0, 1));
    }

    @Test
    void theSearchGivesWhatTryingEveryTailGives() {
        for (int seed = 0; seed < 30; seed++) {
            // Shifted, so that the law holds only far out; every other sample is rounded, so that it has ties.
            double unit = seed % 2 == 0 ? 1e-9 : 0.05;
            double[] values = Arrays.stream(pareto(2.2, 1, 20 + 10 * seed, seed))
                    .map(x -> unit * Math.ceil((x - 0.9) / unit))
                    .sorted()
                    .toArray();
            double best = Arrays.stream(values)
                    .filter(x -> x < values[values.length - 1])
                    .boxed()
                    .min(Comparator.comparingDouble(xmin -> distance(values, xmin)))
                    .orElseThrow();
            PowerLawFit fit = PowerLawFit.of(TailSample.of(values));
            assertThat(fit.xmin()).isEqualTo(best);
            assertThat(fit.ksDistance()).isCloseTo(distance(values, best), within(1e-12));
        }
    }

    private static double distance(double[] values, double xmin) {
        double[] tail = Arrays.stream(values).filter(x -> x >= xmin).toArray();
        double shape =
                tail.length / Arrays.stream(tail).map(x -> Math.log(x / xmin)).sum();
        ParetoDistribution law = new ParetoDistribution(null, xmin, shape);
        return IntStream.range(0, tail.length)
                .mapToDouble(i -> Math.abs(law.cumulativeProbability(tail[i]) - (double) i / tail.length))
                .max()
                .orElseThrow();
    }

    @Test
    void replicatesFollowTheDataBelowXminAndTheLawAbove() {
        TailSums data = TailSums.of(TailSample.of(0.1, 0.1, 0.1, 0.3, 0.5, 0.6, 0.7, 0.9, 1.4, 6.5));
        XminSearch.FittedTail fit = XminSearch.at(data, 0.4);
        TailResampler resampler = new TailResampler(data, fit);
        List<TailSums> samples = IntStream.range(0, 20_000)
                .mapToObj(run -> resampler.draw(Draws.of(1, run)))
                .toList();
        for (double x : new double[] {0.2, 0.3, 0.4, 0.45, 1, 30}) {
            double expected =
                    x < 0.4 ? 0.7 : 0.6 * Math.pow(x / 0.4, 1 - fit.law().alpha());
            double share = samples.stream()
                            .mapToLong(sample -> sample.size(sample.indexFrom(x)))
                            .sum()
                    / 200_000.0;
            assertThat(share).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 200_000)));
        }
    }

    @Test
    void trueLawsAreCoveredAndRejectedAtTheStatedRates() {
        List<TailSample> samples = IntStream.range(0, 400)
                .mapToObj(seed -> TailSample.of(pareto(2.5, 0.02, 300, seed)))
                .toList();
        RateAssertions.assertRate(
                0.95,
                400,
                i -> PowerLawFit.of(samples.get(i), 0.02).alphaInterval().covers(2.5));
        RateAssertions.assertRate(
                0.05,
                400,
                i -> PowerLawFit.of(samples.get(i), 0.02).againstLogNormal().pValue() <= 0.05);
        RateAssertions.assertRate(
                0.2,
                400,
                i -> PowerLawFit.of(samples.get(i), 0.02).bootstrap(19, i, ONE).pValue() <= 0.2);
        // The search for xmin makes the test conservative. A plain NumPy version of it rejected 15% of 500 samples.
        RateAssertions.assertRate(
                0.15,
                400,
                i -> PowerLawFit.of(samples.get(i)).bootstrap(19, i, ONE).pValue() <= 0.2);
    }

    @Test
    void aLogNormalSampleIsRuledOutAndRecognised() {
        PowerLawFit fit =
                PowerLawFit.of(TailSample.of(new LogNormalDistribution(new Well19937c(1), 0, 1).sample(4000)), 1);
        assertThat(fit.bootstrap(99, 1, ONE).pValue()).isEqualTo(0.01);
        assertThat(fit.againstLogNormal().pValue()).isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-300, 0x1p300})
    void theUnitAndTheThreadsChangeNothing(double unit) {
        double[] values = pareto(2.5, 1, 200, 3);
        PowerLawFit plain = PowerLawFit.of(TailSample.of(values));
        PowerLawFit scaled = PowerLawFit.of(
                TailSample.of(DoubleStream.of(values).map(x -> x * unit).toArray())
                        .asContinuous());
        assertThat(scaled.xmin()).isEqualTo(plain.xmin() * unit);
        assertThat(scaled.bootstrap(100, 7, Runner.local(3))).isEqualTo(plain.bootstrap(100, 7, ONE));
        assertThat(scaled.againstLogNormal().pValue())
                .isCloseTo(plain.againstLogNormal().pValue(), within(1e-6));
        assertThat(scaled.againstExponential().pValue())
                .isCloseTo(plain.againstExponential().pValue(), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5 0.7", "1e-100 1e100", "1e-100 2e-100 0.5 1e99 1e100", "0.3 0.3 0.30000000000000004"})
    void tinyAndHugeSamplesGiveNumbers(String values) {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(numbers(values)));
        assertThat(fit.alpha())
                .isStrictlyBetween(
                        fit.alphaInterval().low(), fit.alphaInterval().high());
        assertThat(fit.bootstrap(200, 1, ONE).alpha().low()).isGreaterThan(1);
        assertThat(fit.againstLogNormal().logLikelihoodRatio()).isFinite();
        assertThat(fit.againstExponential().logLikelihoodRatio()).isFinite();
    }

    @Test
    void aSampleMergesItsCountsAndIsContinuousOnlyIfAFractionOccurs() {
        TailSample sample = TailSample.of(new double[] {3, 0, 1, 2.5, 3}, new long[] {2, 4, 7, 0, 1});
        assertThat(sample.values()).containsExactly(1, 3);
        assertThat(sample.counts()).containsExactly(7, 3);
        assertThat(sample.zeros()).isEqualTo(4);
        assertThat(sample.isContinuous()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "0.5 0.5, 0.1, the only one is 0.5",
        "0.5 0.7, 0.8, lower xmin",
        "0.5 0.7, 0, xmin must",
        "0.5 0.7, NaN, xmin must",
        "1 2 3, 1.5, continuous law",
        "0.5 -1, 0.1, 0 or more",
        "0.5 NaN, 0.1, finite",
        "0.5 1e101, 0.1, another unit"
    })
    void whatCannotBeFittedIsRefused(String values, double xmin, String words) {
        assertThatThrownBy(() -> PowerLawFit.of(TailSample.of(numbers(values)), xmin))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    /** The mean of ln(x/2) over the tail is 1/2, so α = 3 and P(X ≥ x) = (x/2)^−2. */
    @Test
    void theFittedLawGivesItsTailProbabilities() {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(0.7, 2, 2, 2 * Math.E, 2 * Math.E), 2);
        assertThat(fit.distinctTailValues()).isEqualTo(2);
        assertThat(DoubleStream.of(1, 2, 2.5, Double.POSITIVE_INFINITY)
                        .map(fit::probabilityOfAtLeast)
                        .toArray())
                .containsExactly(new double[] {1, 1, 0.64, 0}, within(1e-12));
        assertThat(fit.probabilityOfAtLeast(Double.NaN)).isNaN();
    }

    @Test
    void aDiscreteLawHasNoMassBetweenWholeNumbers() {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(1, 1, 2, 5), 1);
        assertThat(fit.probabilityOfAtLeast(2.1)).isEqualTo(fit.probabilityOfAtLeast(3));
    }

    // From mpmath at 40 digits. The best log-normal needs erfc(35.3), which underflows a double.
    @Test
    void aLogNormalVeryNearThePowerLawKeepsItsDigits() {
        TailSample sample = TailSample.of(new double[] {1, Math.E}, new long[] {49_980_000, 50_020_000});
        assertThat(PowerLawFit.of(sample, 1).againstLogNormal().logLikelihoodRatio())
                .isCloseTo(-8.00426, within(1e-3));
    }

    // From mpmath. Here α is 1.23, and ln x varies widely, though less than the law expects.
    @Test
    void aLogNormalCanGainOnAVeryHeavyTail() {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(2, 9, 40, 100, 900, 5000).asContinuous(), 1);
        assertThat(fit.againstLogNormal().logLikelihoodRatio()).isCloseTo(-1.019537, within(1e-5));
    }

    /** From 1 or 1.1 the ties leave a gap of 1/2 or more. From 3 the gap is 1 − e^−2 − 1/2 = 0.36. */
    @Test
    void theSearchTriesTheShortestTailToo() {
        TailSample sample = TailSample.of(new double[] {1, 1.1, 3, 4}, new long[] {20, 10, 1, 1});
        assertThat(sample.size()).isEqualTo(32);
        assertThat(PowerLawFit.of(sample).xmin()).isEqualTo(3);
    }

    @Test
    void aRatioThatOverflowsStillHasItsLogarithm() {
        assertThat(TailSums.logRatio(1e280, 1e-100)).isCloseTo(380 * Math.log(10), within(1e-9));
    }
}
