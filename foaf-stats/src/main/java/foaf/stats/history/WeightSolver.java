package foaf.stats.history;

import foaf.core.Runner;
import java.util.Arrays;

/**
 * The maximum-likelihood weights of a mixture whose mechanisms are fixed. The log-likelihood is concave in the weights,
 * so Newton's method constrained to the simplex finds the global maximum. A weight whose optimum is on the boundary
 * comes out as exactly 0.
 *
 * @param ratios by mechanism and choice, as {@link Choices#ratios} gives them
 */
record WeightSolver(double[][] ratios, ChoiceRange range) {
    private static final int MAX_STEPS = 200;
    private static final int MAX_SWEEPS = 2000;
    private static final double TOLERANCE = 1e-8;
    private static final int NONE = -1;

    /**
     * Weights and their likelihood.
     *
     * @param logRatio the log-likelihood minus that of {@code uniform}, summed over the choices of positive probability
     * @param impossible the number of choices that have probability 0 under the mixture
     */
    record Solution(double[] weights, double logRatio, int impossible) {
        /** A finite log ratio for optimisers: an impossible choice counts as e^−745, the least positive double. */
        double score() {
            return logRatio - 745.0 * impossible;
        }

        double exactLogRatio() {
            return impossible > 0 ? Double.NEGATIVE_INFINITY : logRatio;
        }
    }

    static double[] equalWeights(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1.0 / count);
        return weights;
    }

    Solution evaluate(double[] weights) {
        return evaluate(weights, new double[0], new double[0][]);
    }

    Solution solve(double[] start) {
        return solve(start, NONE);
    }

    /** Maximises over the other weights, with that of one mechanism fixed. There must be at least two mechanisms. */
    Solution solveGiven(int mechanism, double weight, double[] near) {
        double[] start = near.clone();
        start[mechanism] = 0;
        double rest = Arrays.stream(start).sum();
        for (int j = 0; j < start.length; j++) {
            start[j] = (1 - weight) * (rest > 0 ? start[j] / rest : 1.0 / (start.length - 1));
        }
        start[mechanism] = weight;
        return solve(start, mechanism);
    }

    private Solution solve(double[] start, int held) {
        int size = start.length;
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        Solution best = evaluate(start, gradient, information);
        if (best.impossible() > 0) {
            // A choice of probability 0 adds nothing to the gradient, so the search could not make it possible. Start
            // from a point where every free weight is positive.
            best = evaluate(towardEqualWeights(start, held), gradient, information);
        }
        for (int step = 0; step < MAX_STEPS; step++) {
            Runner.checkInterrupt();
            double[] from = best.weights();
            double[] goal = quadraticMaximum(from, gradient, information, held);
            double slope = 0;
            for (int j = 0; j < size; j++) {
                slope += gradient[j] * (goal[j] - from[j]);
            }
            Solution next = evaluate(goal, gradient, information);
            if (!(slope > TOLERANCE)) {
                return next.score() > best.score() - TOLERANCE ? next : best;
            }
            for (double length = 0.5; next.impossible() > best.impossible() || next.logRatio() <= best.logRatio(); ) {
                if (length * slope < TOLERANCE) {
                    return best;
                }
                next = evaluate(between(from, goal, length), gradient, information);
                length /= 2;
            }
            best = next;
        }
        return best;
    }

    private static double[] towardEqualWeights(double[] weights, int held) {
        double[] even = equalWeights(weights.length);
        if (held != NONE) {
            Arrays.fill(even, (1 - weights[held]) / (even.length - 1));
            even[held] = weights[held];
        }
        return between(weights, even, 0.1);
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        Arrays.setAll(point, j -> from[j] + share * (to[j] - from[j]));
        return point;
    }

    /** Also fills in the gradient and the negated Hessian, unless they are empty. */
    private Solution evaluate(double[] weights, double[] gradient, double[][] information) {
        int size = gradient.length;
        double[] scaled = new double[size];
        double[] products = new double[size * (size + 1) / 2];
        Arrays.fill(gradient, 0);
        double logSum = 0;
        double product = 1;
        int impossible = 0;
        for (int choice = range.from(); choice < range.to(); choice++) {
            if (range.isHeldOut(choice)) {
                continue;
            }
            double mixed = mix(ratios, weights, choice);
            if (mixed == 0) {
                impossible++;
                continue;
            }
            // Logarithms are slow, so multiply the ratios, and take one only when the product nears overflow or
            // underflow.
            if (mixed < 1e-100 || product < 1e-100 || product > 1e100) {
                logSum += StrictMath.log(product);
                product = 1;
            }
            product *= mixed;
            double inverse = 1 / Math.max(mixed, 1e-100);
            for (int j = 0, at = 0; j < size; j++) {
                scaled[j] = ratios[j][choice] * inverse;
                gradient[j] += scaled[j];
                for (int k = 0; k <= j; k++) {
                    products[at++] += scaled[j] * scaled[k];
                }
            }
        }
        for (int j = 0, at = 0; j < size; j++) {
            for (int k = 0; k <= j; k++) {
                information[j][k] = products[at];
                information[k][j] = products[at++];
            }
        }
        return new Solution(weights, logSum + StrictMath.log(product), impossible);
    }

    static double mix(double[][] ratios, double[] weights, int choice) {
        double mixed = 0;
        for (int j = 0; j < weights.length; j++) {
            mixed += weights[j] * ratios[j][choice];
        }
        return mixed;
    }

    /**
     * Maximises the quadratic approximation of the log-likelihood on the simplex, by coordinate ascent on pairs of
     * weights. Unlike solving the Newton equations, this also works when the Hessian is singular, as it is if two
     * mechanisms agree on every choice.
     */
    private static double[] quadraticMaximum(double[] from, double[] gradient, double[][] information, int held) {
        double[] weights = from.clone();
        double[] slopes = gradient.clone();
        double moved = 1;
        for (int sweep = 0; sweep < MAX_SWEEPS && moved > 1e-13; sweep++) {
            moved = 0;
            for (int j = 0; j < weights.length; j++) {
                for (int k = 0; k < j && j != held; k++) {
                    double curvature = information[j][j] - 2 * information[j][k] + information[k][k];
                    if (k != held && curvature > 1e-12 * (information[j][j] + information[k][k])) {
                        double move = Math.max(-weights[j], Math.min(weights[k], (slopes[j] - slopes[k]) / curvature));
                        weights[j] += move;
                        weights[k] -= move;
                        for (int l = 0; l < weights.length; l++) {
                            slopes[l] -= move * (information[l][j] - information[l][k]);
                        }
                        moved += Math.abs(move);
                    }
                }
            }
        }
        return weights;
    }
}
