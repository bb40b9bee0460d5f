package foaf.analytics;

import static foaf.analytics.numeric.SpecialFunctions.choose;

import foaf.core.BadInputException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The expected degree distribution of a network of a given size and, where it is known, the clustering by degree. */
public final class DegreeLaw {
    /** How far given shares may sum to more than 1, by rounding. */
    static final double MAX_EXCESS = 1e-6;

    /** How far given shares may sum to less than 1, by truncation. */
    static final double MAX_SHORTFALL = 0.01;

    private final double[] shares;
    private final double[] triangles;
    private final double lostMass;
    private final boolean exact;

    /** Takes over the arrays: N(k)/n, and T(k)/n for the triangles through those vertices, empty if not known. */
    DegreeLaw(double[] shares, double[] triangles, double lostMass, boolean exact) {
        this.shares = shares;
        this.triangles = triangles;
        this.lostMass = lostMass;
        this.exact = exact;
    }

    /**
     * A degree distribution for your own {@link Formulas}, with no clustering.
     *
     * @param shares P(k) at index k, from degree 0; what they lack of 1 is the {@link #lostMass}
     * @param exact whether they follow from the rule with no approximation
     * @throws BadInputException if a share is not from 0 to 1, or their sum is not from 0.99 to 1.000001
     */
    public static DegreeLaw of(double[] shares, boolean exact) {
        double[] copy = shares.clone();
        double sum = checkedSum(copy);
        if (sum < 1 - MAX_SHORTFALL || sum > 1 + MAX_EXCESS) {
            throw new BadInputException("the shares of the degrees must sum to 1, not " + sum);
        }
        return new DegreeLaw(copy, new double[0], Math.max(0, 1 - sum), exact);
    }

    static double checkedSum(double[] shares) {
        for (int k = 0; k < shares.length; k++) {
            if (!(shares[k] >= 0 && shares[k] <= 1 + MAX_EXCESS)) {
                throw new BadInputException("the share of degree " + k + " must be from 0 to 1, not " + shares[k]);
            }
        }
        return Arrays.stream(shares).sum();
    }

    /** Whether the law follows from the rule with no approximation beyond rounding and {@link #lostMass}. */
    public boolean exact() {
        return exact;
    }

    /** The highest degree computed. Higher ones have share 0 here, and belong to the lost mass. */
    public int maxDegree() {
        return shares.length - 1;
    }

    /** P(k), the expected share of vertices that have this degree. */
    public double share(int degree) {
        return degree < 0 || degree > maxDegree() ? 0 : shares[degree];
    }

    /** C(k): the expected triangles at this degree over the pairs of friends; 0 below 2, NaN if unknown. */
    public double clustering(int degree) {
        if (triangles.length == 0 || share(degree) == 0) {
            return Double.NaN;
        }
        return degree < 2 ? 0 : Math.min(1, triangles[degree] / shares[degree] / choose(degree, 2));
    }

    /** The expected average clustering, with degrees below 2 counted as 0, or NaN if it is not known. */
    public double averageClustering() {
        return triangles.length == 0 ? Double.NaN : Math.min(1, sum(k -> k < 2 ? 0 : triangles[k] / choose(k, 2)));
    }

    /** The share of vertices that truncation left out. The shares fall short of the full solution by this in all. */
    public double lostMass() {
        return lostMass;
    }

    DegreeLaw withoutClustering() {
        return new DegreeLaw(shares, new double[0], lostMass, exact);
    }

    double meanDegree() {
        return sum(k -> k * shares[k]);
    }

    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int k = maxDegree(); k >= 0; k--) {
            sum += term.applyAsDouble(k);
        }
        return sum;
    }

    @Override
    public String toString() {
        return "DegreeLaw[" + (exact ? "exact" : "approximate") + ", maxDegree=" + maxDegree() + "]";
    }
}
