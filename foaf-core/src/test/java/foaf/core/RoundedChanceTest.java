package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundedChanceTest {
    /** A rule for each choice that takes a probability or a weight. */
    private static List<AttachmentRule> rules(double p) {
        return List.of(
                step -> step.link(step.chance(p) ? step.anyVertex() : step.anyFriend(0)),
                step -> Arrays.stream(step.verticesWithChance(p)).forEach(step::link),
                step -> Arrays.stream(step.friendsWithChance(step.anyVertex(), p))
                        .forEach(step::link),
                step -> step.link(step.pickWeighted(new double[] {p, 1 - p})));
    }

    private static Map<Network, Double> law(AttachmentRule rule) {
        Map<Network, Double> law = new HashMap<>();
        ExactLaw.of(rule, 5).forEach(law::put);
        return law;
    }

    @ParameterizedTest
    @CsvSource({"1.0000000000000009, 1", "-2.2e-16, 0"})
    void aChanceJustOutsideActsAsTheEndOfTheRange(double rounded, double meant) {
        for (int i = 0; i < 4; i++) {
            AttachmentRule rule = rules(rounded).get(i);
            AttachmentRule exact = rules(meant).get(i);
            assertThat(Growth.of(rule).grow(40)).isEqualTo(Growth.of(exact).grow(40));
            assertThat(law(rule)).isEqualTo(law(exact));
        }
        RuleCheck.of(rules(rounded).get(0)).assertPassed();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.000001, -0.000001, Double.NaN})
    void aWrongChanceIsStillRefused(double wrong) {
        for (AttachmentRule rule : rules(wrong)) {
            assertThatThrownBy(() -> Growth.of(rule).grow(5)).isInstanceOf(RuleException.class);
            assertThatThrownBy(() -> law(rule)).isInstanceOf(RuleException.class);
        }
    }
}
