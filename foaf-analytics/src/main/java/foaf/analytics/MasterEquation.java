package foaf.analytics;

import foaf.analytics.numeric.TruncatedPmf;
import java.util.function.IntToDoubleFunction;

/**
 * The terms of a linear equation for the expected shares P(k), and T(k) for the triangles through those vertices. A
 * step from t vertices is x += Q x / (t+1). {@link GeneratorMatrix} assembles Q from these terms.
 */
interface MasterEquation {
    /** The probability that the newcomer links to its target. */
    double p();

    /** A vertex of degree k gains a link with probability (p + slope k) / t. */
    double slope();

    /** The distribution of how many of its target's friends the newcomer links to, less tails of at most this mass. */
    TruncatedPmf friendLinks(int targetDegree, double maxDropped);

    /** The degree from which all targets have the same {@link #friendLinks}, if there is one. */
    default int saturationDegree() {
        return Integer.MAX_VALUE;
    }

    /** The {@link #friendLinks} of all degrees up to a highest, each less the mass that its degree may drop. */
    default FriendLinkMatrix friendLinkMatrix(int maxDegree, IntToDoubleFunction maxDropped) {
        return new FriendLinkMatrix.Builder(
                        maxDegree + 1, maxDegree + 1, degree -> friendLinks(degree, maxDropped.applyAsDouble(degree)))
                .build();
    }

    /** About how many entries the distinct {@link #friendLinks} distributions have in all, up to this degree. */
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

    /** Whether the equation follows from the rule with no approximation. */
    boolean exact();

    /**
     * Whether the newcomer can link to two of the target's friends, and so close a triangle with the edge between them.
     * Such an equation has no {@link #saturationDegree}.
     */
    boolean copiesEdges();

    /** The triangles with the target and the newcomer that a vertex of this degree gains in a step, times t. */
    double newTriangles(int degree);
}
