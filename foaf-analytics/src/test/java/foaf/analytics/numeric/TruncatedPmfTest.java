package foaf.analytics.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TruncatedPmfTest {
    @Test
    void aBinomialLawPastTheRangeOfItsCoefficients() {
        // The central term is (1 - 1/(4n) + ...) / sqrt(pi n / 2).
        double central = (1 - 0.25e-6) / Math.sqrt(Math.PI * 500_000);
        assertThat(TruncatedPmf.binomial(1_000_000, 0.5, 0).at(500_000)).isCloseTo(central, withinPercentage(1e-10));
    }

    @Test
    void whatIsDroppedIsAccountedFor() {
        TruncatedPmf law = TruncatedPmf.binomial(5000, 0.3, 1e-4);
        double kept = IntStream.rangeClosed(0, 5000).mapToDouble(law::at).sum();
        assertThat(law.dropped()).isBetween(5e-5, 1e-4).isCloseTo(1 - kept, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"50, 50, 120", "50, 1856, 3856", "3, 700, 2800", "300, 10000, 40000", "1000, 32256, 40000"})
    void successesEqualThePlainConvolution(long rate, long first, long last) {
        double[] plain = new double[700];
        plain[0] = 1;
        for (long s = first; s <= last; s++) {
            double chance = (double) rate / (double) s;
            for (int m = plain.length - 1; m >= 0; m--) {
                double next = plain[m] + chance * ((m > 0 ? plain[m - 1] : 0) - plain[m]);
                plain[m] = next < 1e-100 ? 0 : next;
            }
        }
        TruncatedPmf law = TruncatedPmf.poissonBinomial(rate, first, last, 0);
        for (int m = 0; m < plain.length; m++) {
            assertThat(law.at(m)).isCloseTo(plain[m], within(1e-14));
        }
    }
}
