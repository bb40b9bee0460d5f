package foaf.io.format.time;

import foaf.io.format.cells.HeaderWords;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that people put above a column of times, and above numbers that are none. */
public final class TimeWords {
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern TIME =
            Pattern.compile("(unix|event|start|date)?(time|date)(stamp|step)?s?|(unix)?ts|epoch"
                    + "|unix|utc|when|created|year|yr|month|week|day|step|tick|onset|datum|zeit|jahr|fecha|année");
    /** Words that can also name an end of an edge, or a group of vertices. */
    private static final Pattern PERHAPS_TIME = Pattern.compile("t|dt|start|started|begin|since|sent|wave|period|round"
            + "|frame|snapshot|slice|season|hours?|minutes?|seconds?|secs?|ms|days|years|order|seq|sequence|timeset");

    private static final Pattern OTHER_TIME = Pattern.compile("end|ended|stop|until|to|last|finish|terminus|updated"
            + "|modified|deleted|expiry|expires|birth|born|by|zone|enddate|endtime");
    private static final Pattern QUANTITY = Pattern.compile("weights?|rating|score|sign|count|amount|value|price|cost"
            + "|duration|length|distance|travel|delay|elapsed|spent|total|mean|times|per|num|number|freq|frequency");

    private static boolean has(Pattern word, String name) {
        return name.length() < 200
                && BREAK.splitAsStream(name)
                        .anyMatch(part ->
                                word.matcher(part.toLowerCase(Locale.ROOT)).matches());
    }

    /** Whether a column of this name holds some time, and so no vertices. */
    public static boolean isSurelyTime(String name) {
        return TIME.matcher(HeaderWords.key(name)).matches() && !isQuantity(name);
    }

    /** Whether a column of this name says when an edge was made, and not, for example, when it ended. */
    public static boolean isTime(String name) {
        return (has(TIME, name) || PERHAPS_TIME.matcher(HeaderWords.key(name)).matches())
                && !has(OTHER_TIME, name)
                && !isQuantity(name);
    }

    /** Whether a column of this name holds a weight, a rating or a duration. */
    public static boolean isQuantity(String name) {
        return HeaderWords.isWeight(name) || has(QUANTITY, name);
    }

    /** Whether a name such as V3 says nothing about its column. */
    public static boolean isBlank(String name) {
        return HeaderWords.key(name).matches("[a-vx-z]?\\d*|(col|column|field|var)\\d+");
    }

    /** The columns of the year, the month and so on, or of the date and the hour, as far as a header has no gap in them. */
    public static List<Integer> calendarColumns(List<String> header) {
        List<Integer> fromYear = series(header, "year", "month", "day", "hour", "minute", "second");
        return fromYear.size() > 2 || series(header, "date", "hour").size() < 2
                ? fromYear
                : series(header, "date", "hour", "minute", "second");
    }

    private static List<Integer> series(List<String> header, String... names) {
        return Stream.of(names)
                .map(name -> HeaderWords.find(header, name))
                .takeWhile(column -> column >= 0)
                .toList();
    }
}
