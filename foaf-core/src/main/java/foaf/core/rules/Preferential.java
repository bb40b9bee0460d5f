package foaf.core.rules;

import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Weight;
import foaf.core.WeightedRule;
import java.util.List;

/**
 * Preferential attachment with the weight k^alpha + a, for degree k (Krapivsky, Redner and Leyvraz 2000; Dorogovtsev,
 * Mendes and Samukhin 2000). The m targets are drawn one after another, each among those not yet drawn. A step costs
 * time in m log t.
 *
 * @param alpha the power of the degree; above 1, a few vertices take nearly all links
 * @param a the initial attractiveness; with alpha = 1 the degree exponent is 3 + a/m
 */
@Rule(
        name = "preferential",
        summary = "Link to m distinct vertices, each chosen with weight k^alpha + a for its degree k.",
        start = "the complete graph on m+1 vertices",
        citation = "Krapivsky, Redner and Leyvraz, Physical Review Letters 85, 4629 (2000);"
                + " Dorogovtsev, Mendes and Samukhin, Physical Review Letters 85, 4633 (2000)")
public record Preferential(
        @Count int m,
        @Real(min = -5, max = 5, byDefault = "1") double alpha,
        @Real(min = -100, max = 1000, byDefault = "0") double a)
        implements WeightedRule {
    /** Refuses a weight that is not positive for every degree from m on. */
    public Preferential {
        if (m > 0 && a < 0 && (alpha < 0 || StrictMath.pow(m, alpha) + a <= 0)) {
            throw new BadInputException("a is too low: the weight k^alpha + a must be positive for each k from m on");
        }
    }

    @Override
    public Network start() {
        return Network.complete(m + 1);
    }

    @Override
    public int leastLinks() {
        return m;
    }

    @Override
    public List<Weight> weights() {
        return List.of(vertex -> StrictMath.pow(vertex.degree(), alpha) + a);
    }

    @Override
    public void attach(Step step) {
        for (int link = 0; link < m; link++) {
            step.link(step.unlinkedVertexByWeight());
        }
    }
}
