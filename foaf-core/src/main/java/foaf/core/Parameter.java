package foaf.core;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * One declared parameter of a rule. Every value is held as a double: a flag as 0 or 1, and {@code all} as
 * {@link Count#ALL}.
 */
public final class Parameter implements Serializable {
    private static final long serialVersionUID = 1;

    /** The sort of value that a parameter takes. */
    public enum Kind {
        REAL,
        INTEGER,
        FLAG
    }

    private final String name;
    private final Kind kind;
    private final double min;
    private final double max;
    private final boolean allowsAll;
    private final String byDefault;

    private Parameter(String name, Kind kind, double min, double max, boolean allowsAll, String byDefault) {
        this.name = name;
        this.kind = kind;
        this.min = min;
        this.max = max;
        this.allowsAll = allowsAll;
        this.byDefault = byDefault;
        if (!(min <= max && Double.isFinite(max - min))) {
            throw new BadInputException("parameter " + name + " needs a finite range, not " + min + " to " + max);
        }
        if (!byDefault.isEmpty()) {
            parse(byDefault);
        }
    }

    static Parameter of(RecordComponent component) {
        String name = component.getName();
        Class<?> type = component.getType();
        Probability probability = component.getAnnotation(Probability.class);
        Real real = component.getAnnotation(Real.class);
        Count count = component.getAnnotation(Count.class);
        if (type == double.class && probability != null) {
            return new Parameter(name, Kind.REAL, 0, 1, false, probability.byDefault());
        } else if (type == double.class && real != null) {
            return new Parameter(name, Kind.REAL, real.min(), real.max(), false, real.byDefault());
        } else if (type == int.class && count != null) {
            return new Parameter(name, Kind.INTEGER, count.min(), count.max(), count.orAll(), count.byDefault());
        } else if (type == boolean.class) {
            return new Parameter(name, Kind.FLAG, 0, 1, false, "false");
        }
        throw new BadInputException("parameter " + name + " of "
                + component.getDeclaringRecord().getName()
                + " must be a @Probability double, a @Real double, a @Count int or a boolean");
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

    /** The value when none is given; empty if one is required. */
    public OptionalDouble byDefault() {
        return byDefault.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(parse(byDefault));
    }

    /** The allowed values in words, such as "a number from 0 to 1". */
    public String range() {
        return switch (kind) {
            case REAL -> "a number from " + format(min) + " to " + format(max);
            case INTEGER -> "a whole number from " + format(min) + " to " + format(max) + (allowsAll ? ", or all" : "");
            case FLAG -> "true or false";
        };
    }

    /**
     * Reads a value as a user types it.
     *
     * @throws BadInputException if it is not one of the allowed values, which the message names
     */
    public double parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (kind == Kind.FLAG) {
            return switch (word) {
                case "true" -> 1;
                case "false" -> 0;
                default -> throw outOfRange(text);
            };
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

    /** The value as the record's constructor takes it. */
    Object toArgument(double value) {
        require(value);
        return switch (kind) {
            case REAL -> Double.valueOf(value);
            case INTEGER -> Integer.valueOf((int) value);
            case FLAG -> Boolean.valueOf(value != 0);
        };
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
