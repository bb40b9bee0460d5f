package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * Duplication and divergence of proteins (Ispolatov, Krapivsky and Yuryev 2005), as NetworkX has it. A newcomer copies
 * each link of a uniform vertex with probability p. If it keeps none, the whole step is drawn again, so a step takes up
 * to 1/p tries.
 */
@Rule(
        name = "duplication-divergence",
        summary = "Copy each link of a uniform vertex with probability p; with no link, draw the step again.",
        start = "two linked vertices",
        citation = "Ispolatov, Krapivsky and Yuryev, Physical Review E 71, 061911 (2005)")
public record DuplicationDivergence(
        @Real(min = 0.001, max = 1) double p) implements AttachmentRule {
    @Override
    public Network start() {
        return Network.complete(2);
    }

    @Override
    public int leastLinks() {
        return 1;
    }

    @Override
    public void attach(Step step) {
        int[] kept = step.friendsWithChance(step.anyVertex(), p);
        for (int friend : kept) {
            step.link(friend);
        }
        if (kept.length == 0) {
            step.redraw();
        }
    }
}
