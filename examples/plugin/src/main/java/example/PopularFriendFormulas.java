package example;

import foaf.analytics.Bounds;
import foaf.analytics.Expected;
import foaf.analytics.Formulas;
import foaf.analytics.Regime;
import foaf.analytics.StartingGraph;
import java.util.Map;
import java.util.stream.IntStream;

/** What holds for {@link PopularFriend} at any alpha, from any starting graph. */
public record PopularFriendFormulas(StartingGraph start) implements Formulas {
    /** A step adds two edges and a triangle, unless its target is isolated: then it adds one edge. */
    @Override
    public Map<String, Expected> counts(long n) {
        double steps = n - start.vertices();
        long isolated = IntStream.range(0, start.vertices())
                .filter(vertex -> start.network().degree(vertex) == 0)
                .count();
        // A vertex escapes being a target with probability (1 - 1/t0) ... (1 - 1/(n-1)) = 1 - steps/(n-1).
        double isolatedTargets = steps == 0 ? 0 : isolated * steps / (n - 1);
        return Map.of(
                "edges", Expected.exactly(start.edges() + 2 * steps - isolatedTargets),
                "triangles", Expected.exactly(start.triangles() + steps - isolatedTargets));
    }

    /** The oldest vertex is the target with probability 1/t, and gains at most one link in a step. */
    @Override
    public Map<String, Bounds> bounds(long n) {
        double degree = start.network().degree(0);
        double least = degree + StrictMath.log((double) n / start.vertices());
        return Map.of("founder_degree", new Bounds(least, degree + n - start.vertices()));
    }

    @Override
    public Map<String, Regime> regimes() {
        Regime linear = new Regime(1, 0);
        return Map.of("edges", linear, "triangles", linear);
    }
}
