package foaf.io.format.table;

import foaf.io.format.graph.Draft;
import foaf.io.format.text.Faults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The one way to decide about a table. Each possible reading has a score, which is roughly the logarithm of its odds. A
 * clear winner is taken, and a note names any rival that is not far behind. With no clear winner the table is refused,
 * and the message gives the options for each reading that comes close.
 */
final class Readings<T> {
    private static final double CLEAR = 2;
    private static final double FAR = 5;
    private static final int LISTED = 6;

    /** The advice is how a user settles on it. An unusual reading draws a note even when it wins by far. */
    private record Reading<T>(T value, double score, String what, String advice, boolean unusual) {}

    private final List<Reading<T>> readings = new ArrayList<>();
    private double far = FAR;

    Readings<T> add(T value, double score, String what, String advice, boolean unusual) {
        readings.add(new Reading<>(value, score, what, advice, unusual));
        return this;
    }

    /** Sets how far behind a rival must be to go unnamed, if the winner is the reading at 0. */
    void far(double points) {
        far = points;
    }

    T choose(long line, String subject, Draft draft) {
        readings.sort(Comparator.comparingDouble(reading -> -reading.score()));
        Reading<T> best = readings.get(0);
        if (readings.size() > 1 && best.score() - readings.get(1).score() < CLEAR) {
            throw Faults.at(line, "cannot tell how to read " + subject + rivals(0));
        }
        if (best.unusual() || !rivals(1).isEmpty()) {
            draft.note("read " + subject + " as " + best.what() + rivals(1));
        }
        return best.value();
    }

    private String rivals(int from) {
        return readings.stream()
                .filter(reading -> readings.get(0).score() - reading.score()
                        < (readings.get(0).score() > 0 ? FAR : far))
                .limit(LISTED)
                .skip(from)
                .map(reading -> "; for " + reading.what() + ", " + reading.advice())
                .collect(Collectors.joining());
    }
}
