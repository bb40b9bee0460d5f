package foaf.core.rules;

import foaf.core.Count;
import foaf.core.DirectedRule;
import foaf.core.DirectedStep;
import foaf.core.Network;
import foaf.core.Real;
import foaf.core.Rule;

/**
 * Price's model of citations. The m cited vertices are drawn one after another, each among those not yet drawn, with
 * weight k + a for in-degree k. The in-degree exponent is 2 + a/m.
 */
@Rule(
        name = "price",
        summary = "Cite m distinct vertices, each chosen with weight k + a for its in-degree k.",
        start = "m+1 vertices, each citing all older ones",
        citation = "Price, Journal of the American Society for Information Science 27, 292 (1976)")
public record Price(
        @Count int m, @Real(min = 0.01, max = 1000) double a) implements DirectedRule {
    @Override
    public Network start() {
        return Network.complete(m + 1).directedByAge();
    }

    @Override
    public int leastLinks() {
        return m;
    }

    @Override
    public void attach(DirectedStep step) {
        for (int link = 0; link < m; link++) {
            step.link(step.unlinkedVertexByInDegree(a));
        }
    }
}
