package foaf.stats.inference;

import foaf.core.Runner;

/**
 * The search for xmin of Clauset, Shalizi and Newman (2009): the tail of a sample that lies closest to its own fitted
 * power law, by the Kolmogorov–Smirnov distance D = max |F_n(x) − F(x)|.
 *
 * <p>It is a branch and bound, and gives exactly the answer of trying every value in every tail. Both distribution
 * functions are monotone, so their values at the ends of a range bound every gap inside it. A tail is dropped at the
 * first gap that is wider than the best distance so far, and the value that ruled out the last tail is tried first.
 */
final class XminSearch {
    /** With one value there is no shape to fit. */
    private static final int MIN_DISTINCT = 2;

    private final TailSums tails;
    private double limit = Double.POSITIVE_INFINITY;
    private double maxGap;
    private int maxGapIndex = -1;

    /** A power law fitted to the values from an index up, and its distance from them. */
    record FittedTail(PowerLaw law, int index, double distance) {}

    private XminSearch(TailSums tails) {
        this.tails = tails;
    }

    static boolean canFit(TailSums tails, double xmin) {
        return tails.distinct() - tails.indexFrom(xmin) >= MIN_DISTINCT;
    }

    static FittedTail at(TailSums tails, double xmin) {
        return new XminSearch(tails).fit(tails.indexFrom(xmin), xmin);
    }

    /** The best tail, and of equally good ones the longest. A good guess at its xmin only makes the search quicker. */
    static FittedTail best(TailSums tails, double guess) {
        XminSearch search = new XminSearch(tails);
        int last = tails.distinct() - MIN_DISTINCT;
        int guessed = Math.min(last, tails.indexFrom(guess));
        FittedTail best = search.fit(guessed, tails.value(guessed));
        for (int index = 0; index <= last; index++) {
            Runner.checkInterrupt();
            if (index != guessed) {
                search.limit = best.distance();
                FittedTail found = search.fit(index, tails.value(index));
                if (found.distance() < best.distance()
                        || (found.distance() == best.distance() && index < best.index())) {
                    best = found;
                }
            }
        }
        return best;
    }

    /** The distance is exact if it is within the limit. Otherwise it is only a lower bound, itself past the limit. */
    private FittedTail fit(int index, double xmin) {
        PowerLaw law = tails.maximumLikelihood(index, xmin);
        double size = (double) tails.size(index);
        maxGap = 0;
        if (maxGapIndex >= 0) {
            int previous = Math.max(index, maxGapIndex);
            branchAndBound(law, size, previous, previous + 1, 1, 0);
        }
        branchAndBound(law, size, index, tails.distinct(), 1, 0);
        return new FittedTail(law, index, maxGap);
    }

    /** Looks for wider gaps at the values from one index up to another, where the law's P(X ≥ x) is within bounds. */
    private void branchAndBound(PowerLaw law, double size, int from, int to, double upper, double lower) {
        if (from == to
                || maxGap > limit
                || Math.max((double) tails.size(from) / size - lower, upper - (double) tails.size(to) / size)
                        <= maxGap) {
            return;
        }
        int middle = (from + to) >>> 1;
        PowerLaw.Survival at = law.survival(tails.value(middle));
        // The sample's function is flat between its values, so the widest gaps lie on either side of each step. For
        // real values the usual statistic, as in plfit, looks only just before each observation.
        long after = tails.size(middle + 1) + (tails.isContinuous() ? 1 : 0);
        double gap = Math.max(
                Math.abs(at.atLeast() - (double) tails.size(middle) / size),
                Math.abs(at.above() - (double) after / size));
        if (gap > maxGap) {
            maxGap = gap;
            maxGapIndex = middle;
        }
        branchAndBound(law, size, from, middle, upper, at.atLeast());
        branchAndBound(law, size, middle + 1, to, at.above(), lower);
    }
}
