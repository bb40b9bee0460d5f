package foaf.analytics.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialFunctionsTest {
    @ParameterizedTest
    @CsvSource({"5, 0, 1", "5, 2, 10", "5, 5, 1", "5, 6, 0", "0, 0, 1", "52, 5, 2598960"})
    void binomialCoefficients(double n, int k, double expected) {
        assertThat(SpecialFunctions.choose(n, k)).isEqualTo(expected);
    }

    /** For a whole d the ratio is the rising factorial x (x+1) ... (x+d-1). */
    @ParameterizedTest
    @CsvSource({"0.5, 1", "1, 5", "49.5, 3", "50, 1", "50, 20", "1e9, 2"})
    void ratiosOfGammaFunctions(double x, int d) {
        double product = 1;
        for (int i = 0; i < d; i++) {
            product *= x + i;
        }
        assertThat(SpecialFunctions.logGammaRatio(x, d)).isCloseTo(Math.log(product), within(5e-14));
        assertThat(SpecialFunctions.logGammaRatio(x + d, -d)).isCloseTo(-Math.log(product), within(5e-14));
    }

    @Test
    void gammaOfOneHalfIsTheRootOfPi() {
        assertThat(SpecialFunctions.logGammaRatio(1, -0.5)).isCloseTo(Math.log(Math.PI) / 2, within(5e-15));
    }

    @Test
    void bisectionFindsTheLeastDoubleThatPasses() {
        assertThat(SpecialFunctions.bisect(1, 7, x -> x >= Math.PI)).isEqualTo(Math.PI);
    }
}
