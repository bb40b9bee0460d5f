package foaf.analytics.numeric;

import java.math.BigDecimal;
import java.util.Arrays;

/** A probability law on the whole numbers, less its negligible ends. */
public final class Window {
    /** Terms this far below the largest vanish in the rounding of a sum. */
    private static final double UNSEEN = 1e-24;

    /** Newton's identities are stable, and 16 terms suffice, while successes are at most about a tenth of trials. */
    private static final int RARITY = 32;

    private static final int MANY_TRIALS = 2000;
    private static final int POWER_SUMS = 16;
    private static final double RESCALE = 1e200;

    private final double[] values;
    private final int offset;
    private int from;
    private int to;
    private double dropped;

    private Window(double[] values, int offset, int from, int to, double allowance) {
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
        trim(allowance);
    }

    private void trim(double allowance) {
        while (to - from > 1 && dropped + Math.min(values[from], values[to - 1]) <= allowance) {
            dropped += values[from] < values[to - 1] ? values[from++] : values[--to];
        }
    }

    /**
     * Binomial(trials, chance), less ends of total mass up to {@code allowance}. Terms are built outwards from the mode
     * by their ratios, so no binomial coefficient can overflow.
     */
    public static Window binomial(int trials, double chance, double allowance) {
        int mode = (int) Math.min(trials, (trials + 1.0) * chance);
        int reach = (int) (11 * Math.sqrt(trials * chance * (1 - chance))) + 40;
        int lowest = Math.max(0, mode - reach);
        double[] terms = new double[(int) Math.min(trials, (long) mode + reach) - lowest + 1];
        double least = Math.max(UNSEEN, Math.min(1e-18, allowance / 1000));
        double odds = chance / (1 - chance);
        int from = mode - lowest;
        int last = from;
        terms[from] = 1;
        for (int i = mode; from > 0 && terms[from] > least; i--, from--) {
            terms[from - 1] = terms[from] * (i / (odds * (trials - i + 1)));
        }
        for (int i = mode; last + 1 < terms.length && terms[last] > least; i++, last++) {
            terms[last + 1] = terms[last] * (odds * (trials - i) / (i + 1));
        }
        return new Window(terms, lowest, from, last + 1, allowance);
    }

    /** The law in proportion to these weights for 0, 1, 2 and so on. It takes over the array. */
    public static Window of(double[] weights, double allowance) {
        return new Window(weights, 0, 0, weights.length, allowance);
    }

    /** The successes in independent trials of chance rate/s, one for each s from {@code first} to {@code last}. */
    public static Window successes(long rate, long first, long last, double allowance) {
        double mean = (double) rate * StrictMath.log1p((double) (last - first + 1) / ((double) first - 0.5));
        int most = (int) Math.min(last - first + 1, (long) (mean + 11 * Math.sqrt(mean)) + 40);
        boolean rare = first >= RARITY * rate + PowerSums.LEAST_START && last - first >= MANY_TRIALS;
        return of(rare ? byPowerSums(rate, first, last, most) : byConvolution(rate, first, last, most), allowance);
    }

    private static double[] byConvolution(long rate, long first, long last, int most) {
        double[] law = new double[most + 1];
        law[0] = 1;
        int low = 0;
        int high = 0;
        for (long s = first; s <= last; s++) {
            double chance = (double) rate / (double) s;
            high = high < most && law[high] > UNSEEN * UNSEEN ? high + 1 : high;
            for (int m = high; m > low; m--) {
                law[m] += chance * (law[m - 1] - law[m]);
            }
            law[low] *= 1 - chance;
            if (law[low] < UNSEEN * UNSEEN) {
                law[low++] = 0;
            }
        }
        return law;
    }

    /** The law is in proportion to the elementary symmetric polynomials of the odds, rate/(s - rate). */
    private static double[] byPowerSums(long rate, long first, long last, int most) {
        BigDecimal[] inverse = PowerSums.of(first - rate, last + 1 - rate, POWER_SUMS);
        double[] signed = new double[POWER_SUMS + 1];
        Arrays.setAll(
                signed,
                j -> -inverse[j].multiply(BigDecimal.valueOf(-rate).pow(j)).doubleValue());
        double[] law = new double[most + 1];
        law[0] = 1;
        for (int m = 1; m <= most; m++) {
            double sum = 0;
            for (int j = Math.min(m, POWER_SUMS); j >= 1; j--) {
                sum += signed[j] * law[m - j];
            }
            law[m] = sum / m;
            if (law[m] > RESCALE) {
                Arrays.setAll(law, i -> law[i] / RESCALE);
            }
        }
        return law;
    }

    /** The least outcome kept. */
    public int first() {
        return offset + from;
    }

    /** The greatest outcome kept. */
    public int last() {
        return offset + to - 1;
    }

    /** The probability of an outcome, or 0 if it was dropped. */
    public double at(int outcome) {
        return outcome < first() || outcome > last() ? 0 : values[outcome - offset];
    }

    /** Adds this multiple of each probability to the entry of its outcome. */
    public void addTo(double[] sums, double weight) {
        for (int i = from; i < to; i++) {
            sums[offset + i] += weight * values[i];
        }
    }

    /** The mass of the dropped ends. */
    public double dropped() {
        return dropped;
    }
}
