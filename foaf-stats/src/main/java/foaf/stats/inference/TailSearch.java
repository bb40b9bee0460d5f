package foaf.stats.inference;

/**
 * Finds the tail of a sample that lies closest to its own power law, by Kolmogorov–Smirnov distance.
 *
 * <p>The answer is that of trying every value in every tail, at a small part of the cost. A tail is dropped at the first
 * gap wider than the best distance so far, and the value that ruled out the last tail is tried first. Within a tail both
 * distribution functions are monotone, so their values at the ends of a range bound every gap inside it.
 */
final class TailSearch {
    /** With one value there is no shape to fit. */
    private static final int LEAST_DISTINCT = 2;

    private final Tails tails;
    private double limit = Double.POSITIVE_INFINITY;
    private double widest;
    private int widestAt = -1;

    /** A power law fitted to the values from an index up, and its distance from them. */
    record Found(PowerLaw law, int index, double distance) {}

    private TailSearch(Tails tails) {
        this.tails = tails;
    }

    static boolean canFit(Tails tails, double xmin) {
        return tails.distinct() - tails.indexFrom(xmin) >= LEAST_DISTINCT;
    }

    static Found at(Tails tails, double xmin) {
        return new TailSearch(tails).fit(tails.indexFrom(xmin), xmin);
    }

    /** The best tail, and of equally good ones the longest. A good guess at its xmin only makes the search quicker. */
    static Found best(Tails tails, double guess) {
        TailSearch search = new TailSearch(tails);
        int last = tails.distinct() - LEAST_DISTINCT;
        int guessed = Math.min(last, tails.indexFrom(guess));
        Found best = search.fit(guessed, tails.value(guessed));
        for (int index = 0; index <= last; index++) {
            if (index != guessed) {
                search.limit = best.distance();
                Found found = search.fit(index, tails.value(index));
                if (found.distance() < best.distance()
                        || (found.distance() == best.distance() && index < best.index())) {
                    best = found;
                }
            }
        }
        return best;
    }

    /** The distance is exact if it is within the limit, and otherwise just some gap that is past it. */
    private Found fit(int index, double xmin) {
        PowerLaw law = tails.likeliest(index, xmin);
        double size = (double) tails.size(index);
        widest = 0;
        if (widestAt >= 0) {
            int suspect = Math.max(index, widestAt);
            narrow(law, size, suspect, suspect + 1, 1, 0);
        }
        narrow(law, size, index, tails.distinct(), 1, 0);
        return new Found(law, index, widest);
    }

    /** Looks for wider gaps at the values from one index up to another, where the law's P(X ≥ x) is within bounds. */
    private void narrow(PowerLaw law, double size, int from, int to, double upper, double lower) {
        if (from == to
                || widest > limit
                || Math.max((double) tails.size(from) / size - lower, upper - (double) tails.size(to) / size)
                        <= widest) {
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
        if (gap > widest) {
            widest = gap;
            widestAt = middle;
        }
        narrow(law, size, from, middle, upper, at.atLeast());
        narrow(law, size, middle + 1, to, at.above(), lower);
    }
}
