package foaf.cli.command;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The values of flags that take one of a few words. */
final class Words {
    /** The word in upper case, as an enum names it. */
    static String oneOf(String flag, String given, String... words) {
        if (!List.of(words).contains(given.toLowerCase(Locale.ROOT))) {
            throw new BadInputException(
                    flag + " takes " + String.join(", ", List.of(words).subList(0, words.length - 1)) + " or "
                            + words[words.length - 1] + ", not '" + given + "'");
        }
        return given.toUpperCase(Locale.ROOT);
    }

    /** The names in the value of a flag, or none for {@code none}. */
    static List<String> list(String flag, String list) {
        List<String> names = split(list);
        Require.not(
                names.contains(""), flag + " takes names with commas and no spaces between them, not '" + list + "'");
        return names.equals(List.of("none")) ? List.of() : names;
    }

    /** The parts between commas, empty ones included. */
    static List<String> split(String commaSeparated) {
        return Stream.of(commaSeparated.split(",", -1)).map(String::strip).toList();
    }
}
