package foaf.analytics.numeric;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A probability mass function on the whole numbers, less its negligible tails. The probabilities kept and the {@link
 * #dropped} mass sum to 1. Terms are dropped from either end, the smaller first, while their sum stays within a limit.
 */
public final class TruncatedPmf {
    /** Terms this far below the largest vanish in the rounding of a sum. */
    private static final double NEGLIGIBLE = 1e-24;

    /** Newton's identities are stable, and 16 terms suffice, while successes are at most about a tenth of trials. */
    private static final int MIN_TRIALS_PER_SUCCESS = 32;

    private static final int MIN_TRIALS_FOR_POWER_SUMS = 2000;
    private static final int POWER_SUMS = 16;
    private static final double RESCALE = 1e200;

    private final double[] values;
    private final int offset;
    private int from;
    private int to;
    private double dropped;

    private TruncatedPmf(double[] values, int offset, int from, int to, double maxDropped) {
        this.values = values;
        this.offset = offset;
        this.from = from;
        this.to = to;
        double total = 0;
        for (int i = from; i < to; i++) {
            total += values[i];
        }
        double scale = 1 / total;
        for (int i = from; i < to; i++) {
            values[i] *= scale;
        }
        trim(maxDropped);
    }

    private void trim(double maxDropped) {
        while (to - from > 1 && dropped + Math.min(values[from], values[to - 1]) <= maxDropped) {
            dropped += values[from] < values[to - 1] ? values[from++] : values[--to];
        }
    }

    /**
     * The binomial distribution, less tails of total mass up to {@code maxDropped}. Terms are built outwards from the mode
     * by their ratios, so no binomial coefficient can overflow.
     */
    public static TruncatedPmf binomial(int trials, double probability, double maxDropped) {
        int mode = (int) Math.min(trials, (trials + 1.0) * probability);
        int halfWidth = (int) (11 * Math.sqrt(trials * probability * (1 - probability))) + 40;
        int lowest = Math.max(0, mode - halfWidth);
        double[] terms = new double[(int) Math.min(trials, (long) mode + halfWidth) - lowest + 1];
        double smallestTerm = Math.max(NEGLIGIBLE, Math.min(1e-18, maxDropped / 1000));
        double odds = probability / (1 - probability);
        int from = mode - lowest;
        int last = from;
        terms[from] = 1;
        for (int i = mode; from > 0 && terms[from] > smallestTerm; i--, from--) {
            terms[from - 1] = terms[from] * (i / (odds * (trials - i + 1)));
        }
        for (int i = mode; last + 1 < terms.length && terms[last] > smallestTerm; i++, last++) {
            terms[last + 1] = terms[last] * (odds * (trials - i) / (i + 1));
        }
        return new TruncatedPmf(terms, lowest, from, last + 1, maxDropped);
    }

    /** The distribution in proportion to these weights for 0, 1, 2 and so on. It takes over the array. */
    public static TruncatedPmf of(double[] weights, double maxDropped) {
        return new TruncatedPmf(weights, 0, 0, weights.length, maxDropped);
    }

    /** The number of successes in independent trials of probability rate/s, for s from {@code first} to {@code last}. */
    public static TruncatedPmf poissonBinomial(long rate, long first, long last, double maxDropped) {
        double mean = (double) rate * StrictMath.log1p((double) (last - first + 1) / ((double) first - 0.5));
        int maxSuccesses = (int) Math.min(last - first + 1, (long) (mean + 11 * Math.sqrt(mean)) + 40);
        boolean rare = first >= MIN_TRIALS_PER_SUCCESS * rate + PowerSums.MIN_START
                && last - first >= MIN_TRIALS_FOR_POWER_SUMS;
        return of(
                rare ? byPowerSums(rate, first, last, maxSuccesses) : byConvolution(rate, first, last, maxSuccesses),
                maxDropped);
    }

    private static double[] byConvolution(long rate, long first, long last, int maxSuccesses) {
        double[] pmf = new double[maxSuccesses + 1];
        pmf[0] = 1;
        int low = 0;
        int high = 0;
        for (long s = first; s <= last; s++) {
            double probability = (double) rate / (double) s;
            high = high < maxSuccesses && pmf[high] > NEGLIGIBLE * NEGLIGIBLE ? high + 1 : high;
            for (int m = high; m > low; m--) {
                pmf[m] += probability * (pmf[m - 1] - pmf[m]);
            }
            pmf[low] *= 1 - probability;
            if (pmf[low] < NEGLIGIBLE * NEGLIGIBLE) {
                pmf[low++] = 0;
            }
        }
        return pmf;
    }

    /** The probabilities are in proportion to the elementary symmetric polynomials of the odds, rate/(s - rate). */
    private static double[] byPowerSums(long rate, long first, long last, int maxSuccesses) {
        BigDecimal[] inverse = PowerSums.of(first - rate, last + 1 - rate, POWER_SUMS);
        double[] signed = new double[POWER_SUMS + 1];
        Arrays.setAll(
                signed,
                j -> -inverse[j].multiply(BigDecimal.valueOf(-rate).pow(j)).doubleValue());
        double[] pmf = new double[maxSuccesses + 1];
        pmf[0] = 1;
        for (int m = 1; m <= maxSuccesses; m++) {
            double sum = 0;
            for (int j = Math.min(m, POWER_SUMS); j >= 1; j--) {
                sum += signed[j] * pmf[m - j];
            }
            pmf[m] = sum / m;
            if (pmf[m] > RESCALE) {
                Arrays.setAll(pmf, i -> pmf[i] / RESCALE);
            }
        }
        return pmf;
    }

    /**
     * The distribution of g in proportion to the probabilities of the outcomes {@code g * spacing}, less tails of total
     * mass up to {@code maxDropped}. One of those outcomes must have been kept.
     */
    public TruncatedPmf sampled(int spacing, double maxDropped) {
        int lowest = (first() + spacing - 1) / spacing;
        double[] terms = new double[last() / spacing - lowest + 1];
        Arrays.setAll(terms, g -> at((lowest + g) * spacing));
        return new TruncatedPmf(terms, lowest, 0, terms.length, maxDropped);
    }

    public int first() {
        return offset + from;
    }

    public int last() {
        return offset + to - 1;
    }

    /** The probability of an outcome, or 0 if it was dropped. */
    public double at(int outcome) {
        return outcome < first() || outcome > last() ? 0 : values[outcome - offset];
    }

    /** The probabilities kept, each in the row of its outcome. */
    public BandMatrix.Column column() {
        return new BandMatrix.Column(first(), Arrays.copyOfRange(values, from, to));
    }

    /** Adds this multiple of each probability to the entry of its outcome. */
    public void addTo(double[] sums, double weight) {
        for (int i = from; i < to; i++) {
            sums[offset + i] += weight * values[i];
        }
    }

    public double dropped() {
        return dropped;
    }
}
