package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.Probability;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * Duplication with random links (Pastor-Satorras, Smith and Solé 2003; Bebek et al. 2006). A newcomer copies each link
 * of a uniform target with probability q. Independently, it links to each of the t vertices, the target included, with
 * probability min(1, r/t). Repeats are merged, and a newcomer with no link stays. Time is linear in the edges.
 */
@Rule(
        name = "duplication",
        summary = "Copy each link of a uniform target with probability q; link to each vertex with probability r/t.",
        citation = "Pastor-Satorras, Smith and Solé, Journal of Theoretical Biology 222, 199 (2003);"
                + " Bebek et al., Theoretical Computer Science 369, 239 (2006)")
public record Duplication(
        @Probability double q, @Real(min = 0, max = 100) double r) implements AttachmentRule {
    @Override
    public void attach(Step step) {
        for (int friend : step.friendsWithChance(step.anyVertex(), q)) {
            step.link(friend);
        }
        for (int vertex : step.verticesWithChance(Math.min(1, r / step.vertices()))) {
            step.link(vertex);
        }
    }
}
