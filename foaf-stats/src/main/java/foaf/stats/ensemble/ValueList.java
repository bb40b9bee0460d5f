package foaf.stats.ensemble;

import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.core.TooLargeException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands lists and ranges into single values. The arithmetic is decimal, so each value is the one a user would type. */
final class ValueList {
    static final String NUMBER = "-?(?:[0-9]+(?:_[0-9]+){0,9}(?:\\.[0-9]+)?|\\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?";

    // A plus joins values, unless it is the sign of the first or of an exponent.
    private static final Pattern PLUS = Pattern.compile("(?<!^)(?<![0-9.][eE])\\+");
    private static final Pattern RANGE = Pattern.compile(
            "(?<from>" + NUMBER + ")\\.\\.(?!\\.)(?<to>" + NUMBER + ")(?:/(?<times>x)?(?<step>" + NUMBER + "))?");

    private final String name;
    private final boolean whole;
    private final List<String> values = new ArrayList<>();

    private ValueList(String name, boolean whole) {
        this.name = name;
        this.whole = whole;
    }

    static List<String> expand(Parameter parameter, String text) {
        if (parameter.choices().isEmpty()) {
            return expand(parameter.name(), parameter.kind() == Parameter.Kind.INTEGER, text);
        }
        if (text.contains("..")) {
            throw new BadInputException(parameter.name() + " takes no range such as '" + text
                    + "', since its choices have no order; list them, as in " + parameter.name() + "="
                    + String.join("+", parameter.choices()));
        }
        return List.of(text.strip().split("\\s*\\+\\s*", -1));
    }

    /** A list of numbers. A range of whole numbers may leave out its step of 1. */
    static List<String> expand(String name, boolean whole, String text) {
        ValueList list = new ValueList(name, whole);
        for (String item : PLUS.split(text.strip(), -1)) {
            if (item.contains("..")) {
                list.addRange(item.strip());
            } else {
                list.values.add(item.strip());
            }
        }
        return list.values;
    }

    static BigDecimal number(String text) {
        return new BigDecimal(text.replace("_", ""));
    }

    private void addRange(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw refusal(text, "is not written as FROM..TO/STEP or FROM..TO/xFACTOR");
        }
        String stepText = range.group("step");
        if (stepText == null && !whole) {
            throw refusal(text, "needs a step, as in 0.1..0.9/0.1");
        }
        BigDecimal from = number(range.group("from"));
        BigDecimal to = number(range.group("to"));
        BigDecimal step = stepText == null ? BigDecimal.ONE : number(stepText);
        boolean times = range.group("times") != null;
        if (from.compareTo(to) > 0) {
            throw refusal(text, "must rise");
        }
        if (!times) {
            requireStep(text, to.subtract(from), step);
        } else if (from.signum() <= 0
                || step.compareTo(BigDecimal.ONE) <= 0
                || step.stripTrailingZeros().scale() > 0) {
            throw refusal(text, "must start above 0 and have a whole factor of 2 or more");
        }
        BigDecimal last = from;
        for (BigDecimal value = from;
                value.compareTo(to) <= 0;
                value = times ? value.multiply(step) : value.add(step)) {
            values.add(plain(value));
            last = value;
        }
        if (last.compareTo(to) != 0) {
            throw refusal(text, "steps past its end, after " + plain(last) + "; both ends must be among its values");
        }
    }

    private void requireStep(String text, BigDecimal span, BigDecimal step) {
        if (step.signum() <= 0) {
            throw refusal(text, "needs a step above 0");
        }
        if (span.divide(step, 0, RoundingMode.DOWN).compareTo(BigDecimal.valueOf(Sweep.MAX_POINTS - values.size()))
                >= 0) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "the range %s gives %s more than %,d values, the limit of a sweep; take a larger step",
                    text,
                    name,
                    Sweep.MAX_POINTS));
        }
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private BadInputException refusal(String range, String fault) {
        return new BadInputException("the range '" + range + "' of " + name + " " + fault);
    }
}
