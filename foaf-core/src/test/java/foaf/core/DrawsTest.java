package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formulas of the generator, worked with the JDK's SplitMix64 and with integers of any size. */
class DrawsTest {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    /** The JDK adds the increment to its seed and then applies the finaliser. */
    private static long mix(long value) {
        return new SplittableRandom(value - GOLDEN).nextLong();
    }

    private static long key(long seed, long part) {
        return mix(mix(seed + GOLDEN) + GOLDEN * (part + 1));
    }

    @Test
    void aStreamIsSplitMix64FromTheHashOfItsAddress() {
        assertThat(Draws.derive(7, 3)).isEqualTo(key(7, 3));
        Draws draws = Draws.of(7, 3);
        SplittableRandom reference = new SplittableRandom(mix(key(7, 3)));
        for (int i = 0; i < 20; i++) {
            assertThat(draws.nextLong()).isEqualTo(reference.nextLong());
            assertThat(draws.nextDouble()).isEqualTo(reference.nextDouble());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 6, Integer.MAX_VALUE, 3L << 60, 1L << 61, (1L << 62) - 1})
    void aBoundedIntegerFollowsLemiresMethod(long bound) {
        Draws draws = Draws.of(7, 3);
        SplittableRandom reference = new SplittableRandom(mix(key(7, 3)));
        BigInteger range = BigInteger.ONE.shiftLeft(63);
        BigInteger size = BigInteger.valueOf(bound);
        for (int i = 0; i < 200; i++) {
            BigInteger[] scaled = BigInteger.valueOf(reference.nextLong() >>> 1)
                    .multiply(size)
                    .divideAndRemainder(range);
            if (scaled[1].compareTo(range.mod(size)) >= 0) {
                long drawn = bound <= Integer.MAX_VALUE ? draws.nextInt((int) bound) : draws.nextLong(bound);
                assertThat(drawn).isEqualTo(scaled[0].longValueExact());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 0, 1L << 62})
    void aBoundOutOfRangeIsRefused(long bound) {
        assertThatThrownBy(() -> Draws.of(1, 0).nextLong(bound)).isInstanceOf(BadInputException.class);
    }
}
