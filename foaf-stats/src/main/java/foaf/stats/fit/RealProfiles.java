package foaf.stats.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * 95% confidence sets for the real parameters, by inverting a test along the profile of each.
 *
 * <p>At a value of one parameter, the others are fitted again. The value is in the set if the distance there exceeds
 * the least distance by no more than a critical value (the distance-difference test of Newey and West 1987). Both
 * distances use the covariance at the value under test, which for a binomial proportion gives Wilson's interval. The
 * profile is simulated outward from each optimum, so it stays right where the statistics flatten out, and optima that
 * tie give a set in pieces.
 */
final class RealProfiles {
    /** Somewhat above the 5% point of χ² with one degree of freedom, since statistics are neither linear nor normal. */
    private static final double CRITICAL_VALUE = 4.2;

    /** An optimum of the search is looked at again if its distance there is within this much of the least. */
    private static final double OPTIMUM_TOLERANCE = 10;

    // The next four are in standard errors, or in the root of the excess distance, which is the same for a normal law.
    private static final double STEP = 2;
    private static final double SLOW_RISE = 0.7;
    private static final double STEEP_RISE = 2.5;
    private static final double CLEARLY_OUTSIDE = 3;

    private static final double MAX_STEP = 1.0 / 8;
    private static final int MAX_HALVINGS = 4;
    private static final double LEAST_GAIN = 2;

    private final Simulator simulator;
    private final List<GaussNewtonSearch> searches;
    private final int runs;
    private final BooleanSupplier affordable;
    private final Map<GaussNewtonSearch, Optional<LocalModel>> optima = new LinkedHashMap<>();
    private final List<LocalModel> visited = new ArrayList<>();
    private final LocalModel best;
    private final double limit;
    private boolean complete = true;

    RealProfiles(Simulator simulator, IntegerProfile found, int runs, BooleanSupplier affordable) {
        this.simulator = simulator;
        this.runs = runs;
        this.affordable = affordable;
        searches = found.within(OPTIMUM_TOLERANCE);
        best = optimum(found.best()).orElseThrow(simulator::failure);
        // A mean and weights from N runs add to the variance of the test statistic.
        double n = best.sample().size();
        int fitted = best.sample().observed().fitted();
        double inflation = (1 + 1 / n) * (n - 1) * (n - 2) / ((n - fitted - 1) * (n - fitted - 2));
        limit = Math.sqrt(CRITICAL_VALUE * inflation);
    }

    /** The best optimum of the search, refined with more runs. */
    LocalModel best() {
        return best;
    }

    /** Any optimum of the search, refined likewise. */
    Optional<LocalModel> optimum(GaussNewtonSearch search) {
        return optima.computeIfAbsent(
                search,
                key -> LocalModel.at(simulator, key.point(), key.differenceSteps(), runs)
                        .map(model -> refined(model, LocalModel.NONE_HELD)));
    }

    private LocalModel refined(LocalModel model, int held) {
        LocalModel refined = model.descend(Observation::fitted, held, LEAST_GAIN);
        visited.add(refined);
        return refined;
    }

    /** Every point that has been simulated with many runs. */
    List<LocalModel> visited() {
        return List.copyOf(visited);
    }

    /** Whether no set had to be finished by linearization because the budget ran out. */
    boolean isComplete() {
        return complete;
    }

    /** The set of one parameter, in positions. Its pieces may overlap. */
    List<FittedModel.Piece> confidenceSet(int real) {
        Comparator<GaussNewtonSearch> byPosition =
                Comparator.comparingDouble(one -> one.point().position(real));
        GaussNewtonSearch lowest = Collections.min(searches, byPosition);
        GaussNewtonSearch highest = Collections.max(searches, byPosition);
        Set<GaussNewtonSearch> order = new LinkedHashSet<>(List.of(searches.get(0), lowest, highest));
        order.addAll(searches);
        List<FittedModel.Piece> pieces = new ArrayList<>();
        for (GaussNewtonSearch search : order) {
            double position = search.point().position(real);
            boolean covered = pieces.stream().anyMatch(piece -> piece.contains(position));
            // Under other integers the profile is another curve, which may reach further out.
            boolean other = !search.point().integers().equals(best.point().integers());
            boolean down = !covered || (other && search.equals(lowest));
            boolean up = !covered || (other && search.equals(highest));
            if (!down && !up) {
                continue;
            }
            if (!pieces.isEmpty() && !affordable.getAsBoolean()) {
                complete = false;
                double margin = limit * standardError(best, real);
                pieces.add(new FittedModel.Piece(position - margin, position + margin));
                continue;
            }
            optimum(search)
                    .filter(start -> start.equals(best) || rootExcess(start, LocalModel.NONE_HELD) <= limit)
                    .ifPresent(start -> pieces.add(new FittedModel.Piece(
                            down ? end(start, real, -1) : position, up ? end(start, real, 1) : position)));
        }
        return pieces;
    }

    private static double standardError(LocalModel model, int real) {
        return model.linearization(model.fittedMetric()).standardError(real);
    }

    /** The root of the test statistic. */
    private double rootExcess(LocalModel model, int held) {
        MahalanobisMetric metric = model.fittedMetric();
        // A statistic that barely varies here can put every optimum far away, which must not excuse the rest.
        double least = best.leastDistance(best.fittedMetric(), LocalModel.NONE_HELD)
                + 2 * best.sample().observed().fitted();
        for (Optional<LocalModel> optimum : optima.values()) {
            if (optimum.isPresent()) {
                least = Math.min(least, optimum.get().leastDistance(metric, LocalModel.NONE_HELD));
            }
        }
        return Math.sqrt(Math.max(0, model.leastDistance(metric, held) - least));
    }

    /** The outermost position in the set on one side of an optimum. The walk goes on until it is clearly outside. */
    private double end(LocalModel start, int real, int side) {
        double error = standardError(start, real);
        double step = GaussNewtonSearch.powerOfTwo(Math.min(MAX_STEP, STEP * error));
        LocalModel last = start;
        double from = start.nearest(start.fittedMetric(), LocalModel.NONE_HELD).position(real);
        double end = from;
        double lastRoot = rootExcess(start, LocalModel.NONE_HELD);
        int halvings = 0;
        while (from != (side < 0 ? 0 : 1) && (lastRoot <= CLEARLY_OUTSIDE || lastRoot <= limit)) {
            if (!affordable.getAsBoolean()) {
                complete = false;
                return lastRoot <= limit ? from + side * (limit - lastRoot) * error : end;
            }
            double to = Math.max(0, Math.min(1, Math.rint(from / step + side) * step));
            Optional<LocalModel> next = next(last, real, to);
            double root = next.map(model -> rootExcess(model, real)).orElse(Double.POSITIVE_INFINITY);
            if (root <= limit) {
                end = to;
            } else if (lastRoot <= limit) {
                if (root - lastRoot > STEEP_RISE && halvings++ < MAX_HALVINGS) {
                    step /= 2;
                    continue;
                }
                end = root - lastRoot > STEEP_RISE ? to : from + (to - from) * (limit - lastRoot) / (root - lastRoot);
            }
            if (root - lastRoot < SLOW_RISE && halvings == 0) {
                step = Math.min(MAX_STEP, 2 * step);
            }
            last = next.orElse(last);
            lastRoot = root;
            from = to;
        }
        return end;
    }

    private Optional<LocalModel> next(LocalModel last, int real, double position) {
        return last.at(last.compensated(real, position))
                .or(() -> last.at(last.point().withPosition(real, position)))
                .map(model -> refined(model, real));
    }
}
