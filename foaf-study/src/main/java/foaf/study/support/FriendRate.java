package foaf.study.support;

import foaf.analytics.PairLaw;
import foaf.stats.history.Kernel;

/**
 * The m in the rate 1 + k·m at which a vertex of degree k gains links under a fixed nq: what each friend adds. The paper
 * takes it to be constant, which gives the tail exponent 1 + 1/m.
 *
 * @param degree the mean degree of the vertices that it was measured on
 */
public record FriendRate(double degree, double m, double se) {
    public static FriendRate of(Kernel.Bin bin) {
        return new FriendRate(bin.meanDegree(), (bin.rate() - 1) / bin.meanDegree(), bin.se() / bin.meanDegree());
    }

    /** What the pair approximation gives at one degree. */
    public static double of(PairLaw pairs, int degree) {
        return (pairs.rate(degree) - 1) / degree;
    }
}
