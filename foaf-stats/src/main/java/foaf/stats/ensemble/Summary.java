package foaf.stats.ensemble;

import static foaf.stats.ensemble.Replicate.ROW;

import foaf.core.BadInputException;
import foaf.core.RunResult;
import foaf.stats.Accumulator;
import foaf.stats.DegreeTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The runs at one point, folded into the mean and spread of each measure and one pooled degree table. Its memory does
 * not grow with the runs, apart from degrees not seen before. Add runs in rising order, from one thread.
 */
public final class Summary {
    private final List<String> names;
    private final Accumulator[] measures;
    private long[] degrees = {};
    private long runs;

    /** A summary of no runs yet, for measures of these names. */
    public Summary(List<String> names) {
        this.names = List.copyOf(names);
        measures = new Accumulator[names.size()];
        Arrays.setAll(measures, index -> new Accumulator());
    }

    /** As {@link #add(RunResult)}. */
    public void add(Replicate replicate) {
        add((RunResult) replicate);
    }

    /**
     * Adds the next run.
     *
     * @throws IllegalArgumentException unless it has a value for each measure
     */
    public void add(RunResult replicate) {
        if (replicate.values().length != measures.length) {
            throw new IllegalArgumentException(replicate.values().length + " values do not fit the measures " + names);
        }
        for (int i = 0; i < measures.length; i++) {
            measures[i].add(replicate.values()[i]);
        }
        if (replicate.degrees().length > 0) {
            degrees = pool(degrees, replicate.degrees());
        }
        runs++;
    }

    public long runs() {
        return runs;
    }

    /**
     * The mean, standard deviation and standard error of a measure, over the runs in which it is defined.
     *
     * @throws BadInputException if it was not measured
     */
    public Accumulator measure(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new BadInputException(name + " was not measured; the measures are " + String.join(", ", names));
        }
        return measures[index];
    }

    /** The vertices of all runs by degree, in rising order. A row's clustering, C_k, is thus a ratio of means. */
    public List<DegreeTable.Row> degrees() {
        long vertices = 0;
        for (int at = 0; at < degrees.length; at += ROW) {
            vertices += degrees[at + 1];
        }
        List<DegreeTable.Row> rows = new ArrayList<>();
        for (int at = 0; at < degrees.length; at += ROW) {
            long count = degrees[at + 1];
            rows.add(
                    new DegreeTable.Row((int) degrees[at], count, (double) count / (double) vertices, degrees[at + 2]));
        }
        return Collections.unmodifiableList(rows);
    }

    private static long[] pool(long[] one, long[] other) {
        long[] sums = new long[one.length + other.length];
        int size = 0;
        for (int i = 0, j = 0; i < one.length || j < other.length; size += ROW) {
            sums[size] =
                    Math.min(i < one.length ? one[i] : Long.MAX_VALUE, j < other.length ? other[j] : Long.MAX_VALUE);
            i = take(one, i, sums, size);
            j = take(other, j, sums, size);
        }
        return Arrays.copyOf(sums, size);
    }

    /** Adds a row to the sums if it is of their degree, and returns the index of the first row not yet added. */
    private static int take(long[] rows, int from, long[] sums, int at) {
        if (from == rows.length || rows[from] != sums[at]) {
            return from;
        }
        sums[at + 1] = Math.addExact(sums[at + 1], rows[from + 1]);
        sums[at + 2] = Math.addExact(sums[at + 2], rows[from + 2]);
        return from + ROW;
    }
}
