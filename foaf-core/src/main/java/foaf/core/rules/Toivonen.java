package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * A model of social networks (Toivonen et al. 2006). A newcomer links to one uniform contact or to two distinct ones,
 * and for each to a uniform number from 0 to k of its friends, or all if it has fewer. Repeated links are merged.
 *
 * @param two the probability of two contacts
 */
@Rule(
        name = "toivonen",
        summary = "Link to one uniform contact, or two with probability 'two', and to 0 to k friends of each.",
        citation = "Toivonen, Onnela, Saramäki, Hyvönen and Kaski, Physica A 371, 851 (2006)")
public record Toivonen(
        @Probability double two, @Count(min = 0) int k) implements AttachmentRule {
    @Override
    public int leastLinks() {
        return 1;
    }

    @Override
    public void attach(Step step) {
        int first = step.anyVertex();
        step.link(first);
        int second = step.chance(two) ? step.unlinkedVertex() : Step.NOBODY;
        step.link(second);
        linkFriends(step, first);
        if (second != Step.NOBODY) {
            linkFriends(step, second);
        }
    }

    private void linkFriends(Step step, int contact) {
        for (int friend : step.distinctFriends(contact, step.pick(k + 1))) {
            step.link(friend);
        }
    }
}
