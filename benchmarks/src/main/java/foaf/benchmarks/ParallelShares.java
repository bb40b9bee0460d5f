package foaf.benchmarks;

import foaf.core.AttachmentRule;
import foaf.core.engine.CounterBasedRng;
import foaf.core.engine.Engine;
import foaf.core.engine.ParallelGrowth;
import foaf.core.engine.SizeGuard;
import foaf.core.rules.Rules;
import java.util.Arrays;
import java.util.Locale;

/**
 * Prints, for each model, the share of steps that parallel growth redoes, the share of its time that is serial, and from
 * that the speed that Amdahl's law projects for more cores.
 */
public final class ParallelShares {
    private static final int SIZE = 10_000_000;
    private static final int REPEATS = 5;

    private record Run(double seconds, double parallelSeconds, double redone) {}

    private ParallelShares() {}

    public static void main(String[] models) {
        System.out.println(
                "| Model | Redone on 2, 8 and 32 threads | Serial time on 2 | Speed on 2 | Projected to 8 | To 32 |\n"
                        + "| --- ".repeat(6) + "|");
        for (String model : models) {
            AttachmentRule rule = Rules.builtIn().parse(model);
            // Which steps are redone depends on the batch, and so on the threads, but not on the cores.
            double redoneOn8 = grow(rule, 8).redone();
            double redoneOn32 = grow(rule, 32).redone();
            double[] plain = new double[REPEATS];
            double[] serial = new double[REPEATS];
            double[] parallel = new double[REPEATS];
            double redoneOn2 = 0;
            for (int i = 0; i < REPEATS; i++) {
                plain[i] = grow(rule, 1).seconds();
                Run run = grow(rule, 2);
                serial[i] = run.seconds() - run.parallelSeconds();
                parallel[i] = run.parallelSeconds();
                redoneOn2 = run.redone();
            }
            // As if all of the serial time grew with the steps that are redone.
            double on2 = median(serial) + median(parallel);
            double on8 = median(serial) * redoneOn8 / redoneOn2 + median(parallel) * 2 / 8;
            double on32 = median(serial) * redoneOn32 / redoneOn2 + median(parallel) * 2 / 32;
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.2f%%, %.2f%%, %.2f%% | %.0f%% | %.1f | %.1f | %.1f |%n",
                    model,
                    100 * redoneOn2,
                    100 * redoneOn8,
                    100 * redoneOn32,
                    100 * median(serial) / on2,
                    median(plain) / on2,
                    median(plain) / on8,
                    median(plain) / on32);
        }
    }

    private static Run grow(AttachmentRule rule, int threads) {
        System.gc();
        long began = System.nanoTime();
        ParallelGrowth.Statistics statistics = Engine.of(
                        rule, rule.start(), SIZE, new CounterBasedRng(1, 0), new SizeGuard(rule, SIZE, Long.MAX_VALUE))
                .grow(threads);
        return new Run(
                (double) (System.nanoTime() - began) / 1e9,
                (double) statistics.parallelNanos() / 1e9,
                (double) statistics.redone() / (double) statistics.speculated());
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
