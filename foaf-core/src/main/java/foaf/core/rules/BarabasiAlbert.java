package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * Preferential attachment (Barabási and Albert 1999). The m targets are drawn one after another, each in proportion to
 * its degree before the step among those not yet drawn. Vertices of degree 0, which only another starting graph can
 * bring, are never drawn.
 */
@Rule(
        name = "barabasi-albert",
        summary = "Link to m distinct vertices, each chosen in proportion to its degree.",
        start = "the complete graph on m+1 vertices",
        citation = "Barabási and Albert, Science 286, 509 (1999)")
public record BarabasiAlbert(@Count int m) implements AttachmentRule {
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
        for (int link = 0; link < m; link++) {
            step.link(step.unlinkedVertexByDegree());
        }
    }
}
