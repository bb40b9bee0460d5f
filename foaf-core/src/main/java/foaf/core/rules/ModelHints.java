package foaf.core.rules;

import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.core.RuleType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses what a mistyped model meant. A hint is a clause to append to the refusal, and is empty if there is none. */
final class ModelHints {
    private static final String SWEEP = " of values to simulate";
    private static final String NUMBER = "(-?[0-9]*\\.?[0-9]+)";
    private static final Pattern RANGE =
            Pattern.compile(NUMBER + "(?::|-|\\.\\.\\.?)" + NUMBER + "(?:[:/,;]" + NUMBER + ")?");
    private static final Pattern NAME = Pattern.compile("([A-Za-z]\\w*)\\s*[=:]");

    /** For a model that names no rule, or whose parameters cannot be told apart. */
    static String forModel(Collection<RuleType> types, String model) {
        String[] parts = model.strip().split("[\\s:,;(]+", 2);
        Optional<RuleType> type = types.stream()
                .filter(known -> letters(known.name()).equals(letters(parts[0])))
                .findFirst();
        if (type.isEmpty()) {
            return parts[0].contains("=") ? "; a model is one word with no spaces, as in 'friend:q=0.3,nq=1'" : "";
        }
        String rest = parts.length < 2 ? "" : parts[1].replaceFirst("\\)$", "");
        List<String> assignments = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (String assignment : rest.split("[\\s,;:&]+(?=" + NAME + ")", -1)) {
            Matcher name = NAME.matcher(assignment);
            Optional<Parameter> parameter = type.get().parameters().stream()
                    .filter(known -> name.lookingAt() && known.name().equalsIgnoreCase(name.group(1)))
                    .findFirst();
            if (parameter.isPresent()) {
                String value = assignment.substring(name.end()).strip();
                if (value.endsWith(",")) {
                    return "; a model has no space after a comma, and no comma at its end";
                }
                if (!accepts(parameter.get(), value) && !isSweep(value) && !value.equals("?")) {
                    return forValue(parameter.get(), value);
                }
                named.add(parameter.get().name());
                assignments.add(parameter.get().name() + "=" + value);
            } else if (!rest.isEmpty()) {
                return "";
            }
        }
        String meant = type.get().name() + (rest.isEmpty() ? "" : ":" + String.join(",", assignments));
        boolean repeats = named.size() < assignments.size();
        return repeats || meant.equals(model) ? "" : "; did you mean '" + meant + "'?";
    }

    /** For a value that a parameter does not accept. */
    static String forValue(Parameter parameter, String value) {
        if (isSweep(value)) {
            return "; lists and ranges are only for simulating a sweep, so give one value";
        }
        String name = parameter.name();
        StringBuilder hints = new StringBuilder();
        if (value.matches("-?[0-9]+,[0-9]+")
                && accepts(parameter, value.replace(',', '.'))
                && parameter.kind() == Parameter.Kind.REAL) {
            hints.append("; with a decimal point, write '" + name + "=" + value.replace(',', '.') + "'");
        }
        String[] items = value.replaceAll("^[\\[({]|[\\])}]$", "").strip().split("\\s*[,;|]\\s*|\\s+", -1);
        if (items.length > 1 && Stream.of(items).allMatch(item -> accepts(parameter, item))) {
            hints.append("; for a list" + SWEEP + ", write '" + name + "=" + String.join("+", items) + "'");
        }
        Matcher range = RANGE.matcher(value);
        if (range.matches() && parameter.choices().isEmpty()) {
            hints.append("; for a range" + SWEEP + ", write " + rangeAdvice(parameter, range));
        }
        return hints.toString();
    }

    /** Python puts the step last, and MATLAB and Julia put it in the middle. */
    private static String rangeAdvice(Parameter parameter, Matcher range) {
        String from = range.group(1);
        String second = range.group(2);
        String third = range.group(3);
        String start = "'" + parameter.name() + "=" + from + "..";
        if (third == null && parameter.kind() == Parameter.Kind.INTEGER && reaches(parameter, from, second, "1")) {
            return start + second + "'";
        } else if (third != null && reaches(parameter, from, second, third)) {
            return start + second + "/" + third + "'";
        } else if (third != null && reaches(parameter, from, third, second)) {
            return start + third + "/" + second + "'";
        }
        return "FROM..TO/STEP, with a step that reaches TO";
    }

    private static boolean reaches(Parameter parameter, String from, String to, String stepText) {
        BigDecimal span = new BigDecimal(to).subtract(new BigDecimal(from));
        BigDecimal step = new BigDecimal(stepText);
        return span.signum() > 0
                && step.signum() > 0
                && span.remainder(step).signum() == 0
                && Stream.of(from, new BigDecimal(from).add(step).toPlainString(), to)
                        .allMatch(value -> accepts(parameter, value));
    }

    private static boolean isSweep(String value) {
        return value.matches("[\\w./+-]+(\\.\\.|\\+)[\\w./+-]+");
    }

    private static boolean accepts(Parameter parameter, String value) {
        try {
            parameter.parse(value);
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    }
}
