package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.core.RuleType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A model as typed, split into its rule and its values in the order typed. The values are still text, and may be
 * missing, since sweeps and fits read them in their own ways.
 */
public record ModelText(RuleType type, Map<String, String> values) {
    /** Keeps a copy of the values. */
    public ModelText {
        values.keySet().forEach(type::parameter);
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public AttachmentRule toRule() {
        Map<String, Double> parsed = new LinkedHashMap<>();
        values.forEach((name, text) -> parsed.put(name, parse(type.parameter(name), text)));
        return type.create(parsed);
    }

    private static double parse(Parameter parameter, String text) {
        try {
            return parameter.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ModelHints.forValue(parameter, text), e);
        }
    }
}
