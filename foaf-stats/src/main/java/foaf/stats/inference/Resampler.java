package foaf.stats.inference;

import foaf.core.Draws;
import foaf.core.TooLargeException;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Draws samples that follow the data below xmin and the fitted law from there up, straight into histograms.
 *
 * <p>Each common value takes a binomial share of what the values before it left over. Only the sparse far tail is drawn
 * one by one. So the cost follows the number of distinct values, and not the size of the sample. A continuous law has
 * no common values.
 */
final class Resampler implements Serializable {
    private static final long serialVersionUID = 1;
    /** Far above any count, and far enough below the largest double for the sums that a fit makes. */
    private static final double CEILING = 1e280;

    private final boolean continuous;
    private final int size;
    private final double alpha;
    private final double[] common;
    /** The chance of each common value, given that it is none of those before. */
    private final double[] hazards;

    private final double farStart;

    Resampler(Tails data, TailSearch.Found fit) {
        if (data.size(0) >= Integer.MAX_VALUE) {
            throw new TooLargeException(
                    "the bootstrap takes fewer than " + Integer.MAX_VALUE + " values, not " + data.size(0));
        }
        PowerLaw law = fit.law();
        continuous = data.isContinuous();
        size = (int) data.size(0);
        alpha = law.alpha();
        int body = fit.index();
        // The law's values are common up to where it expects one of each.
        double expectedAtXmin =
                law instanceof DiscretePowerLaw discrete ? (double) data.size(body) / discrete.norm() : 0;
        int dense = expectedAtXmin < 1
                ? 0
                : 1 + (int) (law.xmin() * StrictMath.expm1(StrictMath.log(expectedAtXmin) / alpha));
        common = new double[body + dense];
        hazards = new double[common.length];
        for (int i = 0; i < common.length; i++) {
            common[i] = i < body ? data.value(i) : law.xmin() + (i - body);
            hazards[i] = i < body
                    ? (double) data.count(i) / (double) data.size(i)
                    : 1 / Zeta.of(alpha, common[i]).value();
        }
        farStart = law.xmin() + dense;
    }

    Tails draw(Draws draws) {
        double[] values = new double[common.length];
        long[] counts = new long[common.length];
        int length = 0;
        int left = size;
        for (int i = 0; i < common.length && left > 0; i++) {
            int count = Binomials.draw(left, hazards[i], draws);
            if (count > 0) {
                values[length] = common[i];
                counts[length++] = count;
                left -= count;
            }
        }
        values = Arrays.copyOf(values, length + left);
        counts = Arrays.copyOf(counts, length + left);
        double leastExcess = excess(farStart);
        for (int i = length; i < values.length; i++) {
            values[i] = continuous ? Math.min(CEILING, farStart + beyond(draws)) : drawWhole(leastExcess, draws);
            counts[i] = 1;
        }
        Arrays.sort(values, length, values.length);
        return new Tails(values, counts, values.length, continuous);
    }

    /** How far a draw from the continuous law lies past its start. */
    private double beyond(Draws draws) {
        return farStart * StrictMath.expm1(-StrictMath.log1p(-draws.nextDouble()) / (alpha - 1));
    }

    /** Rounds a continuous power law down, and rejects in proportion to how much that favours the value. */
    private double drawWhole(double leastExcess, Draws draws) {
        while (true) {
            double value = Math.min(CEILING, farStart + Math.floor(beyond(draws)));
            double coin = draws.nextDouble();
            if (coin * (alpha - 1) <= leastExcess || coin * excess(value) <= leastExcess) {
                return value;
            }
        }
    }

    /** The rounded law's mass at x over x^−alpha, up to a constant. It rises with x toward alpha − 1. */
    private double excess(double x) {
        return -x * StrictMath.expm1((1 - alpha) * StrictMath.log1p(1 / x));
    }
}
