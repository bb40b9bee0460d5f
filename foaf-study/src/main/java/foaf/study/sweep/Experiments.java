package foaf.study.sweep;

import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.stats.ensemble.Sweep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Describes a sweep for a manifest, in the same way however the user spelled its values. */
public final class Experiments {
    private Experiments() {}

    /**
     * The values of every parameter, defaults included.
     *
     * @throws BadInputException unless the rules are of one type and form a grid, on which tables and manifests rely
     */
    public static Map<String, List<String>> parameters(RuleType type, Sweep sweep) {
        if (!sweep.rules().stream().allMatch(type.ruleClass()::isInstance)) {
            throw new BadInputException("the rules of a study must all be " + type + "; run a study for each kind");
        }
        List<Map<String, Double>> points =
                sweep.rules().stream().map(type::valuesOf).toList();
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        int stride = points.size();
        for (Parameter parameter : type.parameters()) {
            List<Double> column = points.stream()
                    .map(point -> Objects.requireNonNull(point.get(parameter.name())))
                    .toList();
            List<Double> values = column.stream().distinct().toList();
            requireGrid(stride % values.size() == 0);
            stride /= values.size();
            for (int point = 0; point < column.size(); point++) {
                requireGrid(column.get(point).equals(values.get(point / stride % values.size())));
            }
            parameters.put(
                    parameter.name(), values.stream().map(parameter::format).toList());
        }
        requireGrid(stride == 1);
        return parameters;
    }

    private static void requireGrid(boolean holds) {
        if (!holds) {
            throw new BadInputException(
                    "the rules of a study must be each combination of their parameters' values once,"
                            + " with the last parameter changing fastest, as Sweep.parse gives them");
        }
    }

    public static List<String> models(Sweep sweep) {
        return sweep.rules().stream().map(RuleType::describe).toList();
    }
}
