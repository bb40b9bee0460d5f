package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks how often something happens in seeded trials. */
final class RateAssertions {
    private RateAssertions() {}

    /** The share of trials with the event must be within four standard errors of its chance. */
    static void assertRate(double chance, int trials, IntPredicate event) {
        double share = (double) IntStream.range(0, trials).filter(event).count() / trials;
        assertThat(share).isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / trials)));
    }
}
