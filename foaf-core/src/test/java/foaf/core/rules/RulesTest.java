package foaf.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Rule;
import foaf.core.RuleType;
import foaf.core.Step;
import java.util.LinkedHashSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    @Rule(name = "lonely", summary = "Links to nobody.")
    record Lonely() implements AttachmentRule {
        @Override
        public void attach(Step step) {}
    }

    @Rule(name = "vague", summary = "Declares no range.")
    record Vague(double x) implements AttachmentRule {
        @Override
        public void attach(Step step) {}
    }

    @Rule(name = "hub", summary = "Takes the name of a built-in rule.")
    record MyHub() implements AttachmentRule {
        @Override
        public void attach(Step step) {}
    }

    @Rule(name = "hub", summary = "Takes it too.")
    record YourHub() implements AttachmentRule {
        @Override
        public void attach(Step step) {}
    }

    private static Rules catalogue(Class<?>... rules) {
        return new Rules(new LinkedHashSet<>(Stream.of(rules)
                .map(rule -> RuleType.of(rule.asSubclass(AttachmentRule.class)))
                .toList()));
    }

    @Test
    void aPluginReplacesABuiltInRuleInEitherOrder() {
        assertThat(catalogue(Hub.class, MyHub.class).parse("hub")).isEqualTo(new MyHub());
        assertThat(catalogue(MyHub.class, Hub.class).parse("hub")).isEqualTo(new MyHub());
        Rules injected = Guice.createInjector(new CoreModule(), binder -> CoreModule.bindRule(binder, MyHub.class))
                .getInstance(Rules.class);
        assertThat(injected.parse("hub")).isEqualTo(new MyHub());
        assertThat(injected.all()).hasSameSizeAs(Rules.builtIn().all());
    }

    @Test
    void twoPluginsOfOneNameClashEvenAroundABuiltInRule() {
        assertThatThrownBy(() -> catalogue(MyHub.class, Hub.class, YourHub.class))
                .hasMessageContainingAll("two rules are named hub", "MyHub", "YourHub");
    }

    @Test
    void parsesValuesInAnyOrderAndFillsInDefaults() {
        assertThat(Rules.builtIn().parse("friend: nq=ALL, q=3e-1")).isEqualTo(new Friend(0.3, Count.ALL, 1, false));
        assertThat(RuleType.describe(new Friend(0.1 + 0.2, 100))).isEqualTo("friend:q=0.30000000000000004,nq=100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    friend:q=-0.1,nq=1                | q must be a number from 0 to 1, not '-0.1'
                    friend:q=NaN,nq=1                 | q must be a number from 0 to 1, not 'NaN'
                    friend:q=0.5d,nq=1                | q must be a number from 0 to 1
                    friend:q=,nq=1                    | q must be a number from 0 to 1
                    friend:q=1,nq=0                   | nq must be a whole number from 1 to 10000, or all
                    friend:q=1,nq=1.5                 | nq must be a whole number
                    friend:q=1,nq=2147483647          | nq must be a whole number
                    friend:Q=0,3                      | no parameter 'Q'; it takes q (a number from 0 to 1)
                    friend:q=0,3,nq=1                 | decimal point
                    friend:q=1                        | friend needs nq, a whole number
                    friend:q=1,q=0,nq=1               | given q twice
                    friend:q=1,nq=1,replace=yes       | replace must be true or false
                    friend:q=1,nq=all,replace=true    | replace=true needs a fixed nq
                    hub:nq=all                        | nq must be a whole number from 1 to 10000, not 'all'
                    fiend:q=1                         | there is no rule 'fiend'; the rules are friend, hub
                    """)
    void refusesABadModelAndSaysWhatIsAllowed(String model, String message) {
        assertThatThrownBy(() -> Rules.builtIn().parse(model))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void oneBindingAddsARule() {
        Rules rules = Guice.createInjector(new CoreModule(), binder -> CoreModule.bindRule(binder, Lonely.class))
                .getInstance(Rules.class);
        assertThat(rules.parse("lonely")).isEqualTo(new Lonely());
        assertThat(rules.all()).containsAll(Rules.builtIn().all());
    }

    @Test
    void aParameterWithoutARangeIsRefused() {
        assertThatThrownBy(() -> RuleType.of(Vague.class)).hasMessageContainingAll("parameter x", "@Probability");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    friend:q=1,nq=3              | 4
                    friend:q=0.9,nq=3            | 1
                    friend:q=1,nq=all            | 1
                    friend:q=1,nq=3,replace=true | 1
                    friend:q=1,nq=3,p=0.9        | 0
                    hub:nq=3                     | 4
                    barabasi-albert:m=3          | 3
                    holme-kim:m=3,q=0.5          | 3
                    random-walk:m=3,l=2          | 3
                    """)
    void promisesTheLinksThatAreCertain(String model, int links) {
        assertThat(Rules.builtIn().parse(model).leastLinks()).isEqualTo(links);
    }
}
