package foaf.io.format;

import foaf.core.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the options that a message advises, as a user would. */
final class AdvisedOptions {
    private static final String EITHER_HEADER = " with ReadOptions.withHeader(true) or ReadOptions.withHeader(false)";
    private static final Pattern CALL = Pattern.compile(
            "(with[A-Z]\\w+)\\(((?:\"[^\"]*\"|true|false|, )*)\\)(" + Pattern.quote(EITHER_HEADER) + ")?");

    private AdvisedOptions() {}

    /** The options with each advised call made in turn. */
    static List<ReadOptions> in(String message, ReadOptions given) {
        List<ReadOptions> advised = new ArrayList<>();
        for (Matcher call = CALL.matcher(message); call.find(); ) {
            String arguments = call.group(2).replace("\"", "");
            ReadOptions options = switch (call.group(1)) {
                case "withColumns" -> given.withColumns(arguments.split(", ", -1));
                case "withFormat" -> given.withFormat(arguments);
                case "withMember" -> given.withMember(arguments);
                case "withHeader" -> given.withHeader(Boolean.parseBoolean(arguments));
                case "withZeroWeightsDropped" -> given.withZeroWeightsDropped(Boolean.parseBoolean(arguments));
                case "withDirection" -> given.withDirection();
                case "withTwoModes" -> given.withTwoModes();
                case "withMissingAsIsolated" -> given.withMissingAsIsolated();
                default -> throw new AssertionError("ReadOptions has no method " + call.group());
            };
            advised.addAll(
                    call.group(3) == null
                            ? List.of(options)
                            : List.of(options.withHeader(true), options.withHeader(false)));
        }
        return advised;
    }

    /** Whether some option in a message, or then one in the refusal that it meets, leads to the right network. */
    static boolean leadsTo(
            Predicate<LoadedNetwork> right, byte[] file, String name, String message, ReadOptions given, int steps) {
        return steps > 0
                && in(message, given).stream().anyMatch(options -> {
                    try {
                        return right.test(InMemoryFiles.read(file, name, options));
                    } catch (BadInputException e) {
                        return leadsTo(right, file, name, e.getMessage(), options, steps - 1);
                    }
                });
    }
}
