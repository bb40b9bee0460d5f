package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleTypeTest {
    @Rule(name = "ranged", summary = "Has a parameter of each kind.")
    record Ranged(
            @Real(min = -3, max = 2.5, byDefault = "0.5") double alpha,
            @Count(min = 2, max = 9, orAll = true) int k,
            boolean flag)
            implements AttachmentRule {
        @Override
        public void attach(Step step) {}
    }

    private final RuleType type = RuleType.of(Ranged.class);

    @Test
    void parametersHaveTheDeclaredRanges() {
        assertThat(type.parameters()).map(Parameter::min).containsExactly(-3.0, 2.0, 0.0);
        assertThat(type.parameters()).map(Parameter::max).containsExactly(2.5, 9.0, 1.0);
        assertThat(type.parameters()).map(Parameter::allowsAll).containsExactly(false, true, false);
    }

    @Test
    void aValueOutOfRangeIsRefusedAndNeverRounded() {
        assertThat(type.create(Map.of("k", 9.0))).isEqualTo(new Ranged(0.5, 9, false));
        for (double k : new double[] {1, 2.5, 10}) {
            assertThatThrownBy(() -> type.create(Map.of("k", k))).hasMessageContaining("k must be a whole number");
        }
    }
}
