package foaf.core.rules;

import foaf.core.Count;
import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * The step of {@link Friend}, with what real networks add to it: popular vertices, arrival in teams, and links among
 * old vertices. With b, r and team at 0, it is {@code friend:q,nq}, and a seed gives the same network.
 *
 * <p>A newcomer joins the team of the last one with probability {@code team}: it links to that vertex and to all its
 * friends. Otherwise it links to a target, and to each of nq of the target's friends with probability q. Then, a
 * geometric number of times with mean r, an actor links to the end of a random walk of two steps with probability c,
 * and else to a uniform vertex. Nothing happens if that is itself or a friend.
 *
 * @param b the probability that a target or an actor is drawn by degree, and not uniformly
 * @param nq how many friends are picked, or {@link Count#ALL}
 */
@Rule(
        name = "social",
        summary =
                "Join the last newcomer's team, or link to a target; then r links among old vertices, a share c of them"
                        + " to friends of friends.",
        start = "the complete graph on nq+2 vertices; a triangle for nq=all",
        citation =
                "our extension of Lo, Levens and Sumpter, Properties of the 'friend of a friend' model for network generation")
public record Social(
        @Probability double b,
        @Real(min = 0, max = 1000) double r,
        @Probability double c,
        @Probability double team,
        @Probability(byDefault = "0") double q,
        @Count(orAll = true, byDefault = "all") int nq)
        implements EvolvingRule {
    @Override
    public Network start() {
        return new Friend(q, nq).start();
    }

    @Override
    public int leastLinks() {
        return 1;
    }

    @Override
    public void attach(Step step) {
        if (step.chance(team)) {
            int last = step.newcomer() - 1;
            step.link(last);
            for (int friend : step.friends(last)) {
                step.link(friend);
            }
        } else {
            new Friend(q, nq).attachTo(step, popularOrAny(step));
        }
    }

    @Override
    public void evolve(EvolvingStep step) {
        step.repeatWhile(r / (1 + r), () -> {
            int actor = popularOrAny(step);
            int other = step.chance(c) ? step.anyFriend(step.anyFriend(actor)) : step.anyVertex();
            if (other != actor) {
                step.link(actor, other);
            }
        });
    }

    private int popularOrAny(Step step) {
        return step.chance(b) ? step.anyVertexByDegree() : step.anyVertex();
    }
}
