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
 * Simulates a candidate at the observed size, and remembers the results. Every point uses the same seed and run numbers
 * (common random numbers), so that much of the noise cancels in the difference between two points.
 */
final class Simulator {
    private static final int BYTES_PER_VERTEX = 64;
    private static final int BYTES_PER_EDGE = 20;

    private final Candidate candidate;
    private final int vertices;
    private final long maxEdges;
    private final long seed;
    private final Runner runner;
    private final SimulationBudget budget;
    private final Map<ParameterPoint, CachedRuns> cache = new HashMap<>();
    private String refusal = "";
    private boolean anyGrown;

    /** The runs of one point so far. A point that the rule refuses has no growth. */
    private static final class CachedRuns {
        private final List<SimulationBatch.SimulationOutcome> outcomes = new ArrayList<>();
        private @Nullable Growth growth;
        private double ruleWork;
        private double work;
    }

    /**
     * A run is stopped at a limit on its edges: the power of two above {@code density} times the observed edges plus
     * vertices.
     */
    Simulator(
            Candidate candidate,
            NetworkSummary observed,
            int density,
            long seed,
            Runner runner,
            SimulationBudget budget) {
        this.candidate = candidate;
        this.vertices = observed.vertices();
        this.maxEdges = 2 * Long.highestOneBit(density * ((long) observed.value(Feature.EDGES) + vertices));
        this.seed = seed;
        this.runner = runner;
        this.budget = budget;
    }

    /** Makes the first runs of all these points, in one batch. */
    void prepare(List<ParameterPoint> points, int count) {
        List<SimulationBatch.SimulationRequest> wanted = new ArrayList<>();
        List<CachedRuns> owners = new ArrayList<>();
        for (ParameterPoint point : new LinkedHashSet<>(points)) {
            CachedRuns runs = runsOf(point);
            for (int number = runs.outcomes.size(); runs.growth != null && number < count; number++) {
                wanted.add(new SimulationBatch.SimulationRequest(runs.growth, number));
                owners.add(runs);
            }
        }
        if (wanted.isEmpty()) {
            return;
        }
        List<SimulationBatch.SimulationOutcome> outcomes = new ArrayList<>();
        long bytes = (long) BYTES_PER_VERTEX * vertices + BYTES_PER_EDGE * maxEdges;
        runner.run(wanted.size(), bytes, new SimulationBatch(wanted, vertices, seed, maxEdges), outcomes::add);
        for (int i = 0; i < outcomes.size(); i++) {
            store(owners.get(i), outcomes.get(i));
        }
    }

    private void store(CachedRuns runs, SimulationBatch.SimulationOutcome outcome) {
        if (outcome.failure() != null) {
            throw new UnfittableException(outcome.failure(), false);
        }
        NetworkSummary summary = outcome.summary();
        runs.work +=
                budget.charge(summary == null ? budget.ofStopped(maxEdges) : runs.ruleWork + budget.ofNetwork(summary));
        runs.outcomes.add(outcome);
    }

    /** The first runs of a point, or nothing if the rule refuses it or most of them were stopped. */
    Optional<SimulatedSample> sample(ParameterPoint point, int count) {
        return sample(point, 0, count);
    }

    /** The runs of a point in a range, less any that were stopped. */
    Optional<SimulatedSample> sample(ParameterPoint point, int from, int to) {
        prepare(List.of(point), to);
        List<NetworkSummary> finished = runsOf(point).outcomes.stream()
                .limit(to)
                .skip(from)
                .map(SimulationBatch.SimulationOutcome::summary)
                .filter(Objects::nonNull)
                .toList();
        return 2 * finished.size() > to - from ? Optional.of(new SimulatedSample(finished)) : Optional.empty();
    }

    boolean allows(ParameterPoint point) {
        return runsOf(point).growth != null;
    }

    /** How many runs the whole budget would allow at a point that has been simulated. */
    double affordableRuns(ParameterPoint point) {
        CachedRuns runs = runsOf(point);
        return budget.runsOf(runs.work / runs.outcomes.size());
    }

    /** Why no point has given a sample. */
    UnfittableException failure() {
        return anyGrown ? UnfittableException.tooDense() : new UnfittableException(refusal, false);
    }

    private CachedRuns runsOf(ParameterPoint point) {
        return cache.computeIfAbsent(point, this::createEntry);
    }

    private CachedRuns createEntry(ParameterPoint point) {
        CachedRuns runs = new CachedRuns();
        try {
            Growth growth = Growth.of(candidate.rule(point));
            growth.requireSize(vertices);
            anyGrown = true;
            if (growth.start().edges() <= maxEdges) {
                runs.growth = growth;
                runs.ruleWork = budget.ofRule(growth.rule(), growth.start().vertices());
            }
        } catch (BadInputException e) {
            refusal = refusal.isEmpty() ? String.valueOf(e.getMessage()) : refusal;
        }
        return runs;
    }
}
