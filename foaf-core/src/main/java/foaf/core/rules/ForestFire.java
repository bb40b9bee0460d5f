package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The forest fire model (Leskovec, Kleinberg and Faloutsos 2007), as igraph has it with one ambassador. A newcomer
 * links to a uniform vertex. At each linked vertex in turn, it links to uniform unlinked older friends repeatedly, each
 * time with probability p, and then likewise to younger ones with probability rp. Large p and r give dense networks.
 *
 * @param r the backward burning probability as a multiple of p
 */
@Rule(
        name = "forest-fire",
        summary = "Link to a uniform vertex, then repeatedly to older friends with probability p, to younger with rp.",
        start = "one vertex",
        citation = "Leskovec, Kleinberg and Faloutsos, ACM Transactions on Knowledge Discovery from Data 1, 2 (2007)")
public record ForestFire(
        @Probability double p, @Real(min = 0, max = 10) double r) implements AttachmentRule {
    /** Refuses an rp above 1. */
    public ForestFire {
        if (r * p > 1) {
            throw new BadInputException("r times p is a probability, and must be at most 1");
        }
    }

    @Override
    public Network start() {
        return Network.complete(1);
    }

    @Override
    public int leastLinks() {
        return 1;
    }

    @Override
    public void attach(Step step) {
        Queue<Integer> burning = new ArrayDeque<>();
        burn(step, step.anyVertex(), 1, burning);
        while (!burning.isEmpty()) {
            int vertex = burning.remove();
            boolean spreads = true;
            while (spreads) {
                spreads = burn(step, step.unlinkedOlderFriend(vertex), p, burning);
            }
            spreads = true;
            while (spreads) {
                spreads = burn(step, step.unlinkedYoungerFriend(vertex), r * p, burning);
            }
        }
    }

    /** Making no random choice when no vertex is left spares the exact law most of its branches. */
    private static boolean burn(Step step, int vertex, double chance, Queue<Integer> burning) {
        boolean catches = vertex != Step.NOBODY && step.chance(chance);
        if (catches) {
            step.link(vertex);
            burning.add(vertex);
        }
        return catches;
    }
}
