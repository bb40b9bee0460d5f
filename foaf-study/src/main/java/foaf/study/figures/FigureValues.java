package foaf.study.figures;

import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.io.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The sizes and parameters of one figure: those of the paper, unless the user has set others. */
record FigureValues(Map<String, Double> values) {
    static Parameter count(String name, double least, double most, int byDefault) {
        return Parameter.of(name, Parameter.Kind.INTEGER, least, most, byDefault);
    }

    static Parameter real(String name, double least, double most, double byDefault) {
        return Parameter.of(name, Parameter.Kind.REAL, least, most, byDefault);
    }

    /** A figure has 10,000 run numbers of its own, which this many runs at each of its points do not exceed. */
    static Parameter runs(int points, int byDefault) {
        return count("runs", 2, Math.floorDiv(9990, points), byDefault);
    }

    static FigureValues of(String figure, List<Parameter> parameters, Map<String, String> given) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Parameter each : parameters) {
            String text = given.get(each.name());
            values.put(each.name(), text == null ? each.byDefault().orElseThrow() : each.parse(text.replace("_", "")));
        }
        for (String name : given.keySet()) {
            if (!values.containsKey(name)) {
                throw new BadInputException(figure + " has no parameter '" + name + "'; it takes "
                        + (values.isEmpty() ? "none" : String.join(", ", values.keySet())));
            }
        }
        return new FigureValues(values);
    }

    double real(String name) {
        return Objects.requireNonNull(values.get(name));
    }

    int count(String name) {
        return (int) real(name);
    }

    /** A text with each {name} replaced by its value. */
    String fill(String text) {
        String filled = text;
        for (String name : values.keySet()) {
            filled = filled.replace(
                    "{" + name + "}",
                    real(name) == count(name)
                            ? String.format(Locale.ROOT, "%,d", count(name))
                            : Numbers.full(real(name)));
        }
        return filled;
    }
}
