package foaf.stats.history;

import foaf.stats.inference.Estimate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * 95% profile-likelihood intervals: the values that a likelihood-ratio test does not reject. An interval never leaves
 * the parameter's range. If the true value is on the boundary of the range, the coverage is about 97.5% (Self and Liang
 * 1987).
 */
final class ProfileLikelihood {
    /** The fall in log-likelihood at the ends of an interval: half the 95% quantile of χ² on one degree. */
    static final double DROP = 1.920729410347062;

    /** The interval of a parameter, given a guess at the step to each end. The profile need not be concave. */
    static Estimate interval(
            DoubleUnaryOperator profile, double estimate, double peak, BoxSearch.ParameterRange range, double step) {
        double[] ends = {range.low(), range.high()};
        for (int i = 0; i < 2; i++) {
            if (profile.applyAsDouble(ends[i]) < peak - DROP) {
                ends[i] = range.whole()
                        ? wholeEnd(profile, estimate, peak - DROP, ends[i])
                        : end(profile, estimate, peak, DROP, ends[i], step);
            }
        }
        return new Estimate(estimate, ends[0], ends[1]);
    }

    private static double wholeEnd(DoubleUnaryOperator profile, double estimate, double level, double bound) {
        double inside = estimate;
        for (double outside = bound; Math.abs(outside - inside) > 1; ) {
            double middle = Math.floor((inside + outside) / 2);
            if (profile.applyAsDouble(middle) >= level) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    /** Where the profile is {@code drop} below its peak on the way to a bound, or else that bound. */
    static double end(
            DoubleUnaryOperator profile, double estimate, double peak, double drop, double bound, double step) {
        // The profile is nearly quadratic, so the square root of its fall is nearly linear in the distance. A root
        // finder then needs few evaluations.
        Map<Double, Double> known = new HashMap<>(Map.of(0.0, -1.0));
        double sign = Math.signum(bound - estimate);
        double toBound = Math.abs(bound - estimate);
        UnivariateFunction excess = distance -> known.computeIfAbsent(distance, key -> {
            double value = profile.applyAsDouble(distance >= toBound ? bound : estimate + sign * distance);
            return Math.sqrt(Math.max(0, peak - value) / drop) - 1;
        });
        double inside = 0;
        double outside = Math.min(step, toBound);
        while (excess.value(outside) < 0) {
            if (outside == toBound) {
                return bound;
            }
            inside = outside;
            outside = Math.min(toBound, outside * Math.min(20, 1.05 / (1 + excess.value(outside))));
        }
        double guess = inside + (outside - inside) / (1 - excess.value(outside) / excess.value(inside));
        if (!(guess > inside && guess < outside)) {
            return estimate + sign * outside;
        }
        return estimate + sign * new BrentSolver(1e-4, 1e-12, 1e-4).solve(500, excess, inside, outside, guess);
    }

    /** One end of the interval of a weight, with the parameters held and the other weights refitted. */
    static double weightEnd(WeightSolver solver, WeightSolver.Solution best, int mechanism, double drop, double bound) {
        if (best.weights().length == 1) {
            return 1;
        }
        double[][] near = {best.weights()};
        DoubleUnaryOperator profile = weight -> {
            WeightSolver.Solution given = solver.solveGiven(mechanism, weight, near[0]);
            near[0] = given.weights();
            return given.score();
        };
        double step = 1 / Math.sqrt(solver.range().size());
        double end = end(profile, best.weights()[mechanism], best.score(), drop, bound, step);
        return Math.max(0, Math.min(1, end));
    }
}
