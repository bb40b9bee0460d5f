import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Network;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Trait;
import foaf.core.TraitRule;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.util.List;

/**
 * Try it with: foaf grow ageing:alpha=1 -n 1e5 --measure --plugins examples/Ageing.java
 *
 * <p>Every age changes at every step, so it cannot be part of a declared weight. This is rejection sampling: the weight
 * uses the age rounded down to a power of two, which changes seldom, and a redraw corrects the rounding.
 */
@Rule(
        name = "ageing",
        summary = "Link to one vertex, chosen with weight degree times age^-alpha.",
        start = "two linked vertices",
        citation = "Dorogovtsev and Mendes, Physical Review E 62, 1842 (2000)")
public record Ageing(@Real(min = 0, max = 5) double alpha) implements TraitRule, WeightedRule, EvolvingRule {
    @Override
    public Network start() {
        return Network.complete(2);
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.constant("log_age", 0));
    }

    @Override
    public List<Weight> weights() {
        return List.of(vertex -> vertex.degree() * StrictMath.pow(1 << (int) vertex.trait("log_age"), -alpha));
    }

    @Override
    public void attach(Step step) {
        int target = step.anyVertexByWeight();
        double rounded = 1 << (int) step.trait("log_age", target);
        if (target != Step.NOBODY && !step.chance(StrictMath.pow(rounded / (step.newcomer() - target), alpha))) {
            step.redraw();
        }
        step.link(target);
    }

    @Override
    public void evolve(EvolvingStep step) {
        // These vertices will be 2, 4, 8 … steps old at the next step.
        for (int log = 1; 1 << log <= step.vertices(); log++) {
            step.setTrait("log_age", step.vertices() - (1 << log), log);
        }
    }
}
