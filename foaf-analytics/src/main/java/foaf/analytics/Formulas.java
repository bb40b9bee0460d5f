package foaf.analytics;

import java.util.Map;
import java.util.Optional;

/**
 * The formulas of one rule, grown from one starting graph. Override what you know, bind it with {@link
 * AnalyticsModule#bindTheory}, and read it through {@link Theory}.
 *
 * <pre>{@code
 * record TreeFormulas(MyTree rule, StartingGraph start) implements Formulas {
 *     public Map<String, Expected> counts(long n) {
 *         return Map.of("edges", Expected.deterministic(start.edges() + n - start.vertices()));
 *     }
 * }
 * }</pre>
 *
 * <p>Here n is the number of vertices, from the size of the starting graph to 10^12. The keys of the maps are names of
 * measures, built in or your own; {@code cliques4}, {@code cliques5} and so on count complete subgraphs. Leave out
 * whatever does not hold for these parameters or this starting graph. Several threads may call the methods at once.
 *
 * <p>If a method throws, or returns null or an impossible value, {@link Theory} throws a {@link
 * foaf.core.BadInputException} that names the rule.
 */
public interface Formulas {
    /** The expected values of measures. Each mean must be finite. */
    default Map<String, Expected> counts(long n) {
        return Map.of();
    }

    /** Proven bounds on the expected values that are not known exactly. */
    default Map<String, Bounds> bounds(long n) {
        return Map.of();
    }

    default Map<String, Regime> regimes() {
        return Map.of();
    }

    /**
     * The expected degree distribution, made with {@link DegreeLaw#of}. Where this is empty, the {@link #stationary}
     * distribution stands in, marked approximate.
     */
    default Optional<DegreeLaw> degrees(long n) {
        return Optional.empty();
    }

    /** The limit of the degree distribution for large n, made with {@link StationaryLaw#of}. */
    default Optional<StationaryLaw> stationary() {
        return Optional.empty();
    }
}
