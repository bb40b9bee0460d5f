package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tests the composite hypothesis that some values of a candidate's free parameters generated the data. The p-value is
 * the largest {@link MonteCarloPValue} found over those values (the maximised Monte Carlo test of Dufour 2006).
 *
 * <p>The estimate is tested first. It is chosen to match only the fitted statistics, and where those hardly depend on a
 * parameter, distant values may match the held-out statistics better. So after a rejection, other points are optimised
 * in all statistics and tested too.
 */
record FamilyPValue(Simulator simulator, Rounding rounding, int replicates) {

    /** A test stops at this many replicates if the data lie further out than all of them. */
    static final int ENOUGH_TO_REJECT = 199;

    private static final int POINTS_TO_REFINE = 3;
    private static final double MIN_REDUCTION = 0.3;
    private static final int MAX_TESTS = 5;

    private static final double CLEAR_LEVEL = 0.01;

    /** The test at one point: the values that were simulated, usually rounded, with their replicates and p-value. */
    record Tested(ParameterPoint point, Map<String, Double> values, SimulatedSample replicates, double pValue) {
        boolean passes() {
            return pValue > FittedModel.LEVEL;
        }

        boolean isClearRejection() {
            return FamilyPValue.isClearRejection(replicates, pValue);
        }
    }

    /** A point with a rough p-value from the runs it already has, which decides whether it gets a full test. */
    private record Screened(LocalModel model, double pValue, double distance) {
        static final Comparator<Screened> BEST_FIRST =
                Comparator.comparingDouble(Screened::pValue).reversed().thenComparingDouble(Screened::distance);

        static Screened of(LocalModel model) {
            SimulatedSample sample = model.sample();
            MahalanobisMetric ofAllStatistics =
                    MahalanobisMetric.efficient(sample, sample.observed().size());
            return new Screened(model, MonteCarloPValue.of(sample), model.distance(ofAllStatistics));
        }
    }

    /** Whether a p-value is at most 1%, or is the least possible with this many replicates. */
    private static boolean isClearRejection(SimulatedSample replicates, double pValue) {
        return pValue <= Math.max(CLEAR_LEVEL, 1.0 / (1 + replicates.size()));
    }

    /** Tests a point at its rounded values, which are the ones printed, or unrounded if those cannot be simulated. */
    Optional<Tested> at(ParameterPoint point) {
        return at(point, rounding.values(point))
                .or(() -> at(point, rounding.candidate().values(point)));
    }

    private Optional<Tested> at(ParameterPoint point, Map<String, Double> values) {
        Optional<Tested> first = at(point, values, Math.min(replicates, ENOUGH_TO_REJECT));
        return first.filter(tested ->
                        tested.pValue() <= 1.0 / (1 + tested.replicates().size()))
                .or(() -> at(point, values, replicates));
    }

    private Optional<Tested> at(ParameterPoint point, Map<String, Double> values, int count) {
        return simulator
                .sample(values, count)
                .map(sample -> new Tested(point, values, sample, MonteCarloPValue.of(sample)));
    }

    /** Tests the most promising of the other points, and returns the first that passes, or else the largest p-value. */
    Tested maximise(Tested estimate, List<LocalModel> others) {
        List<Screened> points =
                new ArrayList<>(others.stream().map(Screened::of).toList());
        points.sort(Screened.BEST_FIRST);
        for (Screened start : List.copyOf(points.subList(0, Math.min(POINTS_TO_REFINE, points.size())))) {
            LocalModel end =
                    start.model().refine(estimate.replicates().observed().size(), LocalModel.NONE_HELD, MIN_REDUCTION);
            if (!end.equals(start.model())) {
                points.add(Screened.of(end));
            }
        }
        points.sort(Screened.BEST_FIRST);
        Tested best = estimate;
        for (int i = 0; i < Math.min(MAX_TESTS, points.size()) && !best.passes(); i++) {
            Screened next = points.get(i);
            if (!isClearRejection(next.model().sample(), next.pValue())) {
                Tested tested = at(next.model().point()).orElse(best);
                best = tested.pValue() > best.pValue() ? tested : best;
            }
        }
        return best;
    }
}
