package foaf.io.format.time;

import foaf.core.History;
import foaf.core.HistoryBuilder;
import java.util.function.Consumer;

/** The times of a column, which are held until its end, since the last row can decide how to read the first. */
public interface TimeValues {
    void add(String text, long line);

    /** Settles what only the whole column can tell, or refuses it. */
    void finish(Consumer<String> notes);

    /** The time of a row, rounded to a double. */
    double value(int row);

    /** Adds a contact at the time of a row, counted from 0. */
    void addContact(HistoryBuilder builder, int source, int target, int row);

    /** The form of the times and their range, for a note. */
    String describe(History history);
}
