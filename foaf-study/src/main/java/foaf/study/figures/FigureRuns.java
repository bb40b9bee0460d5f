package foaf.study.figures;

import com.google.common.collect.ImmutableMap;
import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.io.chart.Figure;
import foaf.stats.Measurements;
import foaf.stats.history.Kernel;
import foaf.stats.inference.TriangleScaling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Grows the networks of one figure, each with a run number of its own, and records how to grow them again. */
final class FigureRuns {
    private final long seed;
    private final Runner runner;
    private final List<Map<String, Object>> grown = new ArrayList<>();
    private long nextRun;

    /** Figures take different runs of the user's seed, so that {@code grow --seed S --run R} gives any of them. */
    FigureRuns(long seed, long firstRun, Runner runner) {
        this.seed = seed;
        this.nextRun = firstRun;
        this.runner = runner;
    }

    /** One result for each run. The job grows the network itself, to at most n vertices. */
    <T> List<T> grow(AttachmentRule rule, int n, int runs, Function<Growth, T> job) {
        long first = nextRun;
        nextRun += runs;
        note(rule, n, first, runs);
        Growth growth = Growth.of(rule).seed(seed);
        return runner.map(runs, run -> job.apply(growth.run(first + run)));
    }

    <T> List<T> measure(AttachmentRule rule, int n, int runs, Function<Measurements, T> measure) {
        return grow(rule, n, runs, growth -> measure.apply(Measurements.of(growth.grow(n))));
    }

    /** The triangle count as n grows. It numbers its own runs, far above those of any figure. */
    TriangleScaling scaling(Friend rule, int n, int runs) {
        TriangleScaling scaling = TriangleScaling.of(rule, n, runs, seed, runner);
        scaling.samples().forEach(sample -> note(rule, sample.vertices(), sample.firstRun(), sample.runs()));
        return scaling;
    }

    /** The rate at which each degree gains links. A kernel always takes the runs from 0. */
    Kernel kernel(AttachmentRule rule, int n, int runs) {
        note(rule, n, 0, runs);
        return Kernel.measure(Growth.of(rule).seed(seed), n, runs, runner);
    }

    private void note(AttachmentRule rule, int n, long first, int runs) {
        grown.add(ImmutableMap.of("model", RuleType.describe(rule), "n", n, "first_run", first, "runs", runs));
    }

    /** The content, with the networks grown so far among its parameters. */
    Figure.Content recordedIn(Figure.Content content) {
        return content.parameter("simulations", List.copyOf(grown));
    }
}
