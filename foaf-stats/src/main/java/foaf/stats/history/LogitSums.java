package foaf.stats.history;

import foaf.stats.history.ChoiceSets.SetBlock;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.util.FastMath;

/** The log-likelihood of a conditional logit at some coefficients, with its gradient and its Fisher information. */
final class LogitSums {
    /** A row with a smaller probability than this is as good as ruled out, when looking for separation. */
    private static final double RULED_OUT = 1e-7;

    /** The squares of this many rows are added at once, which saves most of the loads and stores. */
    private static final int TOGETHER = 4;

    final double[] gradient;

    /** The lower triangle. */
    final double[][] information;

    /** For each term, whether some rival has a higher value than the chosen vertex, and whether some has a lower. */
    final boolean[] rivalAbove;

    final boolean[] rivalBelow;
    double logLikelihood;

    private LogitSums(int terms) {
        gradient = new double[terms];
        information = new double[terms][terms];
        rivalAbove = new boolean[terms];
        rivalBelow = new boolean[terms];
    }

    /** Only with {@code compares} does it look for rivals above and below. */
    static LogitSums of(ChoiceSets sets, IntPredicate included, double[] coefficients, boolean compares) {
        LogitSums all = new LogitSums(coefficients.length);
        sets.map(block -> of(block, included, coefficients, compares)).forEach(all::add);
        return all;
    }

    private static LogitSums of(SetBlock block, IntPredicate included, double[] coefficients, boolean compares) {
        LogitSums sums = new LogitSums(coefficients.length);
        double[] weights = {};
        double[] mean = new double[coefficients.length];
        double[][] differences = new double[TOGETHER][coefficients.length];
        for (int choice = 0; choice < block.ends().length; choice++) {
            if (included.test(block.firstChoice() + choice)) {
                int rows = (block.ends()[choice] - block.start(choice)) / (coefficients.length + 1);
                weights = rows > weights.length ? new double[2 * rows] : weights;
                sums.logLikelihood += probabilities(block.rows(), block.start(choice), rows, coefficients, weights);
                sums.add(block.rows(), block.start(choice), rows, weights, mean, differences);
                if (compares) {
                    sums.compare(block.rows(), block.start(choice), rows, weights);
                }
            }
        }
        return sums;
    }

    /** Writes the probability of each row of a choice, and returns the logarithm of the first. */
    static double probabilities(float[] values, int start, int rows, double[] coefficients, double[] into) {
        int terms = coefficients.length;
        for (int row = 0, at = start; row < rows; row++, at += terms + 1) {
            double utility = values[at + terms];
            for (int term = 0; term < terms; term++) {
                utility += coefficients[term] * values[at + term];
            }
            into[row] = utility;
        }
        double first = into[0];
        return first - normalise(into, rows);
    }

    /** Turns utilities into probabilities, and returns the logarithm of their total weight. */
    static double normalise(double[] utilities, int count) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            most = utilities[i] > most ? utilities[i] : most;
        }
        double total = 0;
        for (int i = 0; i < count; i++) {
            utilities[i] = FastMath.exp(utilities[i] - most);
            total += utilities[i];
        }
        for (int i = 0; i < count; i++) {
            utilities[i] /= total;
        }
        return most + Logarithms.of(total);
    }

    /** Terms are taken as differences from the chosen vertex, so one that never varies has exactly no information. */
    private void add(float[] values, int start, int rows, double[] probabilities, double[] mean, double[][] scaled) {
        int terms = mean.length;
        Arrays.fill(mean, 0);
        for (int first = 1; first < rows; first += TOGETHER) {
            for (int i = 0; i < TOGETHER; i++) {
                int row = Math.min(first + i, rows - 1);
                double root = first + i < rows ? Math.sqrt(probabilities[row]) : 0;
                double[] difference = scaled[i];
                for (int term = 0, at = start + row * (terms + 1); term < terms; term++) {
                    difference[term] = root * ((double) values[at + term] - values[start + term]);
                    mean[term] += root * difference[term];
                }
            }
            addSquares(scaled[0], scaled[1], scaled[2], scaled[3]);
        }
        for (int one = 0; one < terms; one++) {
            gradient[one] -= mean[one];
            for (int other = 0; other <= one; other++) {
                information[one][other] -= mean[one] * mean[other];
            }
        }
    }

    private void addSquares(double[] a, double[] b, double[] c, double[] d) {
        for (int one = 0; one < a.length; one++) {
            double[] row = information[one];
            double ofA = a[one];
            double ofB = b[one];
            double ofC = c[one];
            double ofD = d[one];
            for (int other = 0; other <= one; other++) {
                row[other] += (ofA * a[other] + ofB * b[other]) + (ofC * c[other] + ofD * d[other]);
            }
        }
    }

    private void compare(float[] values, int start, int rows, double[] probabilities) {
        for (int term = 0; term < gradient.length; term++) {
            for (int row = 1; row < rows && !(rivalAbove[term] && rivalBelow[term]); row++) {
                float difference = values[start + row * (gradient.length + 1) + term] - values[start + term];
                rivalAbove[term] |= difference > 0 && probabilities[row] > RULED_OUT;
                rivalBelow[term] |= difference < 0 && probabilities[row] > RULED_OUT;
            }
        }
    }

    private void add(LogitSums more) {
        logLikelihood += more.logLikelihood;
        for (int one = 0; one < gradient.length; one++) {
            gradient[one] += more.gradient[one];
            rivalAbove[one] |= more.rivalAbove[one];
            rivalBelow[one] |= more.rivalBelow[one];
            for (int other = 0; other <= one; other++) {
                information[one][other] += more.information[one][other];
            }
        }
    }
}
