package foaf.analytics;

import java.util.function.IntToDoubleFunction;

/**
 * The terms of a linear equation for the expected shares P(k), and T(k) for the triangles through those vertices. A
 * step from t vertices is x += Q x / (t+1). {@link GeneratorMatrix} assembles Q from these terms.
 */
interface MasterEquation {
    double p();

    /** A vertex of degree k gains a link with probability (p + slope k) / t. */
    double slope();

    /** The degree from which all targets have the same column of the {@link #friendLinkMatrix}, if there is one. */
    default int saturationDegree() {
        return Integer.MAX_VALUE;
    }

    /** The links to friends for targets of all degrees up to a highest, each less the mass that its degree may drop. */
    FriendLinkMatrix friendLinkMatrix(int maxDegree, IntToDoubleFunction maxDropped);

    /** About how many entries the distinct columns of that matrix have in all, up to this degree. */
    double entries(double maxDegree);

    /** About the most entries that {@link #friendLinkMatrix} keeps for each degree, if it is factored. */
    default double entriesPerDegree(double lossRate) {
        return Double.POSITIVE_INFINITY;
    }

    /** About how many operations it takes to form them. */
    default double setUpCost(double maxDegree) {
        return 10 * entries(maxDegree);
    }

    /** The equation to use from now on, for one that depends on the present shares. */
    default MasterEquation updated(double[] shares) {
        return this;
    }

    /** A degree that at most this share of vertices ever exceed, or infinity. It only guides cost estimates. */
    double degreeCutoff(double share);

    /**
     * Whether nq=all. Such an equation is exact, and has no {@link #saturationDegree}. Only it follows the triangles
     * that the newcomer closes by linking to both ends of an edge between the target's friends.
     */
    boolean picksAllFriends();

    /** The triangles with the target and the newcomer that a vertex of this degree gains in a step, times t. */
    double newTriangles(int degree);
}
