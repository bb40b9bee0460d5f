package foaf.io.format.text;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The wording of what is wrong with a file. */
public final class ParseErrors {
    private static final int SHOWN = 60;
    private static final int LISTED = 8;

    public static BadInputException at(long line, String cause) {
        return new BadInputException("line " + line + ": " + cause);
    }

    public static TooLargeException pastLimit(long line, String what, long limit, String unit) {
        return pastLimit("line " + line + ": " + what, limit, unit);
    }

    static TooLargeException pastLimit(String what, long limit, String unit) {
        return new TooLargeException(what + " is past the limit of " + number(limit) + " " + unit);
    }

    /** A file that holds more or fewer things than it says. */
    public static BadInputException countMismatch(long line, long declared, long found, String things) {
        return at(
                line,
                "the file declares " + number(declared) + " " + things + " but holds " + number(found) + "; it may be "
                        + (found < declared ? "cut off" : "damaged"));
    }

    /** The same kind of error with more words around its message. */
    public static BadInputException withContext(String before, BadInputException error, String after) {
        String message = before + error.getMessage() + after;
        return error instanceof TooLargeException
                ? new TooLargeException(message)
                : new BadInputException(message, error);
    }

    /** A piece of a file, short and safe to show on a terminal. */
    public static String quote(String text) {
        return "'" + printable(text, SHOWN) + "'";
    }

    /** The first few of some names, each {@linkplain #quote quoted}. */
    public static String listed(List<String> names) {
        return names.stream().limit(LISTED).map(ParseErrors::quote).collect(Collectors.joining(", "))
                + (names.size() > LISTED ? " and " + number(names.size() - LISTED) + " more" : "");
    }

    static String printable(String text, int longest) {
        String shown = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return shown.replace('\t', ' ').replaceAll("\\p{Cc}", "?");
    }

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String counted(long count, String one, String many) {
        return number(count) + " " + (count == 1 ? one : many);
    }
}
