package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KolmogorovSmirnovTest {
    // From SciPy: kstwo.sf(d, n).
    @ParameterizedTest
    @CsvSource({
        "1000, 0.21, 3.621194303e-39",
        "1000, 0.66, 0",
        "1000, 0.5, 1.064517292e-231",
        "1000, 0.1, 3.703687097e-09",
        "1000, 0.05, 0.01301207478",
        "1000, 0.046, 0.02813926238",
        "1000, 0.02, 0.8108971657",
        "1000, 0.001, 1",
        "1000, 0.0025, 1",
        "2, 0.3, 0.98",
        "2, 0.9, 0.02",
        "5, 0.7, 0.00556",
        "10, 0.25, 0.4841115325",
        "20, 0.9, 2.000686646e-20",
        "100, 0.148, 0.02240193367",
        "100, 0.15, 0.01983924213",
        "141, 0.12, 0.03160060528",
        "200, 0.5, 9.256385411e-47",
        "100000, 0.02, 3.537271193e-35",
        "100000, 0.003, 0.3284563328",
        "100000, 0.0001, 1"
    })
    void theTailAgreesWithSciPy(int n, double distance, double expected) {
        assertThat(KolmogorovSmirnov.pValue(distance, n)).isCloseTo(expected, within(1e-5 * expected));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 30, 140, 141, 5000})
    void theTailFallsFromOneToZero(int n) {
        double before = 1;
        for (double distance = 1e-6; distance < 1; distance *= 1.05) {
            double p = KolmogorovSmirnov.pValue(distance, n);
            assertThat(p).as("at %s", distance).isBetween(0.0, before + 1e-12);
            before = p;
        }
        assertThat(KolmogorovSmirnov.pValue(0, n)).isOne();
        assertThat(KolmogorovSmirnov.pValue(1, n)).isZero();
    }

    @Test
    void countsAtTheQuantilesOfTheLawPassTheTriangleCheck() {
        NormalDistribution law = new NormalDistribution(null, 500_001, 500);
        long[] counts = IntStream.range(0, 1000)
                .mapToLong(i -> Math.round(law.inverseCumulativeProbability((i + 0.5) / 1000)))
                .toArray();
        assertThat(TriangleLimits.of(0.5, 1_000_003, counts).normalPValue()).isOne();
    }

    @Test
    void theTriangleCheckKeepsATinyPValue() {
        // Half of the counts lie far to each side, so the distance is one half.
        long[] counts = IntStream.range(0, 1000).mapToLong(i -> 400 * (i % 2)).toArray();
        assertThat(TriangleLimits.of(0.5, 403, counts).normalPValue() / 1.064517292e-231)
                .isCloseTo(1, within(1e-8));
    }
}
