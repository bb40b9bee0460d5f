import foaf.core.Count;
import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Trait;
import foaf.core.TraitRule;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.util.List;

/** Try it with: foaf grow klemm-eguiluz:m=3 -n 1e5 --measure --plugins examples/KlemmEguiluz.java */
@Rule(
        name = "klemm-eguiluz",
        summary = "Link to the m active vertices, turn active, and retire one of the m+1 with weight 1/degree.",
        start = "the complete graph on m vertices",
        citation = "Klemm and Eguíluz, Physical Review E 65, 036123 (2002)")
public record KlemmEguiluz(@Count(max = 100) int m) implements TraitRule, WeightedRule, EvolvingRule {
    @Override
    public Network start() {
        return Network.complete(m);
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.constant("active", 1));
    }

    @Override
    public List<Weight> weights() {
        return List.of(vertex -> vertex.trait("active") / Math.max(1, vertex.degree()));
    }

    @Override
    public void attach(Step step) {
        // Just m vertices have any weight, so m distinct draws find them all.
        for (int link = 0; link < m; link++) {
            step.link(step.unlinkedVertexByWeight());
        }
        if (step.unlinkedVertexByWeight() != Step.NOBODY) {
            throw new IllegalStateException("a starting graph needs the trait 'active', with 1 at just m vertices");
        }
    }

    @Override
    public void evolve(EvolvingStep step) {
        step.setTrait("active", step.anyVertexByWeight(), 0);
    }
}
