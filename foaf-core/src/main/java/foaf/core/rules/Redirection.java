package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * The growing network with redirection (Krapivsky and Redner 2001): a tree whose degrees have the exponent 1 + 1/r. A
 * vertex's parent is its oldest friend, so the two starting vertices are each other's parents. A friendless target,
 * which only another starting graph can bring, is linked itself.
 *
 * @param r the probability of linking to the target's parent and not to the target
 */
@Rule(
        name = "redirection",
        summary = "Link to a uniform target or, with probability r, to its parent instead.",
        start = "one edge",
        citation = "Krapivsky and Redner, Physical Review E 63, 066123 (2001)")
public record Redirection(@Probability double r) implements AttachmentRule {
    @Override
    public Network start() {
        return Network.complete(2);
    }

    @Override
    public void attach(Step step) {
        int target = step.anyVertex();
        step.link(step.chance(r) && step.degree(target) > 0 ? step.friend(target, 0) : target);
    }
}
