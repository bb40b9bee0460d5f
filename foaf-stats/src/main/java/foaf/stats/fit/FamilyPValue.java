package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Tests a candidate by looking for values of its parameters that pass a {@link MonteCarloPValue}. Its p-value is the
 * largest found (a maximised Monte Carlo test; Dufour 2006).
 *
 * <p>The estimate is tested first. It suits only the fitted statistics, and where those are flat, values far from it
 * may suit the held-out ones better. So after a rejection, the search goes on in all statistics.
 */
final class FamilyPValue {
    /** Wide, since other optima are measured with the best one's covariance, which can overstate their distance. */
    private static final double OPTIMUM_TOLERANCE = 25;

    private static final int DESCENTS = 3;
    private static final double LEAST_GAIN = 0.3;
    private static final int MAX_TESTS = 5;

    /** A point whose own runs give it less than this is not worth a test with fresh ones. */
    private static final double HOPELESS = 0.01;

    /** The replicates at the values of all parameters, and their p-value. */
    record Tested(Map<String, Double> values, SimulatedSample replicates, double pValue) {
        boolean passes() {
            return pValue > FittedModel.LEVEL;
        }
    }

    private record Screened(LocalModel model, double pValue, double distance) {
        static final Comparator<Screened> BEST_FIRST =
                Comparator.comparingDouble(Screened::pValue).reversed().thenComparingDouble(Screened::distance);

        static Screened of(LocalModel model) {
            return new Screened(model, MonteCarloPValue.of(model.sample()), model.distance(model.fullMetric()));
        }
    }

    private final Candidate candidate;
    private final Simulator simulator;
    private final Rounding rounding;
    private final int replicates;

    FamilyPValue(Candidate candidate, Simulator simulator, Rounding rounding, int replicates) {
        this.candidate = candidate;
        this.simulator = simulator;
        this.rounding = rounding;
        this.replicates = replicates;
    }

    /** Tests a point as it will be printed, or unrounded if the rule refuses that. */
    Optional<Tested> at(ParameterPoint point) {
        return at(rounding.values(point)).or(() -> at(candidate.values(point)));
    }

    private Optional<Tested> at(Map<String, Double> values) {
        return simulator
                .sample(values, replicates)
                .map(sample -> new Tested(values, sample, MonteCarloPValue.of(sample)));
    }

    /** The first test that passes, or else the one with the largest p-value. */
    Tested maximise(Tested estimate, IntegerProfile found, RealProfiles profiles, BooleanSupplier affordable) {
        for (GaussNewtonSearch search : found.within(OPTIMUM_TOLERANCE)) {
            if (affordable.getAsBoolean()) {
                profiles.optimum(search);
            }
        }
        List<Screened> points =
                new ArrayList<>(profiles.visited().stream().map(Screened::of).toList());
        points.sort(Screened.BEST_FIRST);
        for (Screened start : List.copyOf(points.subList(0, Math.min(DESCENTS, points.size())))) {
            LocalModel end = start.model().descend(Observation::size, LocalModel.NONE_HELD, LEAST_GAIN);
            if (!end.equals(start.model())) {
                points.add(Screened.of(end));
            }
        }
        points.sort(Screened.BEST_FIRST);
        Tested best = estimate;
        for (int i = 0; i < Math.min(MAX_TESTS, points.size()) && !best.passes(); i++) {
            Screened next = points.get(i);
            if (next.pValue() > Math.max(HOPELESS, 1.0 / next.model().sample().size())) {
                Tested tested = at(next.model().point()).orElse(best);
                best = tested.pValue() > best.pValue() ? tested : best;
            }
        }
        return best;
    }
}
