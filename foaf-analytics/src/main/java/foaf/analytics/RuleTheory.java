package foaf.analytics;

import foaf.core.BadInputException;
import java.util.Map;

/** All that {@link Theory} asks of a rule. The defaults derive it from the {@link Formulas}. */
interface RuleTheory extends Formulas {
    String EDGES = "edges";
    String WEDGES = "wedges";
    String TRIANGLES = "triangles";

    /** For a rule, or a starting graph, of which nothing is known. */
    RuleTheory NONE = new RuleTheory() {};

    default Map<String, Regime> regimes(int largestClique) {
        return regimes();
    }

    /** The expected complete subgraphs with {@code size} vertices, for a size of 4 or more. */
    default Expected cliques(int size, long n) {
        throw unknown("expected number of cliques of " + size + " vertices");
    }

    default boolean hasClustering() {
        return false;
    }

    default DegreeLaw degrees(long n, SolverOptions options) {
        return degrees(n)
                .or(() -> stationary().map(limit -> limit.truncated(n, options.tolerance())))
                .orElseThrow(() -> unknown("degree distribution"));
    }

    static String cliqueName(int size) {
        return size == 2 ? EDGES : size == 3 ? TRIANGLES : "cliques" + size;
    }

    static BadInputException unknown(String what) {
        return new BadInputException("theory has no " + what
                + " for this model; enumerate its exact law for a small network, or simulate it at any size");
    }
}
