package foaf.core.rules;

import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Trait;
import foaf.core.TraitRule;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.util.List;

/**
 * Preferential attachment in two groups (Karimi et al. 2018). Each vertex has the trait {@code minority}, 0 or 1. The m
 * targets are drawn one after another, each among those not yet drawn, by degree times h in the newcomer's own group and
 * times 1 - h in the other. At h = 0 or 1 a newcomer may find fewer than m.
 *
 * @param f the probability of being in the minority
 */
@Rule(
        name = "homophily",
        summary = "Link to m distinct vertices by degree, times h in one's own group and 1-h in the other.",
        start = "the complete graph on m+1 vertices",
        citation = "Karimi, Génois, Wagner, Singer and Strohmaier, Scientific Reports 8, 11077 (2018)")
public record Homophily(
        @Count int m, @Probability double f, @Probability double h) implements TraitRule, WeightedRule {
    @Override
    public Network start() {
        return Network.complete(m + 1);
    }

    @Override
    public int leastLinks() {
        return h > 0 && h < 1 ? m : 0;
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.binary("minority", f));
    }

    @Override
    public List<Weight> weights() {
        return List.of(asSeenFrom(0), asSeenFrom(1));
    }

    private Weight asSeenFrom(int group) {
        return vertex -> vertex.degree() * (vertex.trait("minority") == group ? h : 1 - h);
    }

    @Override
    public void attach(Step step) {
        int group = (int) step.trait("minority", step.newcomer());
        for (int link = 0; link < m; link++) {
            step.link(step.unlinkedVertexByWeight(group));
        }
    }
}
