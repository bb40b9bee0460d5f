package foaf.core.rules;

import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Trait;
import foaf.core.TraitRule;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.util.List;

/**
 * Competition for links (Bianconi and Barabási 2001). Each vertex has the trait {@code fitness}, uniform from 0 to 1.
 * The m targets are drawn one after another by fitness times degree, each among those not yet drawn.
 */
@Rule(
        name = "fitness",
        summary = "Link to m distinct vertices, each chosen by its degree times its uniform fitness.",
        start = "the complete graph on m+1 vertices",
        citation = "Bianconi and Barabási, Europhysics Letters 54, 436 (2001)")
public record Fitness(@Count int m) implements TraitRule, WeightedRule {
    @Override
    public Network start() {
        return Network.complete(m + 1);
    }

    @Override
    public int leastLinks() {
        return m;
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.uniform("fitness", 0, 1));
    }

    @Override
    public List<Weight> weights() {
        return List.of(vertex -> vertex.trait("fitness") * vertex.degree());
    }

    @Override
    public void attach(Step step) {
        for (int link = 0; link < m; link++) {
            step.link(step.unlinkedVertexByWeight());
        }
    }
}
