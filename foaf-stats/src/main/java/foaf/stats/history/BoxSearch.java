package foaf.stats.history;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Maximises a costly function of a few bounded parameters without derivatives, and keeps the best point that it saw. */
final class BoxSearch {
    private static final int GRID_CELLS = 8;
    private static final int MAX_ROUNDS = 30;
    private static final int MAX_EVALUATIONS = 500;

    /** The values that one parameter may take, ends included. */
    record ParameterRange(double low, double high, boolean whole) {
        double nearest(double value) {
            return Math.max(low, Math.min(high, whole ? Math.rint(value) : value));
        }

        double width() {
            return high - low;
        }
    }

    private final ToDoubleFunction<double[]> function;
    private final List<ParameterRange> box;
    private final Map<List<Double>, Double> seen = new HashMap<>();
    private double[] best;
    private double bestValue = Double.NEGATIVE_INFINITY;

    BoxSearch(ToDoubleFunction<double[]> function, List<ParameterRange> box, double[] start) {
        this.function = function;
        this.box = box;
        best = start;
        evaluate(start);
    }

    /** Scans each parameter's whole range, since a likelihood is flat wherever a mechanism gets no weight, and climbs. */
    static BoxSearch global(ToDoubleFunction<double[]> function, List<ParameterRange> box) {
        double[] middle =
                box.stream().mapToDouble(side -> side.low() + side.width() / 2).toArray();
        BoxSearch search = new BoxSearch(function, box, middle);
        for (int scan = 0; scan < 2 * box.size(); scan++) {
            ParameterRange side = box.get(scan % box.size());
            for (int cell = 0; cell <= GRID_CELLS; cell++) {
                search.evaluateWith(scan % box.size(), side.low() + side.width() * cell / GRID_CELLS);
            }
            // A parameter that cannot be negative is often a scale, whose effect is all near the low end.
            for (int parts = 3 * GRID_CELLS; side.low() >= 0 && parts < 1000; parts *= 3) {
                search.evaluateWith(scan % box.size(), side.low() + side.width() / parts);
            }
        }
        return search.climb(
                box.stream().mapToDouble(side -> side.width() / GRID_CELLS).toArray(), 1e-5);
    }

    double[] point() {
        return best;
    }

    double value() {
        return bestValue;
    }

    /** Climbs to a local maximum, with these first steps, until it is known to this share of them. */
    BoxSearch climb(double[] steps, double precision) {
        int[] reals = IntStream.range(0, box.size())
                .filter(i -> !box.get(i).whole() && box.get(i).width() > 0)
                .toArray();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            boolean again = false;
            if (reals.length == 1) {
                again = climbOne(reals[0], steps[reals[0]], precision);
            } else if (reals.length > 1) {
                climbMany(reals, steps, precision);
            }
            for (int i = 0; i < box.size(); i++) {
                again |= box.get(i).whole() && climbWhole(i, steps[i]);
            }
            if (!again) {
                break;
            }
        }
        return this;
    }

    /** Returns whether the maximum may lie further on. */
    private boolean climbOne(int i, double step, double precision) {
        double from = best[i];
        ParameterRange side = box.get(i);
        new BrentOptimizer(1e-12, precision * step)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(value -> evaluateWith(i, value)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(side.nearest(from - step), side.nearest(from + step), from));
        // Brent's method never tries the ends themselves.
        for (double end : new double[] {side.low(), side.high()}) {
            if (Math.abs(best[i] - end) < step / 100) {
                evaluateWith(i, end);
            }
        }
        return Math.abs(best[i] - from) > step * (1 - 4 * precision);
    }

    private void climbMany(int[] reals, double[] steps, double precision) {
        double[] origin = best;
        double[] units = new double[reals.length];
        double[] lows = new double[reals.length];
        double[] highs = new double[reals.length];
        for (int r = 0; r < reals.length; r++) {
            ParameterRange side = box.get(reals[r]);
            units[r] = Math.min(steps[reals[r]], side.width() / 2);
            lows[r] = (side.low() - origin[reals[r]]) / units[r];
            highs[r] = (side.high() - origin[reals[r]]) / units[r];
        }
        ObjectiveFunction scaled = new ObjectiveFunction(offsets -> {
            double[] point = origin.clone();
            for (int r = 0; r < reals.length; r++) {
                point[reals[r]] += offsets[r] * units[r];
            }
            return evaluate(point);
        });
        try {
            new BOBYQAOptimizer(2 * reals.length + 1, 0.5, precision)
                    .optimize(
                            new MaxEval(MAX_EVALUATIONS),
                            scaled,
                            GoalType.MAXIMIZE,
                            new InitialGuess(new double[reals.length]),
                            new SimpleBounds(lows, highs));
        } catch (MathIllegalStateException stalled) {
            // BOBYQA gives up on a flat or a stepped function, where one parameter at a time still makes progress.
            Arrays.stream(reals).forEach(i -> climbOne(i, steps[i], precision));
        }
    }

    /** Returns whether the parameter has changed. */
    private boolean climbWhole(int i, double firstStep) {
        double first = best[i];
        for (double step = Math.ceil(firstStep); step >= 1; ) {
            double from = best[i];
            evaluateWith(i, from - step);
            evaluateWith(i, from + step);
            step = best[i] == from ? Math.floor(step / 2) : step;
        }
        return best[i] != first;
    }

    private double evaluateWith(int i, double value) {
        double[] point = best.clone();
        point[i] = value;
        return evaluate(point);
    }

    private double evaluate(double[] wanted) {
        double[] point = new double[wanted.length];
        Arrays.setAll(point, i -> box.get(i).nearest(wanted[i]));
        double value =
                seen.computeIfAbsent(Arrays.stream(point).boxed().toList(), key -> function.applyAsDouble(point));
        if (value > bestValue) {
            best = point;
            bestValue = value;
        }
        return value;
    }
}
