package foaf.stats.ensemble;

import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.RuleException;
import foaf.core.RuleType;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;

/** Grows and measures the runs of a schedule, from a first position on. */
record ReplicateJob(
        List<Growth> growths,
        List<Integer> sizes,
        long seed,
        List<Measure> measures,
        boolean degrees,
        Schedule schedule,
        long first)
        implements Job<Replicate> {
    private static final long[] NO_DEGREES = {};

    @Override
    public Replicate run(long index) {
        int point = schedule.point(first + index);
        long run = schedule.run(first + index);
        Growth growth = growths.get(point / sizes.size());
        int size = sizes.get(point % sizes.size());
        Measurements measured;
        try {
            measured = Measurements.of(growth.seed(seed).run(run).grow(size));
        } catch (RuleException e) {
            throw failure(String.valueOf(e.getMessage()), growth, size, run, e);
        }
        // The table comes first, since the triangles that it counts then serve the measures too.
        long[] table = degrees ? pack(measured) : NO_DEGREES;
        double[] values = new double[measures.size()];
        for (int i = 0; i < values.length; i++) {
            Measure measure = measures.get(i);
            try {
                values[i] = measure.of(measured);
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
                throw failure("the measure " + measure.name() + " threw " + e, growth, size, run, e);
            }
        }
        return new Replicate(values, table);
    }

    private FailedRunException failure(String reason, Growth growth, int size, long run, Throwable cause) {
        return new FailedRunException(reason, RuleType.describe(growth.rule()), size, seed, run, cause);
    }

    private static long[] pack(Measurements measured) {
        LongStream.Builder packed = LongStream.builder();
        for (DegreeKind kind : DegreeKind.of(measured.network().isDirected())) {
            for (DegreeTable.Row row : measured.degrees(kind).rows()) {
                packed.add(Replicate.offset(kind) + row.degree())
                        .add(row.count())
                        .add(row.triangles());
            }
        }
        return packed.build().toArray();
    }
}
