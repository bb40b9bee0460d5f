package foaf.io.format.graph;

import foaf.core.TraitColumn;
import foaf.io.format.graph.Attribute.ValueType;
import foaf.io.format.text.ParseErrors;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The values of one attribute, kept as text until all are known, since the last may decide the type of the trait.
 *
 * <p>Numbers are discrete if all are spelled as integers, even under a declared type of double. That tells igraph's
 * groups, which it writes as the doubles 0 and 1, from the real numbers 0.0 and 1.0 of NetworkX and of our own files.
 */
final class AttributeColumn {
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");
    private static final Pattern ZERO_PADDED = Pattern.compile("0\\d++");
    private static final Set<String> NO_NUMBER = Set.of("nan", "-nan", "na", "n/a", "null", "none");
    private static final double EXACT_INTEGERS = 0x1p53;
    private static final int BYTES_PER_TEXT = 64;
    private static final int UNSET = 0;
    private static final int MISSING = -1;

    private final String name;
    private final boolean typedByHand;
    private final NameTable texts = new NameTable(() -> 0);
    private final Set<ValueType> types = EnumSet.noneOf(ValueType.class);
    // For each vertex UNSET, MISSING, or the number of its text plus one.
    private int[] codes = new int[0];
    private int defaultCode = MISSING;
    private long textBytes;

    /** With {@code typedByHand}, a stray word among untyped numbers gets a note. */
    AttributeColumn(String name, boolean typedByHand) {
        this.name = name;
        this.typedByHand = typedByHand;
    }

    /** Sets the value of a vertex, and tells whether it replaced a different one. */
    boolean set(int vertex, Attribute value) {
        if (vertex >= codes.length) {
            codes = Arrays.copyOf(codes, vertex + vertex / 2 + 16);
        }
        int old = codes[vertex];
        codes[vertex] = code(value);
        return old != UNSET && old != codes[vertex];
    }

    void setDefault(Attribute value) {
        defaultCode = code(value);
    }

    private int code(Attribute value) {
        String text = value.type() == ValueType.TEXT || value.type() == ValueType.UNTYPED
                ? value.text()
                : value.text().strip();
        if (text.isBlank() || (isNumeric(value.type()) && text.length() <= 4 && isNoNumber(text))) {
            return MISSING;
        }
        types.add(value.type());
        int known = texts.size();
        int number = texts.add(text);
        textBytes += number == known ? BYTES_PER_TEXT + 3L * text.length() : 0;
        return number + 1;
    }

    private static boolean isNumeric(ValueType type) {
        return type == ValueType.INTEGER || type == ValueType.NUMBER;
    }

    private static boolean isNoNumber(String text) {
        return NO_NUMBER.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Roughly the memory that the values take, now and as labels. */
    long bytes() {
        return textBytes + (long) Integer.BYTES * codes.length;
    }

    /** The trait, unless no vertex has a value. */
    Optional<TraitColumn> toTrait(int vertices, Consumer<String> notes) {
        int[] textOf = new int[vertices];
        Arrays.setAll(textOf, v -> (v < codes.length && codes[v] != UNSET ? codes[v] : defaultCode) - 1);
        if (Arrays.stream(textOf).allMatch(text -> text < 0)) {
            return Optional.empty();
        }
        IntFunction<String> spelling = texts.names();
        double[] numbers = new double[texts.size()];
        boolean discrete = true;
        for (int i = 0; i < numbers.length; i++) {
            String text = spelling.apply(i).strip();
            boolean integer = INTEGER.matcher(text).matches();
            Optional<Double> number = types.contains(ValueType.TEXT) ? Optional.empty() : number(text, integer);
            if (number.isEmpty()) {
                return Optional.of(labelled(textOf, notes));
            }
            numbers[i] = number.get();
            boolean spelledWhole = integer || Character.isLetter(text.charAt(0));
            discrete &= !Double.isFinite(numbers[i])
                    || (numbers[i] == (int) numbers[i] && (spelledWhole || types.equals(Set.of(ValueType.INTEGER))));
        }
        double[] values = Arrays.stream(textOf)
                .mapToDouble(text -> text < 0 ? Double.NaN : numbers[text])
                .toArray();
        long infinite = Arrays.stream(values).filter(Double::isInfinite).count();
        if (infinite > 0) {
            notes.accept("read " + ParseErrors.counted(infinite, "infinite value", "infinite values")
                    + " of the attribute " + ParseErrors.quote(name) + " as missing");
            Arrays.setAll(values, v -> Double.isInfinite(values[v]) ? Double.NaN : values[v]);
        }
        return Optional.of(discrete ? TraitColumn.discrete(name, values) : TraitColumn.continuous(name, values));
    }

    /** The number that a text spells. A code such as 007 or a long serial number is none, since it would be changed. */
    private Optional<Double> number(String text, boolean integer) {
        if (integer) {
            boolean code = types.contains(ValueType.UNTYPED)
                    && ZERO_PADDED.matcher(text).matches();
            return Optional.of(Double.parseDouble(text)).filter(value -> !code && Math.abs(value) < EXACT_INTEGERS);
        }
        if (DECIMAL.matcher(text).matches()) {
            return Optional.of(Double.parseDouble(text));
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Optional.of(text.equalsIgnoreCase("true") ? 1.0 : 0.0);
        }
        if (INFINITE.matcher(text).matches()) {
            return Optional.of(Double.POSITIVE_INFINITY);
        }
        return isNoNumber(text) ? Optional.of(Double.NaN) : Optional.empty();
    }

    private TraitColumn labelled(int[] textOf, Consumer<String> notes) {
        String[] labels =
                IntStream.range(0, texts.size()).mapToObj(texts.names()).toArray(String[]::new);
        boolean mostlyNumbers = typedByHand
                && types.contains(ValueType.UNTYPED)
                && 2 * Arrays.stream(labels).filter(DECIMAL.asMatchPredicate()).count() > labels.length;
        if (mostlyNumbers || types.stream().anyMatch(AttributeColumn::isNumeric)) {
            notes.accept("read the attribute " + ParseErrors.quote(name)
                    + " as labels, since not all of its values can be held as numbers");
        }
        return TraitColumn.labelled(
                name,
                Arrays.stream(textOf)
                        .mapToObj(text -> text < 0 ? null : labels[text])
                        .toList());
    }
}
