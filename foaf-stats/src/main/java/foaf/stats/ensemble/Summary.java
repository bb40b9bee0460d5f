package foaf.stats.ensemble;

import static foaf.stats.ensemble.Replicate.ROW;

import foaf.core.BadInputException;
import foaf.core.RunResult;
import foaf.stats.Accumulator;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The runs at one point, folded into the mean and spread of each measure and one pooled degree table. Its memory does
 * not grow with the runs, apart from degrees not seen before. Add runs in rising order, from one thread.
 */
public final class Summary {
    private final List<String> names;
    private final Accumulator[] measures;
    private final SortedMap<Long, Totals> degrees = new TreeMap<>();

    private long runs;

    private record Totals(long vertices, long triangles) {
        Totals plus(Totals other) {
            return new Totals(Math.addExact(vertices, other.vertices), Math.addExact(triangles, other.triangles));
        }
    }

    public Summary(List<String> names) {
        this.names = List.copyOf(names);
        measures = new Accumulator[names.size()];
        Arrays.setAll(measures, index -> new Accumulator());
    }

    public void add(Replicate replicate) {
        add((RunResult) replicate);
    }

    public void add(RunResult replicate) {
        if (replicate.values().length != measures.length) {
            throw new IllegalArgumentException(replicate.values().length + " values do not fit the measures " + names);
        }
        for (int i = 0; i < measures.length; i++) {
            measures[i].add(replicate.values()[i]);
        }
        long[] rows = replicate.degrees();
        for (int at = 0; at < rows.length; at += ROW) {
            degrees.merge(rows[at], new Totals(rows[at + 1], rows[at + 2]), Totals::plus);
        }
        runs++;
    }

    public long runs() {
        return runs;
    }

    /** The mean, standard deviation and standard error of a measure, over the runs in which it is defined. */
    public Accumulator measure(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new BadInputException(name + " was not measured; the measures are " + String.join(", ", names));
        }
        return measures[index];
    }

    /** The vertices of all runs by degree, in rising order. A row's clustering, C_k, is thus a ratio of means. */
    public List<DegreeTable.Row> degrees() {
        return degrees(DegreeKind.UNDIRECTED);
    }

    /** The same for any kind of degree. In- and out-degrees have no triangles, and no rows unless the runs are directed. */
    public List<DegreeTable.Row> degrees(DegreeKind kind) {
        SortedMap<Long, Totals> ofKind =
                degrees.subMap(Replicate.offset(kind), Replicate.offset(kind) + Integer.MAX_VALUE);
        double all =
                (double) ofKind.values().stream().mapToLong(Totals::vertices).sum();
        List<DegreeTable.Row> rows = new ArrayList<>();
        ofKind.forEach((degree, totals) -> rows.add(new DegreeTable.Row(
                degree.intValue(), totals.vertices, (double) totals.vertices / all, totals.triangles)));
        return Collections.unmodifiableList(rows);
    }
}
