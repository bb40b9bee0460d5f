package foaf.analytics;

import foaf.core.BadInputException;
import java.util.Map;

/** What is known of one rule from one starting graph. By default, nothing. */
interface RuleTheory {
    String EDGES = "edges";
    String WEDGES = "wedges";
    String TRIANGLES = "triangles";

    default Map<String, Expected> counts(long n) {
        return Map.of();
    }

    default Map<String, Bounds> bounds(long n) {
        return Map.of();
    }

    default Map<String, Regime> regimes(int largestClique) {
        return Map.of();
    }

    /** The expected complete subgraphs with {@code size} vertices, for a size of 4 or more. */
    default Expected cliques(int size, long n) {
        throw unknown("expected number of cliques of " + size + " vertices");
    }

    default boolean hasClustering() {
        return false;
    }

    default DegreeLaw degrees(long n, Settings settings) {
        throw unknown("degree distribution");
    }

    default StationaryLaw stationary() {
        throw unknown("stationary law");
    }

    static BadInputException unknown(String what) {
        return new BadInputException("theory has no " + what
                + " for this model; use 'foaf exact' for a small network, or 'foaf simulate' for any size");
    }
}
