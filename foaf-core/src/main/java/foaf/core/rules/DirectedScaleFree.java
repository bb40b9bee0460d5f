package foaf.core.rules;

import foaf.core.BadInputException;
import foaf.core.DirectedEvolvingRule;
import foaf.core.DirectedEvolvingStep;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Probability;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.util.List;

/**
 * The directed scale-free graph of Bollobás, Borgs, Chayes and Riordan. Each event adds an arc: from a newcomer, to a
 * newcomer, or between old vertices. An old head is drawn by in-degree + din, and an old tail by out-degree + dout. A step
 * is one newcomer's event, and the events between old vertices that follow it.
 *
 * <p>The original keeps loops and repeated arcs. Here the head is drawn among the vertices that the tail does not yet
 * point to, and an event whose tail points to all adds nothing.
 *
 * @param alpha the probability that an event is an arc from a newcomer
 * @param gamma the probability that it is an arc to a newcomer
 * @param rho the probability that an arc is returned at once, which the original does not have
 */
@Rule(
        name = "directed-scale-free",
        summary =
                "Add arcs from a newcomer (alpha), to one (gamma) or between old vertices; heads go by in-degree + din,"
                        + " tails by out-degree + dout, and an arc is returned with probability rho.",
        start = "a cycle of three arcs",
        citation = "after Bollobás, Borgs, Chayes and Riordan, Proceedings of SODA, 132 (2003)")
public record DirectedScaleFree(
        @Probability double alpha,
        @Probability double gamma,
        @Real(min = 0, max = 100) double din,
        @Real(min = 0, max = 100) double dout,
        @Probability(byDefault = "0") double rho)
        implements DirectedEvolvingRule, WeightedRule {
    private static final int AS_HEAD = 0;
    private static final int AS_TAIL = 1;

    public DirectedScaleFree {
        if (alpha + gamma <= 0 || alpha + gamma > 1 + 1e-9) {
            throw new BadInputException("alpha + gamma, the probability of a newcomer, must be above 0 and at most 1");
        }
    }

    @Override
    public Network start() {
        return new NetworkBuilder()
                .directed(true)
                .addEdges(new int[] {0, 1, 1, 2, 2, 0})
                .build();
    }

    @Override
    public List<Weight> weights() {
        return List.of(vertex -> vertex.inDegree() + din, vertex -> vertex.outDegree() + dout);
    }

    @Override
    public void evolve(DirectedEvolvingStep step) {
        if (step.chance(alpha / (alpha + gamma))) {
            addArc(step, step.newcomer(), step.unlinkedVertexByWeight(AS_HEAD));
        } else {
            addArc(step, step.unlinkedVertexByWeight(AS_TAIL), step.newcomer());
        }
        step.repeatWhile(1 - alpha - gamma, () -> {
            int tail = step.anyVertexByWeight(AS_TAIL);
            addArc(step, tail, step.anyNonOutNeighbourByWeight(tail, AS_HEAD));
        });
    }

    private void addArc(DirectedEvolvingStep step, int tail, int head) {
        step.link(tail, head);
        if (head != Step.NOBODY && !step.hasArc(head, tail) && step.chance(rho)) {
            step.link(head, tail);
        }
    }
}
