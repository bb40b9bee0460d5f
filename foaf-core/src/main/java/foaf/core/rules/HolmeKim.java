package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * Preferential attachment with triad formation (Holme and Kim 2002). The first link is by degree. Each later one goes,
 * with probability q, to a uniform friend of the last vertex linked by degree, and otherwise by degree again. Vertices
 * already linked are left out, and a triad step with no friend left links by degree, so there are always m links.
 */
@Rule(
        name = "holme-kim",
        summary = "Make m distinct links: by degree or, with probability q, to a friend of the last one by degree.",
        start = "the complete graph on m+1 vertices",
        citation = "Holme and Kim, Physical Review E 65, 026107 (2002)")
public record HolmeKim(@Count int m, @Probability double q) implements AttachmentRule {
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
        int target = Step.NOBODY;
        for (int link = 0; link < m; link++) {
            int next = link > 0 && step.chance(q) ? step.unlinkedFriend(target) : Step.NOBODY;
            if (next == Step.NOBODY) {
                target = step.unlinkedVertexByDegree();
                next = target;
            }
            step.link(next);
        }
    }
}
