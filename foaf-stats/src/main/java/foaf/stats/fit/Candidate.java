package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.ModelText;
import foaf.core.support.ModelNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rule with some parameters given and the others free.
 *
 * @param given the values that the user wrote, or that the rule has by default
 * @param enumerated parameters that the user left free but that this candidate fixes, at {@code all} or at one choice
 *     of an enum; other candidates cover their other values
 */
record Candidate(RuleType type, Map<String, Double> given, Map<String, Double> enumerated) {
    private static final String FREE = "?";

    /**
     * The candidates that a model stands for. A numerical search can neither reach the value {@code all} nor order the
     * choices of an enum, so each of these is a candidate of its own.
     */
    static List<Candidate> of(ModelText model) {
        Map<String, Double> given = new LinkedHashMap<>();
        for (Parameter parameter : model.type().parameters()) {
            String text = model.values().get(parameter.name());
            if (text == null) {
                parameter.byDefault().ifPresent(value -> given.put(parameter.name(), value));
            } else if (!text.equals(FREE)) {
                given.put(parameter.name(), parameter.parse(text));
            }
        }
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(model.type(), given, Map.of())));
        for (Parameter parameter : candidates.get(0).integerParameters()) {
            if (parameter.allowsAll()) {
                List.copyOf(candidates).forEach(candidate -> candidates.add(candidate.with(parameter, Count.ALL)));
            } else if (!parameter.choices().isEmpty()) {
                List<Candidate> open = List.copyOf(candidates);
                candidates.clear();
                for (String choice : parameter.choices()) {
                    open.forEach(candidate -> candidates.add(candidate.with(parameter, parameter.parse(choice))));
                }
            }
        }
        if (given.size() == model.type().parameters().size()) {
            model.type().create(given); // A combination that the rule refuses is bad input, not a poor fit.
        }
        return candidates;
    }

    private Candidate with(Parameter parameter, double value) {
        Map<String, Double> more = new LinkedHashMap<>(enumerated);
        more.put(parameter.name(), value);
        return new Candidate(type, given, more);
    }

    List<Parameter> integerParameters() {
        return free().filter(parameter -> parameter.kind() != Parameter.Kind.REAL)
                .toList();
    }

    List<Parameter> realParameters() {
        return free().filter(parameter -> parameter.kind() == Parameter.Kind.REAL)
                .toList();
    }

    int freeParameters() {
        return (int) free().count();
    }

    private Stream<Parameter> free() {
        return type.parameters().stream()
                .filter(parameter -> !given.containsKey(parameter.name()) && !enumerated.containsKey(parameter.name()));
    }

    Map<String, Double> values(ParameterPoint point) {
        Map<String, Double> values = new LinkedHashMap<>(given);
        values.putAll(enumerated);
        List<Parameter> integers = integerParameters();
        for (int i = 0; i < integers.size(); i++) {
            values.put(integers.get(i).name(), (double) point.integers().get(i));
        }
        List<Parameter> reals = realParameters();
        for (int i = 0; i < reals.size(); i++) {
            values.put(reals.get(i).name(), valueAt(reals.get(i), point.position(i)));
        }
        return values;
    }

    AttachmentRule rule(ParameterPoint point) {
        return type.create(values(point));
    }

    /**
     * The value of a real parameter at a position. The map is linear if the range is at most 1 wide. Otherwise it is
     * linear in ln(1 + |value|), measured from 0 or from the end nearest 0, since small values differ most in effect.
     */
    static double valueAt(Parameter real, double position) {
        if (position <= 0 || position >= 1) {
            return position <= 0 ? real.min() : real.max();
        }
        double width = real.max() - real.min();
        if (width <= 1) {
            return Math.min(real.max(), real.min() + position * width);
        }
        double origin = Math.max(real.min(), Math.min(real.max(), 0));
        double low = Transform.LOG.apply(real.min() - origin);
        double spread = low + position * (Transform.LOG.apply(real.max() - origin) - low);
        double value = origin + Math.copySign(StrictMath.expm1(Math.abs(spread)), spread);
        return Math.max(real.min(), Math.min(real.max(), value));
    }

    /** The starting graph with every free parameter at its minimum; empty if the rule refuses that. */
    Optional<Network> leastStart() {
        ParameterPoint least = new ParameterPoint(
                integerParameters().stream().map(integer -> (int) integer.min()).toList(),
                Collections.nCopies(realParameters().size(), 0.0));
        try {
            return Optional.of(Growth.of(rule(least)).start());
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    /** The model text with {@code ?} for what is free, such as {@code friend:q=?,nq=all}. */
    String name() {
        Map<String, Double> values = new LinkedHashMap<>(given);
        values.putAll(enumerated);
        return ModelNames.of(type.name(), type.parameters(), values);
    }
}
