package foaf.core.rules;

import foaf.core.Count;
import foaf.core.DirectedRule;
import foaf.core.DirectedStep;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;

/**
 * The {@link Friend} model with arcs. A newcomer follows a uniform target. It picks nq of the vertices that the target
 * follows, or all if there are fewer, and follows each with probability q. At q = 1 the in-degree exponent is 2 + 1/nq.
 */
@Rule(
        name = "follow",
        summary = "Follow a uniform target and, each with probability q, nq of those that it follows.",
        start = "nq+2 vertices with all arcs; three for nq=all",
        citation = "after Lo, Levens and Sumpter, Properties of the 'friend of a friend' model for network generation")
public record Follow(
        @Probability double q, @Count(orAll = true) int nq) implements DirectedRule {
    @Override
    public Network start() {
        return Network.complete(nq == Count.ALL ? 3 : nq + 2);
    }

    @Override
    public int leastLinks() {
        return q < 1 || nq == Count.ALL ? 1 : 1 + nq;
    }

    @Override
    public void attach(DirectedStep step) {
        int target = step.anyVertex();
        step.link(target);
        for (int followed : step.distinctOutNeighbours(target, nq)) {
            if (step.chance(q)) {
                step.link(followed);
            }
        }
    }
}
