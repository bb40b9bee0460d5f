package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A model as typed, split into its rule and its values. The values are still text, and may be missing, since sweeps and
 * fits read them in their own ways.
 *
 * @param type the rule named before the colon
 * @param values the text given for each parameter, in the order typed
 */
public record ModelText(RuleType type, Map<String, String> values) {
    public ModelText {
        values.keySet().forEach(type::parameter);
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    static ModelText split(RuleType type, String assignments) {
        Map<String, String> values = new LinkedHashMap<>();
        String last = "";
        for (String assignment : assignments.isBlank() ? new String[0] : assignments.split(",", -1)) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw notAnAssignment(type, assignment, last);
            }
            last = type.parameter(assignment.substring(0, equals).strip()).name();
            if (values.put(last, assignment.substring(equals + 1).strip()) != null) {
                throw new BadInputException(type + " is given " + last + " twice");
            }
        }
        return new ModelText(type, values);
    }

    private static BadInputException notAnAssignment(RuleType type, String text, String last) {
        boolean decimalComma = !last.isEmpty() && text.matches("[0-9]+");
        return new BadInputException("expected name=value in the parameters of " + type + ", not '" + text + "'"
                + (decimalComma
                        ? "; " + last + " must be " + type.parameter(last).range() + ", written with a decimal point"
                        : ""));
    }

    /** The one rule that this text names, or a {@link BadInputException} if a value is missing or out of range. */
    public AttachmentRule toRule() {
        Map<String, Double> parsed = new LinkedHashMap<>();
        values.forEach((name, text) -> parsed.put(name, type.parameter(name).parse(text)));
        return type.create(parsed);
    }
}
