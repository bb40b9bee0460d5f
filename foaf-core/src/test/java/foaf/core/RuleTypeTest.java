package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.rules.Rules;
import java.util.Map;
import java.util.Set;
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

    enum Target {
        UNIFORM,
        BY_DEGREE {
            @Override
            public String toString() {
                return "uniform";
            }
        },
        V1_2,
        _1
    }

    enum Only {
        ALL
    }

    enum Twins {
        PA,
        Pa
    }

    enum None {}

    interface Idle extends AttachmentRule {
        @Override
        default void attach(Step step) {}
    }

    @Rule(name = "chosen", summary = "Has enums.")
    record Chosen(Target target, @Choice(byDefault = "All") Only only) implements Idle {}

    @Rule(name = "twins", summary = "Has two choices of one name.")
    record WithTwins(Twins kind) implements Idle {}

    @Rule(name = "none", summary = "Has no choice.")
    record WithNone(None kind) implements Idle {}

    @Rule(name = "stray", summary = "Has a default that is no choice.")
    record StrayDefault(@Choice(byDefault = "0") Target target) implements Idle {}

    @Rule(name = "flagged", summary = "Has a default that would be ignored.")
    record ChoiceOnFlag(@Choice(byDefault = "true") boolean flag) implements Idle {}

    private final RuleType type = RuleType.of(Ranged.class);

    @Test
    void parametersHaveTheDeclaredRanges() {
        assertThat(type.parameters()).map(Parameter::min).containsExactly(-3.0, 2.0, 0.0);
        assertThat(type.parameters()).map(Parameter::max).containsExactly(2.5, 9.0, 1.0);
        assertThat(type.parameters()).map(Parameter::allowsAll).containsExactly(false, true, false);
    }

    @Test
    void aChoiceIsReadInAnySpellingAndPrintedInOne() {
        Rules rules = new Rules(Set.of(RuleType.of(Chosen.class)));
        assertThat(rules.named("chosen").parameter("target").choices())
                .containsExactly("uniform", "by-degree", "v1-2", "_1");
        for (String spelling : new String[] {"by-degree", "BY_DEGREE", " By-Degree"}) {
            assertThat(rules.parse("chosen:target=" + spelling)).isEqualTo(new Chosen(Target.BY_DEGREE, Only.ALL));
        }
        assertThat(RuleType.describe(new Chosen(Target.BY_DEGREE, Only.ALL))).isEqualTo("chosen:target=by-degree");
        for (Target target : Target.values()) {
            Chosen rule = new Chosen(target, Only.ALL);
            assertThat(rules.parse(RuleType.describe(rule))).isEqualTo(rule);
        }
    }

    @Test
    void whatIsNoChoiceIsRefusedWithTheChoices() {
        Rules rules = new Rules(Set.of(RuleType.of(Chosen.class)));
        for (String model : new String[] {"chosen", "chosen:target=1", "chosen:target=0..2", "chosen:target="}) {
            assertThatThrownBy(() -> rules.parse(model)).hasMessageContaining("one of uniform, by-degree, v1-2, _1");
        }
        assertThatThrownBy(() -> Growth.of(new Chosen(null, Only.ALL))).hasMessageContainingAll("target", "null");
    }

    @Test
    void anEnumThatCouldBeMisreadIsRefused() {
        assertThatThrownBy(() -> RuleType.of(WithTwins.class)).hasMessageContaining("PA and Pa");
        assertThatThrownBy(() -> RuleType.of(WithNone.class)).hasMessageContaining("at least one constant");
        assertThatThrownBy(() -> RuleType.of(StrayDefault.class)).hasMessageContaining("not '0'");
        assertThatThrownBy(() -> RuleType.of(ChoiceOnFlag.class)).hasMessageContaining("must be an enum");
    }

    @Test
    void aValueOutOfRangeIsRefusedAndNeverRounded() {
        assertThat(type.create(Map.of("k", 9.0))).isEqualTo(new Ranged(0.5, 9, false));
        for (double k : new double[] {1, 2.5, 10}) {
            assertThatThrownBy(() -> type.create(Map.of("k", k))).hasMessageContaining("k must be a whole number");
        }
    }
}
