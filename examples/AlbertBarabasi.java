import foaf.core.Count;
import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.util.List;

/**
 * Try it with: foaf grow albert-barabasi:m=2,p=0.2,q=0.3 -n 1e5 --measure --plugins examples/AlbertBarabasi.java
 *
 * <p>An event is an arrival with probability 1 - p - q, so a step is one arrival and the events up to the next. A
 * vertex with no link to move, or linked to all others, lets its turn pass.
 */
@Rule(
        name = "albert-barabasi",
        summary = "Add m links with probability p, rewire m with q, or else add a vertex; all by degree plus 1.",
        start = "m vertices with no links",
        citation = "Albert and Barabási, Physical Review Letters 85, 5234 (2000)")
public record AlbertBarabasi(
        @Count(max = 100) int m,
        @Real(min = 0, max = 0.99) double p,
        @Real(min = 0, max = 0.99) double q) implements WeightedRule, EvolvingRule {
    public AlbertBarabasi {
        if (p + q > 0.999) {
            throw new IllegalArgumentException("p + q must be below 1, or no vertex arrives");
        }
    }

    @Override
    public Network start() {
        return new NetworkBuilder().ensureVertices(m).build();
    }

    @Override
    public List<Weight> weights() {
        return List.of(vertex -> vertex.degree() + 1);
    }

    @Override
    public void attach(Step step) {
        for (int link = 0; link < m; link++) {
            step.link(step.unlinkedVertexByWeight());
        }
    }

    @Override
    public void evolve(EvolvingStep step) {
        step.repeatWhile(p + q, () -> {
            boolean rewire = step.chance(q / (p + q));
            for (int link = 0; link < m; link++) {
                int from = step.anyVertex();
                int to = rewire && step.degree(from) == 0 ? Step.NOBODY : step.anyNonFriendByWeight(from);
                if (rewire && to != Step.NOBODY) {
                    step.unlink(from, step.anyFriend(from));
                }
                step.link(from, to);
            }
        });
    }
}
