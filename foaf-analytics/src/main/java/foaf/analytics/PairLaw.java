package foaf.analytics;

import foaf.analytics.pair.PairSolution;
import foaf.analytics.pair.PairSolver.PairLimit;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The pair approximation for {@code friend} with a fixed nq, at one size or in the limit. Every value is approximate.
 * Immutable.
 */
public final class PairLaw {
    private static final int MAX_TABULATED = 100_000;

    /** The solver follows the rates only to about this share of the vertices. */
    private static final double LEAST_TOLERANCE = 1e-11;

    /** How far apart the bounds on the exponent may be, as a share of it. */
    private static final double EXPONENT_SPREAD = 0.1;

    /** The stationary assortativity counts as found if the rarest degrees change it by less than this. */
    private static final double ASSORTATIVITY_SPREAD = 0.005;

    private static final double RAREST = 1e-9;

    private final PairSolution solution;
    private final @Nullable PairLimit limit;
    private final double[] shares;
    private final int maxDegree;
    private final Map<String, Double> measuredError;

    /** The limit is null at a finite size. */
    PairLaw(
            PairSolution solution,
            @Nullable PairLimit limit,
            long n,
            double tolerance,
            Map<String, Double> measuredError) {
        this.solution = solution;
        this.limit = limit;
        this.measuredError = measuredError;
        int reach = (int) Math.min(MAX_TABULATED, solution.reach(Math.max(LEAST_TOLERANCE, tolerance)));
        maxDegree = (int) Math.min(n - 1, reach);
        shares = solution.table(reach + 1);
        // The grid can carry a hub a little past the highest degree that n vertices allow.
        for (int degree = maxDegree + 1; maxDegree == n - 1 && degree < shares.length; degree++) {
            shares[maxDegree] += shares[degree];
            shares[degree] = 0;
        }
    }

    /** The highest degree given: that above which lies no more than the tolerance or 1e-11, or else 100,000. */
    public int maxDegree() {
        return maxDegree;
    }

    /** P(k), the share of vertices that have this degree; 0 above {@link #maxDegree}. */
    public double share(int degree) {
        return degree < 0 || degree > maxDegree ? 0 : shares[degree];
    }

    /** r(k): at t vertices, one of this degree gains a link with probability r(k)/t. NaN where the share is 0. */
    public double rate(int degree) {
        return share(degree) == 0 ? Double.NaN : solution.rate(degree);
    }

    /** The mean number of triangles through a vertex of this degree, or NaN where the share is 0. */
    public double triangles(int degree) {
        return share(degree) == 0 ? Double.NaN : solution.triangles(degree);
    }

    /** -d ln P / d ln k, from the degrees on either side. NaN below degree 2, or where a share is 0. */
    public double localSlope(int degree) {
        if (degree < 2 || share(degree) == 0 || shares[degree - 1] == 0 || shares[degree + 1] == 0) {
            return Double.NaN;
        }
        return StrictMath.log(shares[degree - 1] / shares[degree + 1]) / StrictMath.log1p(2.0 / (degree - 1));
    }

    public double meanDegree() {
        return solution.meanDegree();
    }

    /** The triangles of the network over its vertices. */
    public double trianglesPerVertex() {
        return solution.mean(solution::triangles) / 3;
    }

    /** The average clustering, with degrees below 2 counted as 0. */
    public double averageClustering() {
        return solution.mean(k -> k < 2 ? 0 : 2 * solution.triangles(k) / (k * (k - 1)));
    }

    /**
     * The correlation of the degrees at the two ends of an edge, over the pooled edges of many networks. It is NaN if all
     * degrees are equal, and in the limit if it rests on ever rarer hubs, as it does when the exponent is 4 or less.
     */
    public double assortativity() {
        double all = solution.assortativity(Double.POSITIVE_INFINITY);
        if (limit == null) {
            return all;
        }
        double common = solution.assortativity((double) solution.reach(RAREST));
        return limit.highBeta() < 1 / 3.0 && Math.abs(all - common) < ASSORTATIVITY_SPREAD ? all : Double.NaN;
    }

    /**
     * The γ for which the stationary shares fall as k^-γ in the end. The {@link #localSlope} nears it only slowly. It is
     * empty at a finite size, and where the equations do not resolve it; {@link #leftOut} says why.
     */
    public OptionalDouble exponent() {
        if (limit == null || limit.lowBeta() == 0) {
            return OptionalDouble.empty();
        }
        double exponent = 1 + 1 / limit.beta();
        return 1 / limit.lowBeta() - 1 / limit.highBeta() <= EXPONENT_SPREAD * exponent
                ? OptionalDouble.of(exponent)
                : OptionalDouble.empty();
    }

    /**
     * The worst errors that were measured against simulation for rules like this one: the {@code total_variation} of the
     * degrees, the relative errors of a {@code rate} and of the {@code triangles}, and the absolute error of the {@code
     * average_clustering}. It is empty at a finite size from any starting graph but the rule's own.
     */
    public Map<String, Double> measuredError() {
        return measuredError;
    }

    /** For each of {@code exponent} and {@code assortativity} that has no value, the reason. */
    public Map<String, String> leftOut() {
        Map<String, String> reasons = new LinkedHashMap<>();
        if (limit == null) {
            reasons.put("exponent", "only the stationary law has one");
        } else if (exponent().isEmpty()) {
            long least = (long) Math.min(1000, Math.floor(1 + 1 / limit.highBeta()));
            reasons.put(
                    "exponent",
                    "the friends of a hub bring it too few new friends for the equations to resolve a power law."
                            + " If they have one, its exponent is above " + least + "; use the local slope");
        }
        if (Double.isNaN(assortativity())) {
            reasons.put(
                    "assortativity",
                    limit == null
                            ? "all edges join vertices of one degree"
                            : "it rests on the third moment of the degrees, which this tail makes infinite or too slow"
                                    + " to converge; give a size");
        }
        return Collections.unmodifiableMap(reasons);
    }

    public DegreeLaw degrees() {
        double[] table = Arrays.copyOf(shares, maxDegree + 1);
        double[] triangles = new double[table.length];
        Arrays.setAll(triangles, k -> table[k] * solution.triangles(k));
        return new DegreeLaw(
                table, triangles, Math.max(0, 1 - Arrays.stream(table).sum()), false);
    }

    /** The table, continued at the rate for each friend that it ends with. The exponent is reached only far beyond. */
    StationaryLaw stationary() {
        double rate = solution.rate(maxDegree);
        double base = solution.rate(0);
        GammaRatioTail tail = new GammaRatioTail(base, (rate - base) / maxDegree, maxDegree, shares[maxDegree]);
        double[] head = Arrays.copyOf(shares, maxDegree + 1);
        return new StationaryLaw(head, tail, exponent().orElse(Double.NaN), meanDegree(), false);
    }

    @Override
    public String toString() {
        return "PairLaw[" + (limit == null ? "" : "stationary, ") + "maxDegree=" + maxDegree + "]";
    }
}
