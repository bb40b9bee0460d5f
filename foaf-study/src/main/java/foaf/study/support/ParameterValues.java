package foaf.study.support;

import foaf.core.Count;
import foaf.core.Parameter;

/** The values of parameters in JSON. */
public final class ParameterValues {
    /** A flag is a boolean, a choice or {@code all} is its name, and anything else is a number. */
    public static Object json(Parameter parameter, double value) {
        if (parameter.kind() == Parameter.Kind.FLAG) {
            return value != 0;
        }
        return isAll(parameter, value) || !parameter.choices().isEmpty() ? parameter.format(value) : value;
    }

    public static boolean isAll(Parameter parameter, double value) {
        return parameter.allowsAll() && value == Count.ALL;
    }
}
