package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * Uniform attachment with triadic closure (Bianconi, Darst, Iacovacci and Fortunato 2014). The first link is uniform.
 * Each later one goes, with probability p, to a uniform unlinked friend of any vertex linked so far, and otherwise, or
 * if there is none, to a uniform unlinked vertex. A link costs time in the degrees of the vertices linked before it.
 */
@Rule(
        name = "triadic-closure",
        summary = "Make m distinct links: uniform or, with probability p, to a friend of those linked so far.",
        start = "the complete graph on m+1 vertices",
        citation = "Bianconi, Darst, Iacovacci and Fortunato, Physical Review E 90, 042806 (2014)")
public record TriadicClosure(@Count int m, @Probability double p) implements AttachmentRule {
    @Override
    public Network start() {
        return Network.complete(m + 1);
    }

    @Override
    public int leastLinks() {
        return m;
    }

    @Override
    public void attach(Step step) {
        step.link(step.anyVertex());
        for (int link = 1; link < m; link++) {
            int[] near = step.chance(p) ? step.friendsOfAny(step.links()) : new int[0];
            step.link(near.length > 0 ? near[step.pick(near.length)] : step.unlinkedVertex());
        }
    }
}
