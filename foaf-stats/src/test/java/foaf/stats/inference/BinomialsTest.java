package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.core.Draws;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinomialsTest {
    // From SciPy's binomtest and its proportion_ci.
    @ParameterizedTest
    @CsvSource({
        "7, 20, 0.5, 0.26317596435546875, 0.1539092047845412, 0.5921885345328283",
        "3, 20, 0.4, 0.022427038142043255, 0.03207093718554477, 0.37892682654529564",
        "8, 20, 0.4, 1, 0.19119006072557054, 0.6394574126927552",
        "12, 20, 0.4, 0.10747832022841954, 0.3605425873072448, 0.8088099392744295",
        "0, 10, 0.3, 0.0388396033, 0, 0.30849710781876294",
        "10, 10, 0.3, 5.9049e-6, 0.6915028921812371, 1",
        "600, 997, 0.4, 1.2630246825423462e-37, 0.5706536641311595, 0.6323541299934715",
        "400300, 1000000, 0.4, 0.5402915333353411, 0.39933948772881367, 0.4012610897938372"
    })
    void testsAndIntervalsAgreeWithSciPy(int successes, int trials, double chance, double p, double low, double high) {
        assertThat(Binomials.twoSidedPValue(successes, trials, chance)).isCloseTo(p, withinPercentage(1e-6));
        assertThat(Binomials.clopperPearson(successes, trials).low()).isCloseTo(low, within(1e-10));
        assertThat(Binomials.clopperPearson(successes, trials).high()).isCloseTo(high, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "12, 0.9", "3000, 0.001", "100, 0.31", "20000, 0.48", "7, 1"})
    void drawsFollowTheLaw(int trials, double chance) {
        Draws draws = Draws.of(1, 0);
        int[] drawn = IntStream.range(0, 20_000)
                .map(i -> Binomials.draw(trials, chance, draws))
                .toArray();
        BinomialDistribution law = new BinomialDistribution(null, trials, chance);
        Arrays.stream(new double[] {0.01, 0.2, 0.5, 0.8, 0.99})
                .mapToInt(law::inverseCumulativeProbability)
                .forEach(
                        k -> RateAssertions.assertRate(law.cumulativeProbability(k), drawn.length, i -> drawn[i] <= k));
    }
}
