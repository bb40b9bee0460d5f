package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * Meeting strangers and friends of friends (Jackson and Rogers 2007), without direction. A newcomer meets mr distinct
 * uniform vertices, and then mn distinct ones from the union of their friends, whether or not it linked to the first.
 * Nobody is met twice; if fewer than mn are left, it meets them all. The original searches only along outgoing links,
 * so its degree law does not carry over. A step costs time in the degrees of the first mr.
 */
@Rule(
        name = "jackson-rogers",
        summary = "Meet mr uniform vertices, then mn of their friends; link with probabilities pr and pn.",
        start = "the complete graph on mr+mn+1 vertices",
        citation = "Jackson and Rogers, American Economic Review 97, 890 (2007)")
public record JacksonRogers(
        @Count(max = 1000) int mr,
        @Probability double pr,
        @Count(min = 0, max = 1000) int mn,
        @Probability double pn) implements AttachmentRule {
    @Override
    public Network start() {
        return Network.complete(mr + mn + 1);
    }

    @Override
    public void attach(Step step) {
        int[] met = step.distinctVertices(mr);
        for (int vertex : met) {
            if (step.chance(pr)) {
                step.link(vertex);
            }
        }
        int[] candidates = step.friendsOfAny(met);
        for (int index : step.distinctPicks(candidates.length, mn)) {
            if (step.chance(pn)) {
                step.link(candidates[index]);
            }
        }
    }
}
