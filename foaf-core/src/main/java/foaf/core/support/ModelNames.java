package foaf.core.support;

import foaf.core.Parameter;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a rule or a mechanism as a user would type it. */
public final class ModelNames {
    /** Such as {@code friend:q=?,nq=all}: a parameter with no value gets {@code ?}, and a default is left out. */
    public static String of(String name, List<Parameter> parameters, Map<String, Double> values) {
        StringJoiner text = new StringJoiner(",", name + ":", "").setEmptyValue(name);
        for (Parameter parameter : parameters) {
            Double value = values.get(parameter.name());
            if (value == null || parameter.byDefault().orElse(Double.NaN) != value) {
                text.add(parameter.name() + "=" + (value == null ? "?" : parameter.format(value)));
            }
        }
        return text.toString();
    }
}
