package foaf.stats.inference;

import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Erf;

/**
 * The log-normal density on the whole or the real numbers from xmin up, fitted by maximum likelihood.
 *
 * <p>It is written as P(x) ∝ exp(−tilt·u − bend·u²), where u is ln x standardised by the tail's own mean and standard
 * deviation. The likelihood is then concave and well scaled, and a bend of 0 is exactly a power law.
 *
 * @param origin the tail's least value. Logarithms start from there, which keeps the digits of a narrow tail.
 * @param meanLog the tail's mean of ln(x/origin)
 * @param sdLog the tail's standard deviation of ln x, with its size as divisor
 */
record LogNormalTail(double xmin, double origin, double meanLog, double sdLog, boolean continuous) {
    /** This many terms of the normalising sum are added, and the rest is an integral. */
    private static final int TERMS = 512;

    private static final int MAX_EVALUATIONS = 1000;
    private static final double TOLERANCE = 1e-13;
    /** Past this, erfc is too close to underflow. */
    private static final double ASYMPTOTIC = 25;

    /** The greatest mean log-likelihood. */
    double bestLogLikelihood() {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        SimpleValueChecker settled = new SimpleValueChecker(TOLERANCE, TOLERANCE);
        // On two neighbouring values the likelihood rises for ever, and the optimiser ignores a checker's own limit.
        new SimplexOptimizer((iteration, before, after) ->
                        seen.getCount() > MAX_EVALUATIONS || settled.converged(iteration, before, after))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> {
                            double value = logLikelihood(point[0], point[1] * point[1]);
                            seen.accept(value);
                            return value;
                        }),
                        GoalType.MAXIMIZE,
                        new InitialGuess(new double[] {sdLog + 0.5, 0.5}),
                        new NelderMeadSimplex(2, 0.2));
        return seen.getMax();
    }

    /** The mean log-likelihood, which needs no pass over the data since u has mean 0 and mean square 1. */
    private double logLikelihood(double tilt, double bend) {
        double result = continuous ? -bend - logRest(tilt, bend, xmin) : onWholeNumbers(tilt, bend);
        return Double.isFinite(result) ? result : -Double.MAX_VALUE;
    }

    private double onWholeNumbers(double tilt, double bend) {
        double peak = Math.max(xmin, origin * StrictMath.exp(meanLog - sdLog * tilt / (2 * bend)));
        double width = peak * sdLog / Math.sqrt(2 * bend);
        // A narrow peak far from xmin is all of the sum, and an integral would not do for it.
        double first = width < TERMS / 20.0 ? Math.max(xmin, Math.floor(peak) - TERMS / 2.0) : xmin;
        double[] logs = new double[TERMS + 1];
        for (int i = 0; i < TERMS; i++) {
            double u = standardised(first + i);
            logs[i] = -tilt * u - bend * u * u;
        }
        logs[TERMS] = logRest(tilt, bend, first + TERMS - 0.5);
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += StrictMath.exp(log - largest);
        }
        return -bend - largest - StrictMath.log(sum);
    }

    private double standardised(double x) {
        return (Tails.logRatio(x, origin) - meanLog) / sdLog;
    }

    /** The logarithm of the integral of the terms from x up. */
    private double logRest(double tilt, double bend, double x) {
        double u = standardised(x);
        double rate = tilt - sdLog;
        double root = Math.sqrt(bend);
        double z = root * u + rate / (2 * root);
        double scale = StrictMath.log(origin * sdLog / (2 * root)) + meanLog;
        if (!(z >= ASYMPTOTIC)) {
            return scale + rate * rate / (4 * bend) + StrictMath.log(Math.sqrt(Math.PI) * Erf.erfc(z));
        }
        double small = 1 / (2 * z * z);
        return scale - rate * u - bend * u * u + StrictMath.log((1 - small * (1 - 3 * small * (1 - 5 * small))) / z);
    }
}
