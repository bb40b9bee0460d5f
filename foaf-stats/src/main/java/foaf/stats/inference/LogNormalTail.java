package foaf.stats.inference;

import java.util.Arrays;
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
 * The log-normal density on the whole or the real numbers from xmin up, fitted by maximum likelihood with the method of
 * Nelder and Mead.
 *
 * <p>It is written in its natural parameters, P(x) ∝ exp(−linear·u − quadratic·u²), where u is ln x standardised by the
 * tail's own mean and standard deviation. The log-likelihood is then concave and well scaled, and with no quadratic
 * term the law is exactly a power law.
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

    double maxLogLikelihood() {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        SimpleValueChecker convergence = new SimpleValueChecker(TOLERANCE, TOLERANCE);
        // On two neighbouring values the likelihood rises for ever, and the optimiser ignores a checker's own limit.
        new SimplexOptimizer((iteration, before, after) ->
                        seen.getCount() > MAX_EVALUATIONS || convergence.converged(iteration, before, after))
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
    private double logLikelihood(double linear, double quadratic) {
        double result = continuous
                ? -quadratic - logTailIntegral(linear, quadratic, xmin)
                : discreteLogLikelihood(linear, quadratic);
        return Double.isFinite(result) ? result : -Double.MAX_VALUE;
    }

    private double discreteLogLikelihood(double linear, double quadratic) {
        double peak = Math.max(xmin, origin * StrictMath.exp(meanLog - sdLog * linear / (2 * quadratic)));
        double width = peak * sdLog / Math.sqrt(2 * quadratic);
        // A narrow peak far from xmin is all of the sum, and an integral would not do for it.
        double first = width < TERMS / 20.0 ? Math.max(xmin, Math.floor(peak) - TERMS / 2.0) : xmin;
        double[] logs = new double[TERMS + 1];
        for (int i = 0; i < TERMS; i++) {
            double u = standardised(first + i);
            logs[i] = -linear * u - quadratic * u * u;
        }
        logs[TERMS] = logTailIntegral(linear, quadratic, first + TERMS - 0.5);
        double largest = Arrays.stream(logs).max().orElseThrow();
        double sum = 0;
        for (double log : logs) {
            sum += StrictMath.exp(log - largest);
        }
        return -quadratic - largest - StrictMath.log(sum);
    }

    private double standardised(double x) {
        return (TailSums.logRatio(x, origin) - meanLog) / sdLog;
    }

    /** The logarithm of the integral of the terms from x up. */
    private double logTailIntegral(double linear, double quadratic, double x) {
        double u = standardised(x);
        double rate = linear - sdLog;
        double root = Math.sqrt(quadratic);
        double z = root * u + rate / (2 * root);
        double scale = StrictMath.log(origin * sdLog / (2 * root)) + meanLog;
        if (!(z >= ASYMPTOTIC)) {
            return scale + rate * rate / (4 * quadratic) + StrictMath.log(Math.sqrt(Math.PI) * Erf.erfc(z));
        }
        double small = 1 / (2 * z * z);
        return scale
                - rate * u
                - quadratic * u * u
                + StrictMath.log((1 - small * (1 - 3 * small * (1 - 5 * small))) / z);
    }
}
