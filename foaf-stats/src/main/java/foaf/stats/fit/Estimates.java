package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.Parameter;
import foaf.stats.fit.FittedModel.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** The estimates in declared order, and their confidence sets: rising, disjoint intervals that contain them. */
record Estimates(
        Candidate candidate,
        AttachmentRule rule,
        Map<String, ParameterEstimate> byName,
        Map<String, List<Piece>> sets) {
    /** A real parameter counts as unresolved if its set covers at least this fraction of its range. */
    private static final double WIDE = 0.5;

    /**
     * Collects the estimates of the parameters that the user left free.
     *
     * @param values the value of every parameter, given or estimated
     * @param integers the confidence set of the integer parameter with an index
     * @param reals the same for a real parameter, in positions
     */
    static Estimates of(
            Map<String, Double> values,
            IntFunction<List<Piece>> integers,
            IntFunction<List<Piece>> reals,
            Rounding rounding) {
        Candidate candidate = rounding.candidate();
        Map<String, ParameterEstimate> byName = new LinkedHashMap<>();
        Map<String, List<Piece>> sets = new HashMap<>();
        for (Parameter parameter : candidate.type().parameters()) {
            double value = Objects.requireNonNull(values.get(parameter.name()));
            int integer = candidate.integerParameters().indexOf(parameter);
            int real = candidate.realParameters().indexOf(parameter);
            List<Piece> set = List.of(new Piece(value, value));
            boolean wide = false;
            if (integer >= 0) {
                set = stretchedTo(value, integers.apply(integer));
                wide = set.get(0).low() < set.get(0).high();
            } else if (real >= 0) {
                List<Piece> positions = reals.apply(real);
                set = stretchedTo(
                        value,
                        positions.stream()
                                .map(one -> rounding.outward(real, one))
                                .toList());
                wide = positions.stream()
                                .mapToDouble(piece -> Math.min(1, piece.high()) - Math.max(0, piece.low()))
                                .sum()
                        >= WIDE;
            } else if (candidate.given().containsKey(parameter.name())) {
                continue;
            }
            boolean hasRange = (integer >= 0 || real >= 0) && parameter.kind() != Parameter.Kind.FLAG;
            boolean atBoundary = hasRange && (value == parameter.min() || value == parameter.max());
            double low = set.get(0).low();
            double high = set.get(set.size() - 1).high();
            byName.put(parameter.name(), new ParameterEstimate(value, low, high, atBoundary, set.size() == 1 && !wide));
            sets.put(parameter.name(), set);
        }
        return new Estimates(candidate, candidate.type().create(values), Collections.unmodifiableMap(byName), sets);
    }

    private static List<Piece> stretchedTo(double value, List<Piece> pieces) {
        Piece nearest = Collections.min(
                pieces, Comparator.comparingDouble(piece -> Math.max(piece.low() - value, value - piece.high())));
        List<Piece> all = new ArrayList<>(pieces);
        all.add(new Piece(Math.min(value, nearest.low()), Math.max(value, nearest.high())));
        return Piece.merged(all, 0);
    }
}
