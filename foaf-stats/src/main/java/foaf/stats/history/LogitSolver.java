package foaf.stats.history;

import foaf.stats.history.Logit.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Maximises the likelihood of a conditional logit (McFadden 1974), which is concave, by Newton's method with step halving.
 *
 * <p>A term <i>separates</i> the choices if the chosen vertex always has its highest value, or always its lowest. Its
 * estimate would be infinite, so it is held at {@link #SEPARATING}. A term that is constant among the candidates, or
 * follows from earlier terms, is held at 0. So is one that separates the choices only together with others.
 */
final class LogitSolver {
    static final double SEPARATING = 25;

    private static final int MAX_STEPS = 60;
    private static final int MAX_HALVINGS = 60;

    /**
     * A step must rise by this fraction of what its slope promises (Armijo's rule). Any rise at all would let a strong term
     * overshoot to where the curvature is lost in rounding.
     */
    private static final double LEAST_RISE = 0.4;

    /** The search ends when a step would raise the log-likelihood by less than half of this. */
    private static final double TOLERANCE = 1e-6;

    /** A step that is this small, and this much smaller than the one before, needs no check and is the last. */
    private static final double LAST_RISE = 0.01;

    /** A term follows from others if they leave less than this fraction of its variance. */
    private static final double COLLINEAR = 1e-7;

    /** A variance that grows by this factor on the way to the maximum shows that the estimate runs off to infinity. */
    private static final double RUNS_OFF = 1e4;

    /** The first steps use about this many of the choices. */
    private static final int PILOT_CHOICES = 4000;

    final double[] coefficients;
    final double[] errors;
    final Status[] statuses;
    private final ChoiceSets sets;
    private final int end;

    /** Fits the choices below {@code end}. */
    LogitSolver(ChoiceSets sets, int end) {
        this.sets = sets;
        this.end = end;
        coefficients = new double[sets.terms.size()];
        errors = new double[coefficients.length];
        statuses = new Status[coefficients.length];
        Arrays.fill(statuses, Status.ESTIMATED);
        while (!solve()) {
            free().forEach(term -> coefficients[term] = 0);
        }
    }

    private IntStream free() {
        return IntStream.range(0, statuses.length).filter(term -> statuses[term] == Status.ESTIMATED);
    }

    /** Returns false if it found a term to hold, so that the fit must start again. */
    private boolean solve() {
        int stride = Math.max(1, end / PILOT_CHOICES);
        IntPredicate pilot = choice -> choice < end && choice % stride == 0;
        LogitSums first = LogitSums.of(sets, pilot, coefficients, true);
        // A term that is sound in some of the choices is sound in all of them.
        if (stride > 1 && !unidentified(first).isEmpty()) {
            first = LogitSums.of(sets, choice -> choice < end, coefficients, true);
        }
        for (int term : free().toArray()) {
            if (first.rivalAbove[term] != first.rivalBelow[term]) {
                statuses[term] = first.rivalBelow[term] ? Status.ALWAYS_HIGHEST : Status.ALWAYS_LOWEST;
                coefficients[term] = first.rivalBelow[term] ? SEPARATING : -SEPARATING;
                return false;
            }
        }
        unidentified(first).forEach(term -> statuses[term] = Status.NOT_IDENTIFIED);
        int[] free = free().toArray();
        Arrays.fill(errors, Double.NaN);
        if (free.length == 0) {
            return true;
        }
        if (stride > 2) {
            // The prior keeps a rare term, which these few choices may separate, from running off.
            climb(pilot, free, 0.1, 1);
        }
        RealMatrix covariance = covariance(climb(choice -> choice < end, free, 0, TOLERANCE), free, 0);
        RealMatrix atFirst = covariance(first, free, 0);
        for (int i = free.length - 1; i >= 0; i--) {
            if (!(Math.abs(covariance.getEntry(i, i)) < RUNS_OFF * atFirst.getEntry(i, i))) {
                statuses[free[i]] = Status.NOT_IDENTIFIED;
                coefficients[free[i]] = 0;
                return false;
            }
            errors[free[i]] = Math.sqrt(covariance.getEntry(i, i));
        }
        return true;
    }

    /** A Cholesky factorisation in the order of the terms, which leaves out each that has no variance left. */
    private List<Integer> unidentified(LogitSums sums) {
        List<Integer> kept = new ArrayList<>();
        double[][] factor = new double[statuses.length][statuses.length];
        for (int term : free().toArray()) {
            double left = sums.information[term][term];
            for (int earlier : kept) {
                double product = sums.information[term][earlier];
                for (int before = 0; before < earlier; before++) {
                    product -= factor[term][before] * factor[earlier][before];
                }
                factor[term][earlier] = product / factor[earlier][earlier];
                left -= factor[term][earlier] * factor[term][earlier];
            }
            if (sums.rivalAbove[term] && sums.rivalBelow[term] && left > COLLINEAR * sums.information[term][term]) {
                factor[term][term] = Math.sqrt(left);
                kept.add(term);
            }
        }
        return free().boxed().filter(term -> !kept.contains(term)).toList();
    }

    /** Maximises the log-likelihood of some choices less ridge/2 times the sum of the squared coefficients. */
    private LogitSums climb(IntPredicate included, int[] free, double ridge, double tolerance) {
        LogitSums sums = LogitSums.of(sets, included, coefficients, false);
        double lastRise = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] gradient = sums.gradient;
            double[] slopes = Arrays.stream(free)
                    .mapToDouble(term -> gradient[term] - ridge * coefficients[term])
                    .toArray();
            double[] direction = covariance(sums, free, ridge).operate(slopes);
            double rise = IntStream.range(0, free.length)
                    .mapToDouble(i -> slopes[i] * direction[i])
                    .sum();
            double[] before = coefficients.clone();
            double height = sums.logLikelihood - penalty(ridge);
            for (int halvings = 0; ; halvings++) {
                if (!(rise > tolerance) || halvings == MAX_HALVINGS) {
                    System.arraycopy(before, 0, coefficients, 0, before.length);
                    return sums;
                }
                for (int i = 0; i < free.length; i++) {
                    coefficients[free[i]] = before[free[i]] + Math.scalb(direction[i], -halvings);
                }
                if (rise < LAST_RISE && rise < LAST_RISE * lastRise) {
                    return sums;
                }
                LogitSums next = LogitSums.of(sets, included, coefficients, false);
                if (next.logLikelihood - penalty(ridge) >= height + LEAST_RISE * Math.scalb(rise, -halvings)) {
                    sums = next;
                    lastRise = rise;
                    break;
                }
            }
        }
        return sums;
    }

    private double penalty(double ridge) {
        return ridge
                / 2
                * Arrays.stream(coefficients).map(value -> value * value).sum();
    }

    private static RealMatrix covariance(LogitSums sums, int[] free, double ridge) {
        RealMatrix information = new Array2DRowRealMatrix(free.length, free.length);
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                information.setEntry(i, j, sums.information[free[i]][free[j]]);
                information.setEntry(j, i, sums.information[free[i]][free[j]]);
            }
            // The tiny terms keep the matrix invertible while an estimate runs off.
            information.addToEntry(i, i, ridge + 1e-13 * information.getEntry(i, i) + 1e-100);
        }
        return new LUDecomposition(information, 0).getSolver().getInverse();
    }
}
