package foaf.analytics.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerSumsTest {
    @ParameterizedTest
    @CsvSource({"5, 5", "1, 4", "1, 256", "1, 257", "255, 258", "3, 5000", "1000, 1001"})
    void harmonicSumsEqualThePlainOnes(long from, long to) {
        double plain =
                LongStream.range(from, to).mapToDouble(s -> 1.0 / (double) s).sum();
        assertThat(PowerSums.harmonic(from, to)).isCloseTo(plain, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"256, 257", "256, 400", "300, 3000"})
    void powerSumsEqualThePlainOnesToThirtyDecimals(long from, long to) {
        BigDecimal[] sums = PowerSums.of(from, to, 4);
        for (int power = 0; power <= 4; power++) {
            BigDecimal plain = BigDecimal.ZERO;
            for (long s = from; s < to; s++) {
                plain = plain.add(BigDecimal.valueOf(s).pow(-power, new MathContext(50)));
            }
            assertThat(sums[power]).isCloseTo(plain, within(new BigDecimal("1e-30")));
        }
    }
}
