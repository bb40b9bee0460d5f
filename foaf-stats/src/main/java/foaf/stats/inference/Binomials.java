package foaf.stats.inference;

import foaf.core.Draws;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Beta;

/** Exact intervals, tests and draws for the binomial law. */
final class Binomials {
    private static final double QUANTILE_ACCURACY = 1e-15;
    /** Outcomes this close in log-probability are tied, so that rounding cannot split a symmetric pair. */
    private static final double TIE_TOLERANCE = 1e-7;

    private static final double SMALL_MEAN = 30;

    /** The proportion of successes, with the interval of Clopper and Pearson (1934). */
    static Estimate clopperPearson(long successes, long trials) {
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
    static double twoSidedPValue(int successes, int trials, double probability) {
        if (probability == 0 || probability == 1 || trials == 0) {
            return successes == probability * trials ? 1 : 0;
        }
        BinomialDistribution law = new BinomialDistribution(null, trials, probability);
        double level = law.logProbability(successes) + TIE_TOLERANCE;
        int mode = mode(trials, probability);
        if (law.logProbability(mode) <= level) {
            return 1;
        }
        int below = firstUnlikely(law, level, mode, -1);
        int above = firstUnlikely(law, level, mode, trials + 1);
        // Each tail comes straight from the beta function, since one minus the other would lose a small tail.
        double lower = below < 0 ? 0 : Beta.regularizedBeta(1 - probability, trials - below, below + 1.0);
        double upper = above > trials ? 0 : Beta.regularizedBeta(probability, above, trials - above + 1.0);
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

    private static int mode(int trials, double probability) {
        return (int) Math.min(trials, (trials + 1.0) * probability);
    }

    /** A draw by inversion outward from the mode, or from 0 if that is near. Its cost follows the sd. */
    static int draw(int trials, double probability, Draws draws) {
        if (probability > 0.5) {
            return trials - draw(trials, 1 - probability, draws);
        }
        int start = trials * probability < SMALL_MEAN ? 0 : mode(trials, probability);
        double upMass = start == 0
                ? StrictMath.exp(trials * StrictMath.log1p(-probability))
                : new BinomialDistribution(null, trials, probability).probability(start);
        double downMass = start == 0 ? 0 : upMass;
        double odds = probability / (1 - probability);
        double remaining = draws.nextDouble() - upMass;
        for (int up = start, down = start; remaining >= 0 && upMass + downMass > 0; ) {
            upMass *= odds * (trials - up) / ++up;
            remaining -= upMass;
            if (remaining < 0) {
                return up;
            }
            if (downMass > 0) {
                downMass *= down / (odds * (trials - --down));
                remaining -= downMass;
                if (remaining < 0) {
                    return down;
                }
            }
        }
        return start;
    }
}
