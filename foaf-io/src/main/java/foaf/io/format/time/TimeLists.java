package foaf.io.format.time;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cells that hold several times, of which the earliest counts: {@code [5, 3]}, or Gephi's {@code <[3, 5]; [8, 9]>}. */
public final class TimeLists {
    private static final Pattern ITEM = Pattern.compile("\"[^\"]*+\"|'[^']*+'|[^\\s,;\\[\\]()<>][^,;\\[\\]()<>]*+");

    /** The earliest item of a list, or an empty text if it has none. Any other cell is returned as it is. */
    public static String earliest(String cell) {
        if (cell.isEmpty() || "[(<".indexOf(cell.charAt(0)) < 0) {
            return cell;
        }
        // Gephi sorts its lists, and may put values among the times.
        return ITEM.matcher(cell)
                .results()
                .limit(cell.startsWith("<") ? 1 : Long.MAX_VALUE)
                .map(MatchResult::group)
                .map(item -> item.replaceAll("^['\"]|['\"]$", "").strip())
                .reduce((kept, next) -> isBefore(next, kept) ? next : kept)
                .orElse("");
    }

    /** False if either is no time, or a date whose day and month could be swapped. */
    public static boolean isBefore(String one, String other) {
        return value(one) < value(other);
    }

    /** A number, the seconds of a date, or NaN. */
    public static double value(String time) {
        double number = time.equals("-Infinity") ? Double.NEGATIVE_INFINITY : NumberValues.valueOf(time);
        if (!Double.isNaN(number)) {
            return number;
        }
        DateScanner scanner = new DateScanner();
        return scanner.scan(time) ? scanner.plainSeconds() : Double.NaN;
    }
}
