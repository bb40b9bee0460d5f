package foaf.core.check;

import foaf.core.Growth;
import foaf.core.RuleCheck;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.core.TooLargeException;
import foaf.core.exact.BitGraph;
import foaf.core.exact.CodeDistribution;
import foaf.core.exact.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Pearson's chi-square test of sampled networks against the enumerated law, at the largest size that is cheap to
 * enumerate.
 *
 * <p>Consecutive networks are pooled into bins that each expect at least 25 samples. The statistic is the sum of
 * (observed - expected)² / expected, on one degree of freedom less than there are bins.
 */
final class ChiSquareCheck {
    static final String NAME = "law";

    private static final int SAMPLES = 100_000;
    private static final int MIN_EXPECTED = 25;
    private static final long MAX_BRANCHES = 4_000_000;
    private static final long NETWORKS_WANTED = 4_000;
    private static final long MAX_NETWORKS = 1_000_000;

    private ChiSquareCheck() {}

    static Finding run(Growth growth) {
        int from = growth.start().vertices();
        int size = from;
        CodeDistribution law = new CodeDistribution();
        while (BitGraph.fitsCode(from, size + 1)) {
            try {
                long networks = size == from ? MAX_NETWORKS : NETWORKS_WANTED;
                law = new Enumeration(growth.rule(), growth.start(), MAX_BRANCHES, networks).lawAt(size + 1);
                size++;
            } catch (TooLargeException e) {
                break;
            }
        }
        return size == from
                ? new Finding(NAME, Verdict.SKIPPED, "even one step is too large to enumerate; try smaller parameters")
                : compare(growth, size, law);
    }

    private static Finding compare(Growth growth, int size, CodeDistribution law) {
        Map<Long, Integer> positions = new HashMap<>();
        for (int position = 0; position < law.size(); position++) {
            positions.put(law.code(position), position);
        }
        int[] observed = new int[law.size()];
        for (int run = 0; run < SAMPLES; run++) {
            Integer position = positions.get(
                    BitGraph.encode(growth.run(run).grow(size), growth.start().vertices()));
            if (position == null) {
                return new Finding(
                        NAME,
                        Verdict.FAILED,
                        "run " + run + " at n=" + size + " is a network that the rule's exact law does not have");
            }
            observed[position]++;
        }
        double statistic = 0;
        int bins = 0;
        double expected = 0;
        double seen = 0;
        double left = SAMPLES;
        for (int position = 0; position < law.size(); position++) {
            expected += SAMPLES * law.probability(position);
            left -= SAMPLES * law.probability(position);
            seen += observed[position];
            if ((expected >= MIN_EXPECTED && left >= MIN_EXPECTED) || position == law.size() - 1) {
                statistic += (seen - expected) * (seen - expected) / expected;
                bins++;
                expected = 0;
                seen = 0;
            }
        }
        double p = bins == 1 ? 1 : upperTail(statistic, bins - 1);
        return new Finding(
                NAME,
                p < RuleCheck.FALSE_ALARM_RATE ? Verdict.FAILED : Verdict.PASSED,
                String.format(
                        Locale.ROOT,
                        "%,d networks of %d vertices against the %,d of the exact law: chi-square %.1f on %d degrees"
                                + " of freedom, p = %.3g (fails below %.4f, the false-alarm rate)",
                        SAMPLES,
                        size,
                        law.size(),
                        statistic,
                        bins - 1,
                        p,
                        RuleCheck.FALSE_ALARM_RATE));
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
