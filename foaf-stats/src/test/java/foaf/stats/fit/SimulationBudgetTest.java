package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.AttachmentRule;
import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.Step;
import foaf.core.rules.Introductions;
import foaf.core.rules.ModelText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulationBudgetTest {
    @Rule(name = "copy", summary = "The rule introductions under another name.")
    public record Copy(@Real(min = 0, max = 0.999) double u) implements EvolvingRule {
        @Override
        public void attach(Step step) {
            new Introductions(u).attach(step);
        }

        @Override
        public void evolve(EvolvingStep step) {
            new Introductions(u).evolve(step);
        }
    }

    private static long work(AttachmentRule rule) {
        var runs = List.of(new SimulationBatch.SimulationRequest(Growth.of(rule), 0));
        return new SimulationBatch(runs, 13, 1, 1000, false, List.of()).run(0).drawsAndReads();
    }

    @Test
    void eachDrawAndEachVertexThatIsReadCounts() {
        // Ten steps, in which the triangle stays as it is.
        assertThat(work(step -> step.pick(step.degree(0) + step.degree(1)))).isEqualTo(10 * 3);
        assertThat(work((EvolvingRule) step -> step.friends(step.pick(3)))).isEqualTo(10 * (1 + 1 + 2));
    }

    /** The shares of the budget that are spent as a fit goes on. */
    private static List<Double> spending(RuleType type) {
        Network network = Growth.of(new Introductions(0.995)).grow(200);
        List<Double> shares = new ArrayList<>();
        ModelFit.of(network)
                .effort(0.01)
                .on(Runner.local(1))
                .onProgress(shares::add)
                .rank(List.of(new ModelText(type, Map.of())));
        return shares;
    }

    @Test
    void aCopyOfABuiltInRuleIsChargedTheSame() {
        assertThat(spending(RuleType.of(Copy.class)))
                .hasSizeGreaterThan(3)
                .isEqualTo(spending(RuleType.of(Introductions.class)));
    }
}
