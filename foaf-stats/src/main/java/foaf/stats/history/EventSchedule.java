package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.History;
import foaf.core.NetworkBuilder;
import foaf.core.TooLargeException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * How many events of each kind there are in each of some periods with equally many events. The counts are stretched to any
 * size, and within a period the kinds come in random order.
 *
 * @param periods for each, the amounts of {@link #BOTH_OLD}, {@link #NEW_ACTOR}, {@link #NEW_TARGET} and {@link #BOTH_NEW}
 */
record EventSchedule(List<double[]> periods) implements Serializable {
    static final int BOTH_OLD = 0;
    static final int NEW_ACTOR = 1;
    static final int NEW_TARGET = 2;
    static final int BOTH_NEW = 3;
    static final int KINDS = 4;

    private static final int MOST_PERIODS = 50;
    private static final int LEAST_PER_PERIOD = 20;

    /** That of the events after the first, which always joins two new vertices. */
    static EventSchedule of(History history) {
        int later = history.events() - 1;
        double[][] counts = new double[Math.max(1, Math.min(MOST_PERIODS, later / LEAST_PER_PERIOD))][KINDS];
        for (Snapshot now = new Snapshot(history); now.next(); now.link(now.chosen())) {
            if (now.event() > 0) {
                counts[(int) ((now.event() - 1L) * counts.length / later)][
                        (now.actor() == now.vertices() ? NEW_ACTOR : 0) + (now.isChoice() ? 0 : NEW_TARGET)]++;
            }
        }
        return new EventSchedule(List.of(counts));
    }

    static int newVertices(int kind) {
        return Integer.bitCount(kind);
    }

    double total(int kind) {
        return periods.stream().mapToDouble(period -> period[kind]).sum();
    }

    double vertices() {
        return total(NEW_ACTOR) + total(NEW_TARGET) + 2 * total(BOTH_NEW);
    }

    double events() {
        return periods.stream().flatMapToDouble(Arrays::stream).sum();
    }

    /** The last fifth of the periods as one, by which a history goes on. */
    EventSchedule end() {
        double[] sums = new double[KINDS];
        periods.subList(periods.size() * 4 / 5, periods.size())
                .forEach(period -> Arrays.setAll(sums, kind -> sums[kind] + period[kind]));
        return new EventSchedule(List.<double[]>of(sums));
    }

    /** The kinds of some events that bring just this many vertices. */
    byte[] kindsForVertices(int vertices, Draws draws) {
        double scale = vertices / vertices();
        long[] totals = {Math.round(scale * total(BOTH_OLD)), 0, 0, (long) (scale * total(BOTH_NEW) + 1e-9)};
        totals[NEW_TARGET] = (long) (scale * total(NEW_TARGET) + 1e-9);
        totals[NEW_ACTOR] = vertices - totals[NEW_TARGET] - 2 * totals[BOTH_NEW];
        return kinds(totals, draws);
    }

    byte[] kindsForEvents(int events, Draws draws) {
        long[] totals = new long[KINDS];
        double cumulative = 0;
        for (int kind = 0, before = 0; kind < KINDS; before += (int) totals[kind++]) {
            cumulative += total(kind);
            totals[kind] = Math.round(events * cumulative / events()) - before;
        }
        return kinds(totals, draws);
    }

    private byte[] kinds(long[] totals, Draws draws) {
        long events = Arrays.stream(totals).sum();
        if (events >= NetworkBuilder.MAX_EDGES) {
            throw new TooLargeException(
                    "the model would make " + events + " edges, past the limit of " + NetworkBuilder.MAX_EDGES);
        }
        byte[] kinds = new byte[(int) events];
        double[] cumulative = new double[KINDS];
        long[] placed = new long[KINDS];
        int at = 0;
        for (double[] period : periods) {
            int first = at;
            for (int kind = 0; kind < KINDS; kind++) {
                cumulative[kind] += period[kind];
                // Rounding can leave one event of a kind that no period has.
                long due = total(kind) == 0
                        ? totals[kind]
                        : Math.round((double) totals[kind] * (cumulative[kind] / total(kind)));
                for (; placed[kind] < due; placed[kind]++, at++) {
                    int other = first + draws.nextInt(at - first + 1);
                    kinds[at] = kinds[other];
                    kinds[other] = (byte) kind;
                }
            }
        }
        return kinds;
    }
}
