package foaf.analytics;

import foaf.analytics.numeric.Window;

/**
 * The terms of a linear equation for the expected shares P(k), and T(k) for the triangles through those vertices. A
 * step from t vertices is x += Q x / (t+1). {@link Generator} assembles Q from these terms.
 */
interface MasterEquation {
    /** The probability that the newcomer links to its target. */
    double p();

    /** A vertex of degree k gains a link with probability (p + slope k) / t. */
    double slope();

    /** The law of how many of its target's friends the newcomer links to, less ends of at most the allowed mass. */
    Window kept(int targetDegree, double allowance);

    /** The degree from which all targets have the same law of {@link #kept} friends, if there is one. */
    default int saturationDegree() {
        return Integer.MAX_VALUE;
    }

    /** About how many entries the distinct ones among those laws have, up to this degree. */
    double entries(double maxDegree);

    /** About how many operations it takes to form them. */
    default double setUpCost(double maxDegree) {
        return 10 * entries(maxDegree);
    }

    /** The equation to use from now on, for one that depends on the present shares. */
    default MasterEquation given(double[] shares) {
        return this;
    }

    /** A degree that all but this share of vertices stay below for ever, or infinity. It only guides cost estimates. */
    double reach(double share);

    /** Whether the equation follows from the rule with no approximation. */
    boolean exact();

    /** Whether the newcomer can link to two of the target's friends, and so inherit the edge between them. */
    boolean inheritsEdges();

    /** The triangles with the target and the newcomer that a vertex of this degree gains in a step, times t. */
    double newTriangles(int degree);
}
