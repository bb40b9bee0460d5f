package foaf.stats.inference;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.core.support.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * How the triangle count of {@code friend} with a fixed nq behaves as n grows, from simulations at sizes a factor of ten
 * apart. This is numerical evidence: that the limits exist is assumed, not proved. Immutable.
 */
public final class TriangleScaling {
    private static final int SIZE_RATIO = 10;
    private static final int RUNS_RATIO = 8;
    private static final int MIN_SIZE = 100;
    private static final int MIN_RUNS = 4;
    private static final int MAX_RUNS = 1_000_000;
    private static final int ENOUGH_RUNS = 10_000;
    /** Each nq takes other runs of the seed, so that their errors are independent. */
    private static final long RUNS_PER_NQ = 10L * MAX_RUNS;
    /** The gain falls until about 20 nq² vertices, and then rises. Both extrapolated sizes must be well past that. */
    private static final int MIN_SIZE_PER_SQUARE = 1000;

    // The bias left at the largest size, per unit of change from the size before, if it falls as 1/n or as 1/√n.
    private static final double FAST_REMAINDER = 1.0 / (SIZE_RATIO - 1);
    private static final double SLOW_REMAINDER = 1 / (Math.sqrt(SIZE_RATIO) - 1);

    private static final int POOLED_SIZES = 3;
    private static final int FITTED_SIZES = 4;

    private final Friend rule;
    private final List<TriangleSample> samples;

    /** An estimate and its standard error. */
    public record WithError(double value, double se) {}

    /**
     * A mean at the two largest sizes, extrapolated to infinite n.
     *
     * @param value midway between the limits that follow if the bias falls as 1/n and as 1/√n
     * @param se its standard error
     * @param bias a bound on the bias that is left, if it falls at any rate between those two; the change between the
     *     sizes is taken at two standard errors above its measured size
     */
    public record Extrapolated(double value, double se, double bias) {}

    private TriangleScaling(Friend rule, List<TriangleSample> samples) {
        this.rule = rule;
        this.samples = List.copyOf(samples);
    }

    /**
     * Grows this many networks of the largest size. Each smaller size, down to 100 vertices, is a tenth of the last and
     * has eight times the runs, up to 10,000. The result depends on the seed alone, not on the runner.
     */
    public static TriangleScaling of(Friend rule, int vertices, int runs, long seed, Runner runner) {
        requireValid(rule, vertices, runs);
        List<TriangleSample> samples = new ArrayList<>();
        long firstRun = rule.nq() * RUNS_PER_NQ;
        int count = runs;
        for (int size = vertices; size >= Math.max(MIN_SIZE, 2 * (rule.nq() + 2)); size /= SIZE_RATIO) {
            samples.add(0, new TriangleSample(rule, size, seed, firstRun, count, runner));
            firstRun += count;
            count = Math.max(count, Math.min(RUNS_RATIO * count, ENOUGH_RUNS));
        }
        return new TriangleScaling(rule, samples);
    }

    /**
     * Checks a request ahead of the work.
     *
     * @throws BadInputException unless the rule has a fixed nq, q above 0, p=1 and no replacement, there are at least
     *     1000 nq² vertices, and the runs are from 4 to 1,000,000
     */
    public static void requireValid(Friend rule, int vertices, int runs) {
        RuleType.validate(rule);
        if (rule.allFriends() || rule.q() == 0 || rule.p() != 1 || rule.replace()) {
            throw new BadInputException("the triangle limit needs a fixed nq, q above 0, p=1 and no replacement, not "
                    + RuleType.describe(rule));
        }
        double least = (double) MIN_SIZE_PER_SQUARE * rule.nq() * rule.nq();
        if (vertices < least) {
            throw new BadInputException("n must be at least 1000 nq^2 = " + (long) least + " for nq=" + rule.nq()
                    + ", not " + vertices + ": smaller networks are too close to their start to show the limit");
        }
        Growth.of(rule).requireSize(vertices);
        Require.between("runs", runs, MIN_RUNS, MAX_RUNS);
    }

    public Friend rule() {
        return rule;
    }

    /** The sample at each size, smallest first. */
    public List<TriangleSample> samples() {
        return samples;
    }

    /** The limit of triangles / n, from the {@linkplain TriangleSample#gain gain of a step}, which nears it sooner. */
    public Extrapolated limit() {
        return extrapolate(TriangleSample::gain);
    }

    /** The same limit from the counts themselves. It does not use the identity for a step, and so checks it. */
    public Extrapolated limitFromCounts() {
        return extrapolate(TriangleSample::perVertex);
    }

    public Extrapolated clustering() {
        Extrapolated limit = extrapolate(TriangleSample::clustering);
        return new Extrapolated(Math.min(1, limit.value()), limit.se(), limit.bias());
    }

    private Extrapolated extrapolate(Function<TriangleSample, WithError> mean) {
        WithError before = mean.apply(largest(2).get(0));
        WithError last = mean.apply(largest(2).get(1));
        double change = last.value() - before.value();
        double weight = (SLOW_REMAINDER + FAST_REMAINDER) / 2;
        return new Extrapolated(
                // Where triangles are very rare, noise can point below 0.
                Math.max(0, last.value() + weight * change),
                StrictMath.hypot((1 + weight) * last.se(), weight * before.se()),
                (SLOW_REMAINDER - weight) * (Math.abs(change) + 2 * StrictMath.hypot(last.se(), before.se())));
    }

    /**
     * The variance of the count over n, pooled over the three largest sizes by their runs. It is not extrapolated, so it
     * is below any limit where the {@link #varianceExponent} is above 1.
     */
    public WithError variance() {
        double freedom = 0;
        double sum = 0;
        double error = 0;
        for (TriangleSample sample : largest(POOLED_SIZES)) {
            double weight = sample.runs() - 1;
            freedom += weight;
            sum += weight * sample.variance().value();
            error = StrictMath.hypot(error, weight * sample.variance().se());
        }
        return new WithError(sum / freedom, error / freedom);
    }

    /**
     * The slope of ln(variance) against ln(n) over the four largest sizes, by weighted least squares. It is 1 where the
     * variance is proportional to n, and NaN if the count does not vary.
     */
    public WithError varianceExponent() {
        double total = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (TriangleSample sample : largest(FITTED_SIZES)) {
            WithError variance = sample.variance();
            double relative = variance.se() / variance.value();
            double weight = 1 / (relative * relative);
            double x = StrictMath.log(sample.vertices());
            // The logarithm of an unbiased estimate is too low by about half its variance.
            double y = StrictMath.log(variance.value()) + relative * relative / 2;
            total += weight;
            sumX += weight * x;
            sumY += weight * y;
            sumXx += weight * x * x;
            sumXy += weight * x * y;
        }
        double spread = sumXx - sumX * sumX / total;
        return new WithError(1 + (sumXy - sumX * sumY / total) / spread, 1 / Math.sqrt(spread));
    }

    /** Whether the {@link #varianceExponent} exceeds 1 by more than two standard errors. */
    public boolean isVarianceRising() {
        WithError exponent = varianceExponent();
        return exponent.value() - 1 > 2 * exponent.se();
    }

    private List<TriangleSample> largest(int sizes) {
        return samples.subList(Math.max(0, samples.size() - sizes), samples.size());
    }
}
