package foaf.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Draws;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CounterBasedRngTest {
    private static final int SAMPLES = 200_000;

    @Test
    void theDrawsOfAStepAreSplitMix64() {
        CounterBasedRng draws = new CounterBasedRng(7, 3);
        draws.moveTo(12);
        SplittableRandom reference = new SplittableRandom(draws.keyOf(12));
        for (int i = 0; i < 100; i++) {
            assertThat(draws.nextLong()).isEqualTo(reference.nextLong());
        }
    }

    @Test
    void aLargeBoundHasNoBias() {
        // Scaling 2^63 values to 3 * 2^60 without rejection gives the residues mod 3 the shares 3/8, 3/8 and 1/4.
        Draws draws = Draws.of(1, 0);
        int[] residues = new int[3];
        for (int i = 0; i < SAMPLES; i++) {
            residues[(int) (draws.nextLong(3L << 60) % 3)]++;
        }
        for (int count : residues) {
            assertThat((double) count).isCloseTo(SAMPLES / 3.0, within(4.5 * Math.sqrt(SAMPLES * 2 / 9.0)));
        }
    }

    @Test
    void neighbouringSeedsRunsAndStepsAreUncorrelated() {
        double[] sums = new double[3];
        for (int i = 0; i < SAMPLES; i++) {
            double here = first(i, i, i);
            sums[0] += here * first(i + 1, i, i);
            sums[1] += here * first(i, i + 1, i);
            sums[2] += here * first(i, i, i + 1);
        }
        for (double sum : sums) {
            assertThat(sum).isCloseTo(0, within(4.5 * Math.sqrt(SAMPLES) / 12));
        }
    }

    @Test
    void anEmptyRangeIsRefused() {
        assertThatThrownBy(() -> Draws.of(1, 0).nextInt(0)).isInstanceOf(BadInputException.class);
    }

    private static double first(long seed, long run, int step) {
        CounterBasedRng draws = new CounterBasedRng(seed, run);
        draws.moveTo(step);
        return draws.nextDouble() - 0.5;
    }
}
