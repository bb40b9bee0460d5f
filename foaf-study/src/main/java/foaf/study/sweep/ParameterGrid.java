package foaf.study.sweep;

import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.io.runs.Experiment;
import foaf.stats.ensemble.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The points of an experiment as the leading columns of its tables. */
public final class ParameterGrid {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?(E[+-]?[0-9]+)?");

    /** A parameter or n, and how many points lie between one of its values and the next. */
    record Dimension(String name, List<String> values, int stride) {
        int indexAt(int point) {
            return point / stride % values.size();
        }

        String valueAt(int point) {
            return values.get(indexAt(point));
        }

        boolean isNumeric() {
            return values.stream().mapToDouble(Dimension::number).noneMatch(Double::isNaN);
        }

        /** A value as a number, or NaN if it is a word such as all or true. */
        static double number(String value) {
            return NUMBER.matcher(value).matches() ? Double.parseDouble(value) : Double.NaN;
        }
    }

    private final Experiment experiment;
    private final List<Dimension> dimensions = new ArrayList<>();

    ParameterGrid(Experiment experiment) {
        this.experiment = experiment;
        int stride = experiment.points();
        for (var parameter : experiment.parameters().entrySet()) {
            stride /= parameter.getValue().size();
            dimensions.add(new Dimension(parameter.getKey(), parameter.getValue(), stride));
        }
        dimensions.add(new Dimension(
                "n", experiment.sizes().stream().map(String::valueOf).toList(), 1));
    }

    String model(int point) {
        return experiment.models().get(point / experiment.sizes().size());
    }

    int size(int point) {
        return experiment.sizes().get(point % experiment.sizes().size());
    }

    /** The value of each parameter of the rule: a number, a boolean, or a word such as all or a choice. */
    Map<String, Object> parameters(int point) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (Dimension dimension : dimensions.subList(0, experiment.parameters().size())) {
            String value = dimension.valueAt(point);
            double number = Dimension.number(value);
            boolean flag = List.of("true", "false").containsAll(dimension.values());
            parameters.put(
                    dimension.name(), flag ? Boolean.valueOf(value) : Double.isNaN(number) ? value : (Object) number);
        }
        return parameters;
    }

    List<Dimension> swept() {
        return dimensions.stream()
                .filter(dimension -> dimension.values().size() > 1)
                .toList();
    }

    /** The model with the swept parameters left out, and n if it is fixed. */
    String fixedPart() {
        List<String> sweptNames = swept().stream().map(Dimension::name).toList();
        List<String> parts = new ArrayList<>(List.of(experiment.rule()));
        Stream.of(model(0).split("[:,]"))
                .skip(1)
                .filter(assignment -> sweptNames.stream().noneMatch(name -> assignment.startsWith(name + "=")))
                .forEach(parts::add);
        if (experiment.sizes().size() == 1) {
            parts.add("n=" + size(0));
        }
        return String.join(", ", parts);
    }

    /** The model, each parameter and n, then further columns. A parameter gives way where a name would repeat. */
    List<String> columns(List<String> further) {
        List<String> columns = new ArrayList<>(List.of("model", "n"));
        columns.addAll(further);
        int at = 1;
        for (String parameter : experiment.parameters().keySet()) {
            String name = parameter;
            while (columns.contains(name)) {
                name = "rule_" + name;
            }
            columns.add(at++, name);
        }
        return columns;
    }

    /** The cells of a point under the leading {@link #columns}, with each value spelled as in the manifest. */
    List<Object> cells(int point) {
        // As text, a negative number would be taken for a spreadsheet formula and guarded.
        return cells(point, value -> value.startsWith("-"));
    }

    List<Object> numericCells(int point) {
        return cells(point, value -> !Double.isNaN(Dimension.number(value)));
    }

    private List<Object> cells(int point, Predicate<String> asNumber) {
        List<Object> cells = new ArrayList<>(List.of(model(point)));
        for (Dimension dimension : dimensions) {
            String value = dimension.valueAt(point);
            cells.add(asNumber.test(value) ? (Object) Dimension.number(value) : value);
        }
        return cells;
    }

    /** The values of each parameter of a grid of rules, defaults included, however the user spelled them. */
    public static Map<String, List<String>> valuesOf(RuleType type, Sweep sweep) {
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
}
