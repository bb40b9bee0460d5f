package foaf.io.format;

import foaf.core.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the flags that a message advises, as a user would. */
final class Advice {
    private static final Pattern FLAG =
            Pattern.compile("--(?:(columns) (\\d+(?:,\\d+)+)( with --header or --no-header)?|(format) (\\w+)"
                    + "|(zero-weights) (\\w+)|(member) '([^']+)'|(header|no-header|two-mode|missing-as-isolated))");

    private Advice() {}

    /** The options with each advised flag added in turn. */
    static List<ReadOptions> in(String message, ReadOptions given) {
        List<ReadOptions> advised = new ArrayList<>();
        for (Matcher flag = FLAG.matcher(message); flag.find(); ) {
            if (flag.group(1) != null) {
                ReadOptions columns = given.withColumns(flag.group(2).split(","));
                advised.addAll(
                        flag.group(3) == null
                                ? List.of(columns)
                                : List.of(columns.withHeader(true), columns.withHeader(false)));
            } else if (flag.group(4) != null) {
                advised.add(given.withFormat(flag.group(5)));
            } else if (flag.group(6) != null) {
                advised.add(given.withZeroWeightsDropped(flag.group(7).equals("drop")));
            } else if (flag.group(8) != null) {
                advised.add(given.withMember(flag.group(9)));
            } else {
                advised.add(
                        switch (flag.group(10)) {
                            case "two-mode" -> given.withTwoModes();
                            case "missing-as-isolated" -> given.withMissingAsIsolated();
                            default -> given.withHeader(flag.group(10).equals("header"));
                        });
            }
        }
        return advised;
    }

    /** Whether some flag in a message, or then one in the refusal that it meets, leads to the right network. */
    static boolean leadsTo(
            Predicate<LoadedNetwork> right, byte[] file, String name, String message, ReadOptions given, int steps) {
        return steps > 0
                && in(message, given).stream().anyMatch(options -> {
                    try {
                        return right.test(Texts.read(file, name, options));
                    } catch (BadInputException e) {
                        return leadsTo(right, file, name, e.getMessage(), options, steps - 1);
                    }
                });
    }
}
