package foaf.core.check;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.RuleCheck;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.core.TooLargeException;
import foaf.core.exact.EnumeratedLaw;
import foaf.core.exact.LawLimits;
import foaf.core.exact.LawSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/**
 * Pearson's chi-square test of sampled networks against the enumerated law, at the largest size that is cheap to
 * enumerate.
 *
 * <p>Consecutive networks are pooled into bins that each expect at least 25 samples. The statistic is the sum of
 * (observed - expected)² / expected, on one degree of freedom less than there are bins.
 *
 * <p>If some probability was cut off, each bin's is only a lower bound, and networks that the law lacks join the last
 * bin. The statistic is then its least value over all ways to share out what was cut off, which can only raise p.
 */
final class ChiSquareCheck {
    static final String NAME = "law";

    private static final int MAX_SAMPLES = 100_000;
    private static final int MIN_SAMPLES = 2000;
    private static final long MAX_DRAWS = 20_000_000;
    private static final int MIN_EXPECTED = 25;
    private static final long MAX_WORK = 20_000_000;
    private static final LawLimits FIRST_STEP = new LawLimits(MAX_WORK, 1_000_000, 0.1);
    private static final LawLimits LATER_STEPS = new LawLimits(MAX_WORK, 4_000, 1e-3);
    /** With less than this cut off, a sample that the law lacks is a fault, at a false-alarm rate of 1e-7. */
    private static final double NOTHING_CUT = 1e-12;

    static Finding run(Growth growth) {
        int size = growth.start().vertices() + 1;
        EnumeratedLaw law;
        try {
            law = LawSearch.of(growth.rule(), growth.start(), size, FIRST_STEP);
        } catch (TooLargeException e) {
            return skipped("even one step is too large to enumerate; try smaller parameters");
        } catch (BadInputException e) {
            return skipped("a continuous trait has no exact law");
        }
        while (true) {
            try {
                law = LawSearch.of(growth.rule(), growth.start(), ++size, LATER_STEPS);
            } catch (TooLargeException e) {
                return compare(growth, law);
            }
        }
    }

    private static Finding compare(Growth growth, EnumeratedLaw law) {
        int samples = TrialCost.of(growth, law.vertices()).affordableRuns(MAX_DRAWS, MIN_SAMPLES, MAX_SAMPLES);
        ToIntFunction<Network> index = law.index();
        int[] observed = new int[law.size()];
        for (int run = 0; run < samples; run++) {
            int position = index.applyAsInt(growth.run(run).grow(law.vertices()));
            if (position >= law.size() && law.cutOff() < NOTHING_CUT) {
                return new Finding(
                        NAME,
                        Verdict.FAILED,
                        "run " + run + " at n=" + law.vertices()
                                + " is a network that the rule's exact law does not have");
            }
            observed[Math.min(position, law.size() - 1)]++;
        }
        List<PooledBin> bins = pool(law, observed, samples);
        if (bins.size() == 1) {
            return skipped("at n=" + law.vertices() + ", the most that is cheap to enumerate, one network has all or"
                    + " nearly all the probability, so there are no frequencies to test");
        }
        double statistic = statistic(bins, law.cutOff());
        double p = upperTail(statistic, bins.size() - 1);
        return new Finding(
                NAME,
                p < RuleCheck.FALSE_ALARM_RATE ? Verdict.FAILED : Verdict.PASSED,
                String.format(
                        Locale.ROOT,
                        "%,d networks of %d vertices against the %,d of the exact law%s: chi-square %.1f on %d degrees"
                                + " of freedom, p = %.3g (fails below %.4f, the false-alarm rate)",
                        samples,
                        law.vertices(),
                        law.size(),
                        law.cutOff() < NOTHING_CUT
                                ? ""
                                : String.format(Locale.ROOT, ", with a probability of %.2g cut off", law.cutOff()),
                        statistic,
                        bins.size() - 1,
                        p,
                        RuleCheck.FALSE_ALARM_RATE));
    }

    private static Finding skipped(String reason) {
        return new Finding(NAME, Verdict.SKIPPED, reason);
    }

    record PooledBin(double expected, double seen) {}

    private static List<PooledBin> pool(EnumeratedLaw law, int[] observed, int samples) {
        List<PooledBin> bins = new ArrayList<>();
        double expected = 0;
        double seen = 0;
        double left = samples * (1 - law.cutOff());
        for (int position = 0; position < law.size(); position++) {
            expected += samples * law.probability(position);
            left -= samples * law.probability(position);
            seen += observed[position];
            if ((expected >= MIN_EXPECTED && left >= MIN_EXPECTED) || position == law.size() - 1) {
                bins.add(new PooledBin(expected, seen));
                expected = 0;
                seen = 0;
            }
        }
        return bins;
    }

    /** The least statistic raises each expected count to a common fraction of the count seen, found by bisection. */
    static double statistic(List<PooledBin> bins, double cutOff) {
        double total = bins.stream().mapToDouble(PooledBin::seen).sum();
        double fraction = 0;
        for (double stride = 0.5; cutOff >= NOTHING_CUT && stride > 1e-15; stride /= 2) {
            double tried = fraction + stride;
            double raised = bins.stream()
                    .mapToDouble(bin -> Math.max(0, tried * bin.seen() - bin.expected()))
                    .sum();
            fraction = raised <= cutOff * total ? tried : fraction;
        }
        double statistic = 0;
        for (PooledBin bin : bins) {
            double expected = Math.max(bin.expected(), fraction * bin.seen());
            statistic += (bin.seen() - expected) * (bin.seen() - expected) / expected;
        }
        return statistic;
    }

    /**
     * P(chi-square on 2m degrees of freedom exceeds x) = P(Poisson(x/2) is below m). Odd degrees of freedom are rounded
     * up, which can only make p larger.
     */
    static double upperTail(double x, int degreesOfFreedom) {
        double logTerm = -x / 2;
        double sum = 0;
        for (int k = 1; 2 * k <= degreesOfFreedom + 1; k++) {
            sum += StrictMath.exp(logTerm);
            logTerm += StrictMath.log(x / 2 / k);
        }
        return Math.min(1, sum);
    }
}
