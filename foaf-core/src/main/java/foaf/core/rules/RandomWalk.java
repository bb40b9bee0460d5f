package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * Attachment by a random walker (Saramäki and Kaski 2004). The walker starts at a uniform vertex and, m times, takes l
 * steps and links to where it stands. Walking on until a new vertex is met need never end, so here the last step of
 * each leg avoids vertices already linked, and jumps to a uniform unlinked vertex if no such friend is left. There are
 * thus always m links. With m = 1 the corner case never arises.
 */
@Rule(
        name = "random-walk",
        summary = "Walk from a uniform vertex, and link after every l steps until there are m distinct links.",
        start = "the complete graph on m+2 vertices",
        citation = "Saramäki and Kaski, Physica A 341, 80 (2004)")
public record RandomWalk(@Count int m, @Count(max = 100) int l) implements AttachmentRule {
    @Override
    public Network start() {
        return Network.complete(m + 2);
    }

    @Override
    public int leastLinks() {
        return m;
    }

    @Override
    public void attach(Step step) {
        int walker = step.anyVertex();
        for (int link = 0; link < m; link++) {
            for (int hop = 1; hop < l; hop++) {
                walker = step.anyFriend(walker);
            }
            walker = step.unlinkedFriend(walker);
            if (walker == Step.NOBODY) {
                walker = step.unlinkedVertex();
            }
            step.link(walker);
        }
    }
}
