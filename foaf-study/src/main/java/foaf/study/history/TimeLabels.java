package foaf.study.history;

import foaf.core.History;
import foaf.io.Numbers;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The times of a history for people to read. Dates are in UTC. */
final class TimeLabels {
    private static final double DAY = 86_400;

    /** Numbers from 1973 to 2096 in Unix time are shown as dates, and said to be so. */
    private static final double FIRST_UNIX = 1e8;

    private static final double LAST_UNIX = 4e9;

    private final History history;
    /** How many units of the history make a second, or 0 if its times are shown as numbers. */
    private final double perSecond;

    private final DateTimeFormatter format;

    TimeLabels(History history) {
        this.history = history;
        double first = history.time(0);
        double last = history.time(history.events() - 1);
        double unit = first >= 1000 * FIRST_UNIX ? 1000 : 1;
        perSecond = history.hasDates() ? 1 : first >= unit * FIRST_UNIX && last <= unit * LAST_UNIX ? unit : 0;
        double days = (last - first) / Math.max(1, perSecond) / DAY;
        boolean wholeDays = first % DAY == 0 && last % DAY == 0;
        format = DateTimeFormatter.ofPattern(
                        days > 60 || wholeDays ? "uuuu-MM-dd" : days > 0.1 ? "uuuu-MM-dd HH:mm" : "uuuu-MM-dd HH:mm:ss",
                        Locale.ROOT)
                .withZone(ZoneOffset.UTC);
    }

    /** The time of an event for JSON and CSV: the number that was read, or a date in ISO 8601. */
    static Object exact(History history, int event) {
        return history.hasDates() ? instant(history.time(event)).toString() : history.time(event);
    }

    private static Instant instant(double seconds) {
        double whole = Math.floor(seconds);
        return Instant.ofEpochSecond((long) whole, 1000 * Math.round((seconds - whole) * 1e6));
    }

    String of(int event) {
        double time = history.time(event);
        return perSecond == 0 ? Numbers.full(time) : format.format(instant(time / perSecond));
    }

    String between(int first, int last) {
        return of(first).equals(of(last)) ? of(first) : of(first) + " to " + of(last);
    }

    String span() {
        return (perSecond == 0 ? "times " : "") + between(0, history.events() - 1) + assumption();
    }

    /** Words to append to a date, if it was a bare number. */
    String assumption() {
        return perSecond == 0 || history.hasDates() ? "" : ", read from Unix times";
    }
}
