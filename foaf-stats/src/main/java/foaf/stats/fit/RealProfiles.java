package foaf.stats.fit;

import foaf.stats.fit.FittedModel.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * 95% confidence sets for the real parameters, by inverting a test along the profile of each.
 *
 * <p>To test a value of one parameter, the others are estimated again with it held fixed. The <i>excess</i> is the
 * distance there minus the least distance overall, which is the distance-difference statistic of Newey and West (1987).
 * The excess is too large where the statistics are skewed or nonlinear in the parameters, so the score statistic is
 * consulted too. With the critical value c, a value is in the set if
 *
 * <pre>excess ≤ c, or both score ≤ c and excess ≤ 2c.</pre>
 *
 * <p>All distances use the covariance at the value under test, which for a binomial proportion gives Wilson's interval.
 * The profile is simulated outward from each optimum and not extrapolated. So the set is wide where the statistics stop
 * depending on the parameter, and has several pieces if distant optima fit equally well.
 */
final class RealProfiles {
    /** The critical value with one free parameter. Calibration put it above χ²'s 3.84, which assumes normality. */
    private static final double CRITICAL_VALUE = 4.1;

    /** Added to the critical value for each nuisance parameter, since simulation estimates those only roughly. */
    private static final double PER_NUISANCE = 0.4;

    /** The score is 0 at any stationary point, even a maximum, so it counts only while the excess is at most 2c. */
    private static final double MAX_EXCESS_RATIO = 2;

    /** Another optimum of the search gets a profile only if its distance is within this of the least. */
    private static final double OPTIMUM_TOLERANCE = 10;

    // The next four are in standard errors, or in the square root of the test statistic, which is the same for normal
    // statistics. They are the first step along a profile; the increase below which the step is doubled; the increase
    // across the boundary of the set above which it is halved; and the value at which the profile ends.
    private static final double STEP = 2;
    private static final double SMALL_INCREASE = 0.7;
    private static final double LARGE_INCREASE = 2.5;
    private static final double STOPPING_ROOT = 3;

    private static final double MAX_STEP = 1.0 / 8;
    private static final int MAX_HALVINGS = 4;

    private final Optima optima;
    private final List<GaussNewtonSearch> searches;
    private final BooleanSupplier affordable;
    private final LocalModel best;
    private final double criticalRoot;
    private boolean complete = true;

    /** The profiles start at {@code estimate}, which must have a refined optimum, and then at the other optima. */
    RealProfiles(Optima optima, GaussNewtonSearch estimate, IntegerProfile found, BooleanSupplier affordable) {
        this.optima = optima;
        this.affordable = affordable;
        searches = Stream.concat(Stream.of(estimate), found.withPlausibleIntegers(OPTIMUM_TOLERANCE).stream())
                .distinct()
                .toList();
        best = optima.of(estimate).orElseThrow();
        // The mean and the covariance come from only n runs, which inflates the test statistic, as in Hotelling's T².
        double n = best.sample().size();
        int fitted = best.sample().observed().fitted();
        double inflation = (1 + 1 / n) * (n - 1) * (n - 2) / ((n - fitted - 1) * (n - fitted - 2));
        int nuisance = Math.max(
                0, best.point().positions().size() + best.point().integers().size() - 1);
        criticalRoot = Math.sqrt((CRITICAL_VALUE + PER_NUISANCE * nuisance) * inflation);
    }

    /** False if the budget ran out, so that part of a set was extrapolated and not simulated. */
    boolean isComplete() {
        return complete;
    }

    /**
     * The confidence set of one parameter, in positions. Gaps narrower than the margin of error are filled, and so are
     * all gaps if the budget ran out before they could be explored.
     */
    List<Piece> confidenceSet(int real) {
        List<Piece> stretches = follow(real);
        return Piece.merged(stretches, complete ? criticalRoot * standardError(best, real) : 1);
    }

    /**
     * Simulates the profile of one parameter outward from each optimum, and returns the stretches that pass the test.
     * Every point on the way is kept in {@link Optima#visited}.
     */
    List<Piece> follow(int real) {
        double margin = criticalRoot * standardError(best, real);
        List<Piece> pieces = new ArrayList<>();
        for (GaussNewtonSearch search : searches) {
            double position = search.point().position(real);
            // Other integer values have a profile of their own, which may extend beyond the pieces found so far.
            double reach = search.integers().equals(best.point().integers()) ? 0 : margin;
            boolean down = !covers(pieces, position - reach, position);
            boolean up = !covers(pieces, position, position + reach);
            if (!down && !up) {
                continue;
            }
            if (!pieces.isEmpty() && !affordable.getAsBoolean()) {
                complete = false;
                pieces.add(new Piece(position - margin, position + margin));
                continue;
            }
            optima.of(search)
                    .filter(start ->
                            start.equals(best) || excess(start, LocalModel.NONE_HELD) <= criticalRoot * criticalRoot)
                    .ifPresent(start -> pieces.add(
                            new Piece(down ? end(start, real, -1) : position, up ? end(start, real, 1) : position)));
        }
        return pieces;
    }

    private static boolean covers(List<Piece> pieces, double low, double high) {
        return pieces.stream().anyMatch(piece -> piece.contains(Math.max(0, low)) && piece.contains(Math.min(1, high)));
    }

    private static double standardError(LocalModel model, int real) {
        return model.linearization(model.fittedMetric()).standardError(real);
    }

    /** The square root of the test statistic, after subtracting the excess of the optimum where the profile began. */
    private double root(LocalModel model, int real, double startExcess) {
        double excess = excess(model, real);
        double statistic = Math.min(excess, Math.max(excess / MAX_EXCESS_RATIO, startExcess + model.score(real)));
        return Math.sqrt(Math.max(0, statistic - startExcess));
    }

    /** The least distance at a point with one parameter held, minus the least distance at any optimum. */
    private double excess(LocalModel model, int held) {
        MahalanobisMetric metric = model.fittedMetric();
        // The optima are measured with the covariance at this point. If a statistic barely varies here, they may all
        // seem far away, and the point would pass by default. So the distance to subtract is capped.
        double least = best.leastDistance() + 2 * best.sample().observed().fitted();
        // With the estimate's integers, compare only with optima that share them, which gives the full interval
        // conditional on those integers. With other integers, compare with all optima, which gives a narrower one.
        boolean sameIntegers = model.point().integers().equals(best.point().integers());
        for (GaussNewtonSearch search : searches) {
            Optional<LocalModel> optimum = optima.ifKnown(search);
            if (optimum.isPresent()
                    && (!sameIntegers || search.integers().equals(best.point().integers()))) {
                least = Math.min(
                        least, optimum.get().step(metric, LocalModel.NONE_HELD).distance());
            }
        }
        return Math.max(0, model.step(metric, held).distance() - least);
    }

    /**
     * The last position in the set on one side of an optimum. The profile is followed until the root of the test
     * statistic is well past its threshold, in case it falls again, and the crossing is found by linear interpolation.
     *
     * @param side −1 to go down, or 1 to go up
     */
    private double end(LocalModel start, int real, int side) {
        double error = standardError(start, real);
        double step = GaussNewtonSearch.powerOfTwo(Math.min(MAX_STEP, STEP * error));
        LocalModel last = start;
        double from = start.nearest().position(real);
        double end = from;
        double startExcess = excess(start, LocalModel.NONE_HELD);
        double threshold = Math.sqrt(Math.max(0, criticalRoot * criticalRoot - startExcess));
        double lastRoot = 0;
        int halvings = 0;
        while (from != (side < 0 ? 0 : 1) && (lastRoot <= STOPPING_ROOT || lastRoot <= threshold)) {
            if (!affordable.getAsBoolean()) {
                complete = false;
                // Before the first step, use the Wald interval. If steps were taken and are still inside the set, the
                // standard error has proved a poor guide, so include the rest of the range.
                double reach = last.equals(start) ? threshold * error : 1;
                return lastRoot <= threshold ? from + side * reach : end;
            }
            double to = Math.max(0, Math.min(1, Math.rint(from / step + side) * step));
            Optional<LocalModel> next = optima.onProfile(last, real, to);
            double root = next.map(model -> root(model, real, startExcess)).orElse(Double.POSITIVE_INFINITY);
            if (root <= threshold) {
                end = to;
            } else if (lastRoot <= threshold) {
                if (root - lastRoot > LARGE_INCREASE && halvings++ < MAX_HALVINGS) {
                    step /= 2;
                    continue;
                }
                end = root - lastRoot > LARGE_INCREASE
                        ? to
                        : from + (to - from) * (threshold - lastRoot) / (root - lastRoot);
            }
            if (root - lastRoot < SMALL_INCREASE && halvings == 0) {
                step = Math.min(MAX_STEP, 2 * step);
            }
            last = next.orElse(last);
            lastRoot = root;
            from = to;
        }
        return end;
    }
}
