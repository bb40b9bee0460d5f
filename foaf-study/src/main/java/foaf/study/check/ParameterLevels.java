package foaf.study.check;

import foaf.core.Count;
import foaf.core.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The values that a check may give one parameter.
 *
 * @param values all of them, in rising order
 * @param wanted the indices of those that are to be tried. The others stand in where the rule refuses one of these.
 */
record ParameterLevels(List<Double> values, List<Integer> wanted) {
    private static final int REAL_STEPS = 10;
    private static final int WANTED_COUNTS = 3;
    private static final int MAX_COUNTS = 20;

    static ParameterLevels fixed(double value) {
        return new ParameterLevels(List.of(value), List.of(0));
    }

    /** The ends and middle of a real range, the three least counts and {@code all}, or every choice; and the default. */
    static ParameterLevels of(Parameter parameter) {
        TreeSet<Double> values = new TreeSet<>();
        TreeSet<Double> wanted = new TreeSet<>();
        if (parameter.kind() == Parameter.Kind.REAL) {
            List<Double> tenths = tenths(parameter);
            values.addAll(tenths);
            wanted.addAll(List.of(tenths.get(0), tenths.get(REAL_STEPS / 2), tenths.get(REAL_STEPS)));
        } else if (parameter.choices().isEmpty()) {
            // In a range that runs below 0, the small counts are those around 0.
            double first = Math.max(parameter.min(), Math.min(-1, parameter.max() - (WANTED_COUNTS - 1)));
            for (int step = 0; step < MAX_COUNTS && first + step <= parameter.max(); step++) {
                (step < WANTED_COUNTS ? wanted : values).add(first + step);
            }
        } else {
            parameter.choices().forEach(choice -> wanted.add(parameter.parse(choice)));
        }
        if (parameter.allowsAll()) {
            wanted.add((double) Count.ALL);
        }
        parameter.byDefault().ifPresent(wanted::add);
        values.addAll(wanted);
        List<Double> rising = List.copyOf(values);
        return new ParameterLevels(rising, wanted.stream().map(rising::indexOf).toList());
    }

    /** The arithmetic is decimal, so each value is one that a user would type. */
    private static List<Double> tenths(Parameter real) {
        BigDecimal min = new BigDecimal(real.format(real.min()));
        BigDecimal step = new BigDecimal(real.format(real.max())).subtract(min).divide(BigDecimal.valueOf(REAL_STEPS));
        return IntStream.rangeClosed(0, REAL_STEPS)
                .mapToObj(i -> min.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
                .toList();
    }
}
