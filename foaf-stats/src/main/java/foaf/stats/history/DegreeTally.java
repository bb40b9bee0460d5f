package foaf.stats.history;

import foaf.stats.DegreeKind;

/**
 * A set of vertices, summarised for each bin of degrees by their number, the sum of their degrees k, and the sum of
 * k^alpha. The terms within a bin are of similar magnitude, so subtracting some of them loses little precision.
 */
final class DegreeTally implements HubSums.FriendSum {
    final double[] members;
    final double[] degrees;
    final double[] powerSums;
    private final double[] powers;

    /** An empty tally. {@code powers[k]} is the power of degree k, from {@link #powers}. */
    DegreeTally(double[] powers) {
        this.powers = powers;
        int bins = Kernel.binOf(powers.length - 1) + 1;
        members = new double[bins];
        degrees = new double[bins];
        powerSums = new double[bins];
    }

    /** Gives k^alpha from degree 1 on, or (k + 1)^alpha from in-degree 0 on. */
    static double[] powers(DegreeKind kind, int maxDegree, double alpha) {
        double[] powers = new double[maxDegree + 1];
        for (int degree = 1 - Kernel.offset(kind); degree <= maxDegree; degree++) {
            powers[degree] = StrictMath.pow((double) degree + Kernel.offset(kind), alpha);
        }
        return powers;
    }

    void set(DegreeTally other) {
        System.arraycopy(other.members, 0, members, 0, members.length);
        System.arraycopy(other.degrees, 0, degrees, 0, members.length);
        System.arraycopy(other.powerSums, 0, powerSums, 0, members.length);
    }

    /** Adds a vertex (sign 1) or removes one (sign -1). Any that {@link #counts} leaves out is ignored. */
    void add(int degree, int sign) {
        if (counts(degree)) {
            int bin = Kernel.binOf(degree);
            members[bin] += sign;
            degrees[bin] += sign * degree;
            powerSums[bin] += sign * powers[degree];
        }
    }

    /** False for -1, which stands for a vertex that does not exist yet, and for a degree that has no power. */
    boolean counts(int degree) {
        return degree >= 0 && powers[degree] > 0;
    }

    void move(int from, int to) {
        add(from, -1);
        add(to, 1);
    }

    @Override
    public void replace(int index, double old, double value) {
        move(Double.isNaN(old) ? -1 : (int) old, (int) value);
    }

    void subtract(DegreeTally other) {
        for (int bin = 0; bin < members.length; bin++) {
            members[bin] -= other.members[bin];
            degrees[bin] -= other.degrees[bin];
            powerSums[bin] -= other.powerSums[bin];
        }
    }

    double power(int bin) {
        return members[bin] > 0 ? powerSums[bin] : 0;
    }
}
