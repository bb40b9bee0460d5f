package foaf.stats.inference;

import foaf.core.Draws;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Beta;

/** Exact intervals, tests and draws for the binomial law. */
final class Binomials {
    private static final double QUANTILE_ACCURACY = 1e-15;
    /** Outcomes this close in log-probability are tied, so that rounding cannot split a symmetric pair. */
    private static final double TIE = 1e-7;

    private static final double SMALL_MEAN = 30;

    private Binomials() {}

    /** The share of successes, with the interval of Clopper and Pearson (1934). */
    static Estimate share(long successes, long trials) {
        if (trials <= 0 || successes < 0 || successes > trials) {
            return Estimate.UNDEFINED;
        }
        long failures = trials - successes;
        return new Estimate(
                (double) successes / (double) trials,
                successes == 0 ? 0 : betaQuantile(successes, failures + 1, Estimate.TAIL),
                failures == 0 ? 1 : betaQuantile(successes + 1, failures, 1 - Estimate.TAIL));
    }

    private static double betaQuantile(long first, long second, double probability) {
        return new BetaDistribution(null, (double) first, (double) second, QUANTILE_ACCURACY)
                .inverseCumulativeProbability(probability);
    }

    /** The probability of all outcomes that are no more likely than the one seen. */
    static double twoSidedPValue(int successes, int trials, double chance) {
        if (chance == 0 || chance == 1 || trials == 0) {
            return successes == chance * trials ? 1 : 0;
        }
        BinomialDistribution law = new BinomialDistribution(null, trials, chance);
        double level = law.logProbability(successes) + TIE;
        int mode = mode(trials, chance);
        if (law.logProbability(mode) <= level) {
            return 1;
        }
        int below = firstUnlikely(law, level, mode, -1);
        int above = firstUnlikely(law, level, mode, trials + 1);
        // Each tail comes straight from the beta function, since one minus the other would lose a small tail.
        double lower = below < 0 ? 0 : Beta.regularizedBeta(1 - chance, trials - below, below + 1.0);
        double upper = above > trials ? 0 : Beta.regularizedBeta(chance, above, trials - above + 1.0);
        return Math.min(1, lower + upper);
    }

    /** The first outcome, from the mode toward an impossible one, whose log-probability is at most a level. */
    private static int firstUnlikely(BinomialDistribution law, double level, int mode, int impossible) {
        int likely = mode;
        int unlikely = impossible;
        while (Math.abs(likely - unlikely) > 1) {
            int middle = likely + (unlikely - likely) / 2;
            if (law.logProbability(middle) <= level) {
                unlikely = middle;
            } else {
                likely = middle;
            }
        }
        return unlikely;
    }

    private static int mode(int trials, double chance) {
        return (int) Math.min(trials, (trials + 1.0) * chance);
    }

    /** A draw by inversion outward from the mode, or from 0 if that is near. It takes a few steps for each sd. */
    static int draw(int trials, double chance, Draws draws) {
        if (chance > 0.5) {
            return trials - draw(trials, 1 - chance, draws);
        }
        int start = trials * chance < SMALL_MEAN ? 0 : mode(trials, chance);
        double upMass = start == 0
                ? StrictMath.exp(trials * StrictMath.log1p(-chance))
                : new BinomialDistribution(null, trials, chance).probability(start);
        double downMass = start == 0 ? 0 : upMass;
        double odds = chance / (1 - chance);
        double left = draws.nextDouble() - upMass;
        for (int up = start, down = start; left >= 0 && upMass + downMass > 0; ) {
            upMass *= odds * (trials - up) / ++up;
            left -= upMass;
            if (left < 0) {
                return up;
            }
            if (downMass > 0) {
                downMass *= down / (odds * (trials - --down));
                left -= downMass;
                if (left < 0) {
                    return down;
                }
            }
        }
        return start;
    }
}
