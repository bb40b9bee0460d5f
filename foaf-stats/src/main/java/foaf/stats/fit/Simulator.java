package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.stats.fit.FittedModel.Failures;
import foaf.stats.fit.SimulationBatch.SimulationOutcome;
import foaf.stats.fit.SimulationBatch.SimulationRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a candidate at the observed size, and remembers the results. Every point uses the same seed and run numbers
 * (common random numbers), so that much of the noise cancels in the difference between two points.
 */
final class Simulator {
    private static final int BYTES_PER_VERTEX = 64;
    private static final int BYTES_PER_EDGE = 20;

    /**
     * What the runs are for. Each stage has its own seed, derived from its ordinal, so that an estimate which has
     * adapted to the noise of the search is tested on independent runs.
     */
    enum Stage {
        SEARCH,
        TEST,
        PROFILE,

        /** The search of a model that is rejected. */
        MATCH
    }

    private final Candidate candidate;
    private final FitSettings settings;
    private final SimulationBudget budget;
    private final long seed;
    private final long maxEdges;
    private final Predicate<Network> allowsStart;
    private final Map<Map<String, Double>, CachedRuns> cache = new HashMap<>();
    private @Nullable String refusal;
    private Failures failures = new Failures(null, 0, 0);
    private boolean anyTooDense;

    /** The runs of one point so far. {@code growth} is null if the point cannot be simulated. */
    private static final class CachedRuns {
        private final List<SimulationOutcome> outcomes = new ArrayList<>();
        private @Nullable Growth growth;
        private boolean startTooLarge;
        private double work;
    }

    @SuppressWarnings("EnumOrdinal")
    Simulator(Candidate candidate, FitSettings settings, SimulationBudget budget, Stage stage) {
        this.candidate = candidate;
        this.settings = settings;
        this.budget = budget;
        seed = Draws.derive(settings.seed, stage.ordinal());
        // A run is stopped when its edges exceed this multiple of the observed edges plus vertices, rounded up to a
        // power of two. Tests and profiles get the higher limit, since they need the upper tail of a dense model.
        int density = stage == Stage.SEARCH || stage == Stage.MATCH ? 2 : 16;
        Observation observed = settings.observed;
        maxEdges = 2 * Long.highestOneBit(density * ((long) observed.edges() + observed.vertices()));
        allowsStart = settings.startLimit(candidate, stage == Stage.MATCH);
    }

    /** Simulates, in one batch, whichever of the first {@code count} runs at these points are not yet known. */
    void prepare(List<ParameterPoint> points, int count) {
        run(points.stream().map(this::runsOf).toList(), count);
    }

    private void run(List<CachedRuns> points, int count) {
        List<SimulationRequest> wanted = new ArrayList<>();
        List<CachedRuns> owners = new ArrayList<>();
        for (CachedRuns runs : new LinkedHashSet<>(points)) {
            for (int number = runs.outcomes.size(); runs.growth != null && number < count; number++) {
                wanted.add(new SimulationRequest(runs.growth, number));
                owners.add(runs);
            }
        }
        if (wanted.isEmpty()) {
            return;
        }
        Observation observed = settings.observed;
        long bytes = (long) BYTES_PER_VERTEX * observed.vertices() + BYTES_PER_EDGE * maxEdges;
        SimulationBatch batch = new SimulationBatch(
                wanted, observed.vertices(), seed, maxEdges, observed.network().isDirected(), observed.further());
        var owner = owners.iterator();
        settings.runner.run(wanted.size(), bytes, batch, outcome -> store(owner.next(), outcome));
    }

    private void store(CachedRuns runs, SimulationOutcome outcome) {

        failures = failures.plus(new Failures(outcome.failure(), outcome.failure() == null ? 0 : 1, 1));
        anyTooDense |= outcome.summary() == null && outcome.failure() == null;
        runs.work += budget.charge(outcome, maxEdges);
        runs.outcomes.add(outcome);
    }

    /**
     * The first {@code count} runs at a point, without any that failed or exceeded the limit on edges. Empty if half or
     * more did, or if the rule refuses the point. The observed network meets the same conditions as the runs that are
     * kept, so leaving the others out does not bias a test.
     */
    Optional<SimulatedSample> sample(ParameterPoint point, int count) {
        return sample(candidate.values(point), count);
    }

    Optional<SimulatedSample> sample(Map<String, Double> values, int count) {
        CachedRuns runs = cache.computeIfAbsent(values, this::createEntry);
        run(List.of(runs), count);
        List<NetworkSummary> finished = runs.outcomes.stream()
                .limit(count)
                .map(SimulationOutcome::summary)
                .filter(Objects::nonNull)
                .toList();
        return 2 * finished.size() > count
                ? Optional.of(SimulatedSample.of(settings.observed, finished))
                : Optional.empty();
    }

    /**
     * The columns of the Jacobian of the mean statistics at a point, by finite differences.
     *
     * @param centre the sample at the point, which takes the place of any end that cannot be simulated
     * @param ends for each real parameter in turn, the two points between which its difference is taken
     */
    List<RealVector> jacobian(ParameterPoint point, SimulatedSample centre, List<ParameterPoint> ends, int count) {
        prepare(ends, count);
        List<RealVector> columns = new ArrayList<>();
        for (int real = 0; 2 * real < ends.size(); real++) {
            Optional<SimulatedSample> from = sample(ends.get(2 * real), count);
            Optional<SimulatedSample> to = sample(ends.get(2 * real + 1), count);
            double separation = (to.isPresent() ? ends.get(2 * real + 1) : point).position(real)
                    - (from.isPresent() ? ends.get(2 * real) : point).position(real);
            RealVector difference =
                    to.orElse(centre).mean().subtract(from.orElse(centre).mean());
            columns.add(difference.mapMultiply(separation == 0 ? 0 : 1 / separation));
        }
        return columns;
    }

    boolean allows(ParameterPoint point) {
        return runsOf(point).growth != null;
    }

    boolean exceedsStartBound(ParameterPoint point) {
        return runsOf(point).startTooLarge;
    }

    /** How many runs the whole budget would allow at a point that has been simulated. */
    double affordableRuns(ParameterPoint point) {
        CachedRuns runs = runsOf(point);
        return budget.runsOf(runs.work / runs.outcomes.size());
    }

    Failures failures() {
        return failures;
    }

    /** The exception to throw if the candidate cannot be simulated, with the best reason known. */
    UnfittableException failure() {
        if (failures.first() != null) {
            return new UnfittableException(failures.first(), false);
        }
        return anyTooDense || refusal == null
                ? new UnfittableException("its networks have several times the edges of this one", true)
                : new UnfittableException(refusal, false);
    }

    private CachedRuns runsOf(ParameterPoint point) {
        return cache.computeIfAbsent(candidate.values(point), this::createEntry);
    }

    private CachedRuns createEntry(Map<String, Double> values) {
        CachedRuns runs = new CachedRuns();
        try {
            Growth growth = Growth.of(candidate.type().create(values));
            growth.requireSize(settings.observed.vertices());
            long startEdges = growth.start().edges();
            if (!allowsStart.test(growth.start())) {
                runs.startTooLarge = true;
                throw new BadInputException("its starting graph has too large a share of the edges or triangles");
            }
            anyTooDense |= startEdges > maxEdges;
            if (startEdges <= maxEdges) {
                runs.growth = growth.directed();
            }
        } catch (BadInputException e) {
            refusal = refusal == null ? e.getMessage() : refusal;
        }
        return runs;
    }
}
