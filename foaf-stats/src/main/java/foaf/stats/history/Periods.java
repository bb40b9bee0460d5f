package foaf.stats.history;

import foaf.stats.Accumulator;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Tests whether the mixture's weights change over time. The choices are divided into 1, 2, 4, … consecutive periods of
 * equal size, each with weights of its own. Each such division, called a cut, is evaluated by five-fold
 * cross-validation. The parameters of the mechanisms stay at their estimates from the whole history.
 */
public final class Periods {
    private static final int MAX_PERIODS = 32;
    private static final int LEAST_CHOICES = 100;
    private static final int SHOWN_IF_CONSTANT = 4;

    private final List<Cut> cuts;
    private final int supported;
    private final List<Period> periods;

    /**
     * The cross-validation of one number of periods.
     *
     * @param heldOutGain the {@linkplain Mixture#gain gain} when each choice is predicted by weights fitted without its
     *     fold
     * @param improvement the held-out log-likelihood, minus that with a single period
     * @param se the standard error of the improvement
     */
    public record Cut(int periods, double heldOutGain, double improvement, double se) {}

    /** One period, from its first event to its last, both included, with the weight of each component. */
    public record Period(int firstEvent, int lastEvent, int choices, List<Estimate> weights) {
        public Period {
            weights = List.copyOf(weights);
        }
    }

    Periods(Choices choices, MixtureOptimum optimum) {
        double[][] ratios = optimum.ratios();
        double[] overall = optimum.solution().weights();
        List<double[]> scores = new ArrayList<>();
        List<Cut> tried = new ArrayList<>();
        for (int count = 1; count <= Math.min(MAX_PERIODS, choices.size() / LEAST_CHOICES); count *= 2) {
            double[] blocks = heldOutScores(ratios, overall, count);
            scores.add(blocks);
            Accumulator improvement = differences(blocks, scores.get(0));
            double gain = optimum.solution().impossible() > 0
                    ? 0
                    : StrictMath.exp(Arrays.stream(blocks).sum() / choices.size());
            tried.add(new Cut(count, gain, improvement.mean() * blocks.length, improvement.se() * blocks.length));
        }
        cuts = List.copyOf(tried);
        supported = fewestAsGoodAsBest(scores);
        int shown = supported > 1 ? supported : Math.min(SHOWN_IF_CONSTANT, 1 << Math.max(0, cuts.size() - 1));
        periods = ranges(choices.size(), shown).stream()
                .map(range -> period(choices, ratios, overall, range))
                .toList();
    }

    private static List<ChoiceRange> ranges(long choices, int count) {
        List<ChoiceRange> ranges = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ranges.add(ChoiceRange.of((int) (choices * i / count), (int) (choices * (i + 1) / count)));
        }
        return ranges;
    }

    /** The log-likelihood ratio of each block to {@code uniform}, under weights fitted to the other folds. */
    private static double[] heldOutScores(double[][] ratios, double[] overall, int count) {
        double[] blocks = new double[(ratios[0].length - 1) / ChoiceRange.BLOCK + 1];
        for (ChoiceRange period : ranges(ratios[0].length, count)) {
            double[] start = overall;
            for (int fold = 0; fold < ChoiceRange.FOLDS; fold++) {
                ChoiceRange training = period.without(fold);
                start = new WeightSolver(ratios, training).solve(start).weights();
                // Add-one smoothing: a fitted weight of 0 could otherwise make a held-out choice impossible.
                double[] weights = Arrays.stream(start)
                        .map(weight -> (weight * period.size() + 1) / (period.size() + ratios.length))
                        .toArray();
                for (int choice = period.from(); choice < period.to(); choice++) {
                    double mixed = training.isHeldOut(choice) ? WeightSolver.mix(ratios, weights, choice) : 0;
                    blocks[choice / ChoiceRange.BLOCK] += mixed > 0 ? StrictMath.log(mixed) : 0;
                }
            }
        }
        return blocks;
    }

    private static Accumulator differences(double[] blocks, double[] others) {
        Accumulator differences = new Accumulator();
        for (int block = 0; block < blocks.length; block++) {
            differences.add(blocks[block] - others[block]);
        }
        return differences;
    }

    private static int fewestAsGoodAsBest(List<double[]> scores) {
        double[] best = scores.stream()
                .max(Comparator.comparingDouble(blocks -> Arrays.stream(blocks).sum()))
                .orElse(new double[0]);
        for (int i = 0; i < scores.size(); i++) {
            Accumulator loss = differences(best, scores.get(i));
            // The last term allows one unit of log-likelihood in all. Without it, rounding errors would decide when all
            // cuts have the same weights, and so a standard error near 0.
            if (loss.mean() <= 2 * loss.se() + 1.0 / best.length) {
                return 1 << i;
            }
        }
        return 1;
    }

    private static Period period(Choices choices, double[][] ratios, double[] overall, ChoiceRange range) {
        WeightSolver solver = new WeightSolver(ratios, range);
        WeightSolver.Solution best = solver.solve(overall);
        List<Estimate> weights = new ArrayList<>();
        for (int j = 0; j < ratios.length; j++) {
            weights.add(new Estimate(
                    best.weights()[j],
                    ProfileLikelihood.weightEnd(solver, best, j, ProfileLikelihood.DROP, 0),
                    ProfileLikelihood.weightEnd(solver, best, j, ProfileLikelihood.DROP, 1)));
        }
        return new Period(choices.event(range.from()), choices.event(range.to() - 1), range.size(), weights);
    }

    /** The cuts that were tried: up to 32 periods, with at least 100 choices in each. None below 100 choices. */
    public List<Cut> cuts() {
        return cuts;
    }

    /**
     * The smallest number of periods whose held-out log-likelihood is within two standard errors, plus 1, of the best.
     * A result of 1 means that no change over time was found.
     */
    public int supported() {
        return supported;
    }

    /** The weights in each of the {@link #supported} periods, or in up to four if no change was found. */
    public List<Period> periods() {
        return periods;
    }
}
