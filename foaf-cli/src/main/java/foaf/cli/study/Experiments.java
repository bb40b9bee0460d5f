package foaf.cli.study;

import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.stats.ensemble.Sweep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The parts of a stored experiment that must come out the same however the user spelled them. */
public final class Experiments {
    private Experiments() {}

    /** The values of every parameter in a sweep over one family of rules, defaults included. */
    public static Map<String, List<String>> parameters(RuleType type, Sweep sweep) {
        List<Map<String, Double>> points =
                sweep.rules().stream().map(type::valuesOf).toList();
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        for (Parameter parameter : type.parameters()) {
            parameters.put(
                    parameter.name(),
                    points.stream()
                            .map(values -> Objects.requireNonNull(values.get(parameter.name())))
                            .distinct()
                            .map(parameter::format)
                            .toList());
        }
        return parameters;
    }

    public static List<String> models(Sweep sweep) {
        return sweep.rules().stream().map(RuleType::describe).toList();
    }
}
