package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import foaf.stats.Accumulator;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TailBootstrapTest {
    private static final Runner ONE = Runner.local(1);
    private static final double[] VALUES = {
        1.02, 1.11, 1.23, 1.31, 1.48, 1.62, 1.75, 1.93, 2.1, 2.24, 2.37, 2.6, 2.85, 3.2, 3.3, 3.9, 4.4, 5.1, 7.7, 9.5
    };

    /** The procedure of Clauset, Shalizi and Newman, written out plainly and with Java's own generator. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachReplicateIsFittedAsTheDataWere(boolean search) {
        int replicates = 4000;
        PowerLawFit fit = search ? PowerLawFit.of(TailSample.of(VALUES)) : PowerLawFit.of(TailSample.of(VALUES), 1.2);
        Random random = new Random(1);
        int extreme = 0;
        for (int replicate = 0; replicate < replicates; replicate++) {
            double[] sample = random.ints(VALUES.length, 0, VALUES.length)
                    .mapToDouble(i -> VALUES[i] < fit.xmin()
                            ? VALUES[i]
                            : fit.xmin() * Math.pow(1 - random.nextDouble(), 1 / (1 - fit.alpha())))
                    .sorted()
                    .toArray();
            extreme += (search ? leastDistance(sample) : distance(sample, 1.2)) >= fit.ksDistance() ? 1 : 0;
        }

        double expected = (double) extreme / replicates;
        assertThat(fit.bootstrap(replicates, 1, ONE).pValue())
                .isCloseTo(expected, within(4 * Math.sqrt(2 * expected * (1 - expected) / replicates)));
    }

    private static double leastDistance(double[] sorted) {
        return Arrays.stream(sorted, 0, sorted.length - 1)
                .map(xmin -> distance(sorted, xmin))
                .min()
                .orElseThrow();
    }

    private static double distance(double[] sorted, double xmin) {
        double[] logs = Arrays.stream(sorted)
                .filter(x -> x >= xmin)
                .map(x -> Math.log(x / xmin))
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        return IntStream.range(0, logs.length)
                .mapToDouble(i -> Math.abs(1 - Math.exp(-logs[i] / mean) - (double) i / logs.length))
                .max()
                .orElseThrow();
    }

    /**
     * With xmin given, n(α − 1)/(α* − 1) is Gamma(n) for a replicate's α*. On average the k-th of B replicates has
     * k/(B + 1) of that law beyond it.
     */
    @ParameterizedTest
    @ValueSource(ints = {39, 79})
    void thePercentileIntervalLeavesOutAFortiethAtEachEnd(int replicates) {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(VALUES), 1);
        GammaDistribution law = new GammaDistribution(null, VALUES.length, 1 / (VALUES.length * (fit.alpha() - 1)));
        Accumulator below = new Accumulator();
        Accumulator above = new Accumulator();
        for (int seed = 0; seed < 200; seed++) {
            Estimate alpha = fit.bootstrap(replicates, seed, ONE).alpha();
            below.add(1 - law.cumulativeProbability(1 / (alpha.low() - 1)));
            above.add(law.cumulativeProbability(1 / (alpha.high() - 1)));
        }

        double se = Math.sqrt(0.025 * 0.975 / (replicates + 2) / 200);
        assertThat(new double[] {below.mean(), above.mean()})
                .containsExactly(new double[] {0.025, 0.025}, within(4 * se));
    }

    @Test
    void fewerThan39ReplicatesGiveNoInterval() {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(VALUES));

        assertThat(fit.bootstrap(38, 1, ONE).alpha()).isEqualTo(new Estimate(fit.alpha(), Double.NaN, Double.NaN));
        assertThat(fit.bootstrap(1, 1, ONE).pValue()).isIn(0.5, 1.0);
    }

    @Test
    void whatCannotBeResampledIsRefused() {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(VALUES));
        PowerLawFit huge = PowerLawFit.of(TailSample.of(new double[] {1, 2}, new long[] {Integer.MAX_VALUE - 1, 1}));

        assertThatThrownBy(() -> fit.bootstrap(0, 1, ONE)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> fit.bootstrap(TailFit.MAX_REPLICATES + 1, 1, ONE))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> huge.bootstrap(1, 1, ONE)).isInstanceOf(TooLargeException.class);
    }

    /** By enumeration of the samples of two different values. Many are the data themselves, and so tie with them. */
    @Test
    void aReplicateThatTiesWithTheDataCountsAsExtreme() {
        PowerLawFit fit = PowerLawFit.of(TailSample.of(1, 2), 1);
        double all = 0;
        double extreme = 0;
        for (int high = 2; high <= 100; high++) {
            for (int low = 1; low < high; low++) {
                double weight = Math.pow(low * high, -fit.alpha());
                all += weight;
                extreme += PowerLawFit.of(TailSample.of(low, high), 1).ksDistance() >= fit.ksDistance() ? weight : 0;
            }
        }

        // The standard error is at most 0.5/√2000, and the values past 100 hold under 1% of the weight.
        assertThat(fit.bootstrap(2000, 1, ONE).pValue()).isCloseTo(extreme / all, within(2 / Math.sqrt(2000) + 0.01));
    }

    /** A third of these replicates have fewer than two values in the tail. */
    @Test
    void aReplicateWithNoTailIsDrawnAgain() {
        Estimate alpha = PowerLawFit.of(TailSample.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 5, 9), 4)
                .bootstrap(199, 1, ONE)
                .alpha();

        assertThat(new double[] {1, alpha.low(), alpha.value(), alpha.high(), Double.MAX_VALUE})
                .isSorted();
    }
}
