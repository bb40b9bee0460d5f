package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.Parameter;
import foaf.stats.fit.FittedModel.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/** The estimates and their confidence sets. A set always holds its estimate, and its pieces are in order. */
final class Estimates {
    /** A set that spans this share of its parameter's range is wide. */
    private static final double WIDE = 0.5;

    private final Candidate candidate;
    private final Map<String, Double> values;
    private final Map<String, List<Piece>> sets = new HashMap<>();
    private final Set<String> wide = new HashSet<>();

    /** Takes the value of every parameter, the set of each integer one, and that of each real one as positions. */
    Estimates(
            Candidate candidate,
            Map<String, Double> values,
            IntFunction<List<Piece>> integers,
            List<List<Piece>> reals,
            Rounding rounding) {
        this.candidate = candidate;
        this.values = values;
        candidate.enumerated().forEach((name, value) -> sets.put(name, List.of(new Piece(value, value))));
        for (int i = 0; i < candidate.integerParameters().size(); i++) {
            addInteger(candidate.integerParameters().get(i), integers.apply(i));
        }
        for (int i = 0; i < reals.size(); i++) {
            addReal(i, reals.get(i), rounding);
        }
    }

    private void addInteger(Parameter parameter, List<Piece> pieces) {
        List<Piece> set = add(parameter, pieces);
        if (set.get(0).low() < set.get(0).high()) {
            wide.add(parameter.name());
        }
    }

    private void addReal(int real, List<Piece> positions, Rounding rounding) {
        Parameter parameter = candidate.realParameters().get(real);
        add(
                parameter,
                positions.stream().map(one -> rounding.outward(real, one)).toList());
        double length = positions.stream()
                .mapToDouble(piece -> Math.min(1, piece.high()) - Math.max(0, piece.low()))
                .sum();
        if (length >= WIDE) {
            wide.add(parameter.name());
        }
    }

    private List<Piece> add(Parameter parameter, List<Piece> pieces) {
        double value = valueOf(parameter);
        List<Piece> all = new ArrayList<>(pieces);
        Piece nearest = Collections.min(
                pieces, Comparator.comparingDouble(piece -> Math.max(piece.low() - value, value - piece.high())));
        all.add(new Piece(Math.min(value, nearest.low()), Math.max(value, nearest.high())));
        List<Piece> set = Piece.merged(all, 0);
        sets.put(parameter.name(), set);
        return set;
    }

    private double valueOf(Parameter parameter) {
        return Objects.requireNonNull(values.get(parameter.name()));
    }

    Candidate candidate() {
        return candidate;
    }

    AttachmentRule rule() {
        return candidate.type().create(values);
    }

    Map<String, List<Piece>> sets() {
        return Map.copyOf(sets);
    }

    /** The estimates in the order that the rule declares them. */
    Map<String, ParameterEstimate> byName() {
        Map<String, ParameterEstimate> estimates = new LinkedHashMap<>();
        for (Parameter parameter : candidate.type().parameters()) {
            List<Piece> set = sets.get(parameter.name());
            if (set != null) {
                double value = valueOf(parameter);
                boolean searched = parameter.kind() != Parameter.Kind.FLAG
                        && !candidate.enumerated().containsKey(parameter.name());
                estimates.put(
                        parameter.name(),
                        new ParameterEstimate(
                                value,
                                set.get(0).low(),
                                set.get(set.size() - 1).high(),
                                searched && (value == parameter.min() || value == parameter.max()),
                                set.size() == 1 && !wide.contains(parameter.name())));
            }
        }
        return Collections.unmodifiableMap(estimates);
    }
}
