package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;

/** The modified model of Lo, Levens and Sumpter: {@link Friend} with vertex 0 as the only target, and q = 1. */
@Rule(
        name = "hub",
        summary = "Link to vertex 0 and to nq of its friends.",
        start = "the complete graph on nq+1 vertices",
        citation = "Lo, Levens and Sumpter, Properties of the 'friend of a friend' model for network generation")
public record Hub(@Count int nq) implements AttachmentRule {
    @Override
    public Network start() {
        return Network.complete(nq + 1);
    }

    @Override
    public int leastLinks() {
        return nq + 1;
    }

    @Override
    public void attach(Step step) {
        step.link(0);
        for (int friend : step.distinctFriends(0, nq)) {
            step.link(friend);
        }
    }
}
