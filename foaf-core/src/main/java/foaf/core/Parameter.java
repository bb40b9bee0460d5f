package foaf.core;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One declared parameter of a rule. Every value is held as a double: a flag as 0 or 1, {@code all} as
 * {@link Count#ALL}, and the constant of an enum as its index in {@link #choices}.
 */
public final class Parameter implements Serializable {
    private static final long serialVersionUID = 1;

    /** The sort of value that a parameter takes. */
    public enum Kind {
        REAL,
        /** A whole number, or an index if the parameter has {@link Parameter#choices}. */
        INTEGER,
        FLAG
    }

    private final String name;
    private final Kind kind;
    private final double min;
    private final double max;
    private final boolean allowsAll;
    /** NaN if a value is required. */
    private final double byDefault;

    private final List<Enum<?>> constants;
    private final List<String> choices;

    private Parameter(String name, Kind kind, double min, double max, boolean allowsAll, String byDefault) {
        this(name, kind, min, max, allowsAll, byDefault, List.of());
    }

    private Parameter(
            String name,
            Kind kind,
            double min,
            double max,
            boolean allowsAll,
            String byDefault,
            List<Enum<?>> constants) {
        this.name = name;
        this.kind = kind;
        this.min = min;
        this.max = max;
        this.allowsAll = allowsAll;
        this.constants = constants;
        this.choices = namesOf(name, constants);
        if (!(min <= max && Double.isFinite(max - min))) {
            throw new BadInputException("parameter " + name + " needs a finite range, not " + min + " to " + max);
        }
        this.byDefault = byDefault.isEmpty() ? Double.NaN : parse(byDefault);
    }

    /** A parameter of an {@link EventModel}, which has no record to declare it. A default of NaN means none. */
    public static Parameter of(String name, Kind kind, double min, double max, double byDefault) {
        Parameter required = new Parameter(name, kind, min, max, false, "");
        return Double.isNaN(byDefault)
                ? required
                : new Parameter(name, kind, min, max, false, required.format(byDefault));
    }

    static Parameter of(RecordComponent component) {
        String name = component.getName();
        Class<?> type = component.getType();
        Probability probability = component.getAnnotation(Probability.class);
        Real real = component.getAnnotation(Real.class);
        Count count = component.getAnnotation(Count.class);
        Choice choice = component.getAnnotation(Choice.class);
        if (choice != null && !type.isEnum()) {
            throw malformed(component, "an enum, since it is under @Choice");
        } else if (type.isEnum() && probability == null && real == null && count == null) {
            List<Enum<?>> constants = List.of((Enum<?>[]) type.getEnumConstants());
            if (constants.isEmpty()) {
                throw malformed(component, "an enum with at least one constant");
            }
            String byDefault = choice == null ? "" : choice.byDefault();
            return new Parameter(name, Kind.INTEGER, 0, constants.size() - 1, false, byDefault, constants);
        } else if (type == double.class && probability != null) {
            return new Parameter(name, Kind.REAL, 0, 1, false, probability.byDefault());
        } else if (type == double.class && real != null) {
            return new Parameter(name, Kind.REAL, real.min(), real.max(), false, real.byDefault());
        } else if (type == int.class && count != null) {
            return new Parameter(name, Kind.INTEGER, count.min(), count.max(), count.orAll(), count.byDefault());
        } else if (type == boolean.class) {
            return new Parameter(name, Kind.FLAG, 0, 1, false, "false");
        }
        throw malformed(
                component,
                "a @Probability double, a @Real double, a @Count int, a boolean, or an enum with no annotation but @Choice");
    }

    private static BadInputException malformed(RecordComponent component, String wanted) {
        return new BadInputException("parameter " + component.getName() + " of "
                + component.getDeclaringRecord().getName() + " must be " + wanted);
    }

    private static List<String> namesOf(String parameter, List<Enum<?>> constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            String name = spelling(constant.name());
            if (names.contains(name)) {
                throw new BadInputException("parameter " + parameter + " has the choices "
                        + constants.get(names.indexOf(name)).name() + " and " + constant.name()
                        + ", which differ only by case; rename one");
            }
            names.add(name);
        }
        return List.copyOf(names);
    }

    /** A leading underscore stays, or the constant {@code _1} would pass for a number in tables. */
    private static String spelling(String choice) {
        return choice.toLowerCase(Locale.ROOT).replaceAll("(?<!^)_", "-");
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public double min() {
        return min;
    }

    /** The greatest value, apart from {@code all}. */
    public double max() {
        return max;
    }

    public boolean allowsAll() {
        return allowsAll;
    }

    /** The constants of an enum in order, as {@code by-degree} for {@code BY_DEGREE}; else empty. */
    public List<String> choices() {
        return choices;
    }

    /** The value when none is given; empty if one is required. */
    public OptionalDouble byDefault() {
        return Double.isNaN(byDefault) ? OptionalDouble.empty() : OptionalDouble.of(byDefault);
    }

    /** The allowed values in words, such as "a number from 0 to 1". */
    public String range() {
        if (!choices.isEmpty()) {
            return (choices.size() == 1 ? "" : "one of ") + String.join(", ", choices);
        }
        return switch (kind) {
            case REAL -> "a number from " + format(min) + " to " + format(max);
            case INTEGER -> "a whole number from " + format(min) + " to " + format(max) + (allowsAll ? ", or all" : "");
            case FLAG -> "true or false";
        };
    }

    /** Reads a value as a user types it. A choice may be in any case, with hyphens or underscores. */
    public double parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        List<String> words = kind == Kind.FLAG ? List.of("false", "true") : choices;
        if (!words.isEmpty()) {
            int index = words.indexOf(spelling(word));
            if (index < 0) {
                throw outOfRange(text);
            }
            return index;
        }
        if (allowsAll && word.equals("all")) {
            return Count.ALL;
        }
        try {
            // BigDecimal, unlike Double, refuses NaN, hexadecimal and suffixes such as 1d.
            double value = new BigDecimal(word).doubleValue();
            if (inRange(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw outOfRange(text);
        }
        throw outOfRange(text);
    }

    /** The shortest text that {@link #parse} reads back as this value; the same on every JDK. */
    public String format(double value) {
        if (kind == Kind.FLAG) {
            return Boolean.toString(value != 0);
        }
        if (!choices.isEmpty() && inRange(value)) {
            return choices.get((int) value);
        }
        if (isAll(value)) {
            return "all";
        }
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return Math.abs(value) < 1e-9 ? rounded.toString() : rounded.toPlainString();
            }
        }
    }

    Object toArgument(double value) {
        require(value);
        return switch (kind) {
            case REAL -> Double.valueOf(value);
            case INTEGER -> constants.isEmpty() ? Integer.valueOf((int) value) : constants.get((int) value);
            case FLAG -> Boolean.valueOf(value != 0);
        };
    }

    double fromArgument(@Nullable Object argument) {
        if (argument == null) {
            throw outOfRange("null");
        }
        if (argument instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return argument instanceof Number number ? number.doubleValue() : constants.indexOf(argument);
    }

    void require(double value) {
        if (!inRange(value) && !isAll(value)) {
            throw outOfRange(format(value));
        }
    }

    private boolean isAll(double value) {
        return allowsAll && value == Count.ALL;
    }

    private boolean inRange(double value) {
        return value >= min && value <= max && (kind == Kind.REAL || value == Math.rint(value));
    }

    private BadInputException outOfRange(String text) {
        return new BadInputException(name + " must be " + range() + ", not '" + text + "'");
    }

    @Override
    public String toString() {
        return name + ": " + range();
    }
}
