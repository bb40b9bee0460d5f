package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Runner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a candidate at the observed size, and remembers the results. Every point uses the same seed and run numbers,
 * so that much of the noise cancels in the difference between two points.
 */
final class Simulator {
    private static final int BYTES_PER_VERTEX = 64;
    private static final int BYTES_PER_EDGE = 20;

    private final Candidate candidate;
    private final int vertices;
    private final long maxEdges;
    private final long seed;
    private final Runner runner;
    private final Budget budget;
    private final Map<Point, Runs> known = new HashMap<>();
    private String refusal = "";
    private boolean anyGrown;

    /** The runs of one point so far. A point that the rule refuses has no growth. */
    private static final class Runs {
        private final List<Batch.Outcome> outcomes = new ArrayList<>();
        private @Nullable Growth growth;
        private double ruleWork;
        private double work;
    }

    /** Runs are stopped once they have from {@code density} to twice that times the observed edges and vertices. */
    Simulator(Candidate candidate, Summary observed, int density, long seed, Runner runner, Budget budget) {
        this.candidate = candidate;
        this.vertices = observed.vertices();
        this.maxEdges = 2 * Long.highestOneBit(density * ((long) observed.value(Feature.EDGES) + vertices));
        this.seed = seed;
        this.runner = runner;
        this.budget = budget;
    }

    /** Makes the first runs of all these points, in one batch. */
    void prepare(List<Point> points, int count) {
        List<Batch.Run> wanted = new ArrayList<>();
        List<Runs> owners = new ArrayList<>();
        for (Point point : new LinkedHashSet<>(points)) {
            Runs runs = runsOf(point);
            for (int number = runs.outcomes.size(); runs.growth != null && number < count; number++) {
                wanted.add(new Batch.Run(runs.growth, number));
                owners.add(runs);
            }
        }
        if (wanted.isEmpty()) {
            return;
        }
        List<Batch.Outcome> outcomes = new ArrayList<>();
        long bytes = (long) BYTES_PER_VERTEX * vertices + BYTES_PER_EDGE * maxEdges;
        runner.run(wanted.size(), bytes, new Batch(wanted, vertices, seed, maxEdges), outcomes::add);
        for (int i = 0; i < outcomes.size(); i++) {
            keep(owners.get(i), outcomes.get(i));
        }
    }

    private void keep(Runs runs, Batch.Outcome outcome) {
        if (outcome.failure() != null) {
            throw new Unfittable(outcome.failure(), false);
        }
        Summary summary = outcome.summary();
        runs.work +=
                budget.charge(summary == null ? budget.ofStopped(maxEdges) : runs.ruleWork + budget.ofNetwork(summary));
        runs.outcomes.add(outcome);
    }

    /** The first runs of a point, or nothing if the rule refuses it or most of them were stopped. */
    Optional<Sample> sample(Point point, int count) {
        return sample(point, 0, count);
    }

    /** The runs of a point in a range, less any that were stopped. */
    Optional<Sample> sample(Point point, int from, int to) {
        prepare(List.of(point), to);
        List<Summary> finished = runsOf(point).outcomes.stream()
                .limit(to)
                .skip(from)
                .map(Batch.Outcome::summary)
                .filter(Objects::nonNull)
                .toList();
        return 2 * finished.size() > to - from ? Optional.of(new Sample(finished)) : Optional.empty();
    }

    boolean allows(Point point) {
        return runsOf(point).growth != null;
    }

    /** How many runs the whole budget would buy at a point that has been simulated. */
    double affordableRuns(Point point) {
        Runs runs = runsOf(point);
        return budget.runsOf(runs.work / runs.outcomes.size());
    }

    /** Why no point has given a sample. */
    Unfittable failure() {
        return anyGrown ? Unfittable.tooDense() : new Unfittable(refusal, false);
    }

    private Runs runsOf(Point point) {
        return known.computeIfAbsent(point, this::open);
    }

    private Runs open(Point point) {
        Runs runs = new Runs();
        try {
            Growth growth = Growth.of(candidate.rule(point));
            growth.requireSize(vertices);
            anyGrown = true;
            if (growth.start().edges() <= maxEdges) {
                runs.growth = growth;
                runs.ruleWork =
                        budget.ofRule(candidate.values(point), growth.start().vertices());
            }
        } catch (BadInputException e) {
            refusal = refusal.isEmpty() ? String.valueOf(e.getMessage()) : refusal;
        }
        return runs;
    }
}
