import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Trait;
import foaf.core.TraitRule;
import java.util.List;

/**
 * Try it with: foaf grow popularity-similarity:m=2,beta=0.7 -n 5000 --measure --plugins examples/PopularitySimilarity.java
 *
 * <p>Hyperbolic distance to the vertex that arrived s-th is ranked by s^beta times the angle between them, its form at
 * large radii. Every vertex is looked at, so time is quadratic. The degree exponent is 1 + 1/beta.
 */
@Rule(
        name = "popularity-similarity",
        summary = "Take a uniform angle, and link to the m hyperbolically nearest vertices.",
        start = "the complete graph on m+1 vertices",
        citation = "Papadopoulos, Kitsak, Serrano, Boguñá and Krioukov, Nature 489, 537 (2012)")
public record PopularitySimilarity(
        @Count(max = 100) int m, @Probability double beta) implements TraitRule {
    @Override
    public Network start() {
        return Network.complete(m + 1);
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.uniform("angle", 0, 2 * Math.PI));
    }

    @Override
    public void attach(Step step) {
        for (int link = 0; link < m; link++) {
            step.link(nearestUnlinked(step));
        }
    }

    private int nearestUnlinked(Step step) {
        double own = step.trait("angle", step.newcomer());
        int nearest = Step.NOBODY;
        double least = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < step.vertices(); vertex++) {
            double angle = Math.PI - Math.abs(Math.PI - Math.abs(own - step.trait("angle", vertex)));
            // The power is slow and at least 1, so most vertices are ruled out without it.
            double distance = angle < least ? angle * StrictMath.pow(vertex + 1, beta) : angle;
            if (distance < least && !step.isLinked(vertex)) {
                nearest = vertex;
                least = distance;
            }
        }
        return nearest;
    }
}
