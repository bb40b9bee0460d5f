package foaf.study.claims;

import static foaf.study.claims.Evidence.brief;
import static foaf.study.claims.Evidence.sum;

import foaf.analytics.DegreeLaw;
import foaf.analytics.StationaryLaw;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.rules.Friend;
import foaf.io.Numbers;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.List;

/** The limit law for all friends. The threshold and the exponent are measured from Q, with no tail assumed. */
final class StationaryClaims {
    private static final int HIGH_DEGREE = 100_000;
    private static final int TRUNCATION = 2048;
    private static final double EXPONENT_TOLERANCE = 0.005;

    static List<TestedClaim> test(SystemUnderTest system) {
        Evidence proven = new Evidence(
                "tail-exponent", "For q < 1/2 the stationary law has a power-law tail, with γ = 1 + 1/q - q^(γ-2).");
        Evidence conjectured = new Evidence(
                "tail-exponent-conjecture",
                "The same equation for the exponent is believed to hold from q = 1/2 up to q*.");
        return List.of(
                threshold(system),
                forgetsStart(),
                exponent(system, proven, 0.3, 0.45),
                exponent(system, conjectured, 0.52, 0.56));
    }

    private static TestedClaim threshold(SystemUnderTest system) {
        double falling = 0.1;
        double rising = 0.9;
        while (rising - falling > 1e-6) {
            double middle = (falling + rising) / 2;
            if (drift(system, middle) < 0) {
                falling = middle;
            } else {
                rising = middle;
            }
        }
        Evidence evidence = new Evidence(
                        "stationary-threshold",
                        "With all friends the expected degrees have a stationary law only for q below q*, the root of"
                                + " q e^q = 1.")
                .require(Math.abs(rising - system.stationaryThreshold()) < 10.0 / HIGH_DEGREE)
                .append(
                        "Under Q the drift of ln k at k=# turns from down to up at q=#;",
                        HIGH_DEGREE,
                        Numbers.rounded(rising, 5))
                .append("q* is #.", Numbers.rounded(system.stationaryThreshold(), 5));
        double below = keptShare(0.3, 10_000);
        double above = keptShare(0.7, 100);
        return evidence.require(below > 0.95 && above < 0.5)
                .append(
                        "In the recursion, the share of degrees up to 10 is multiplied by # from n=10000 to 100000",
                        below)
                .append("at q=0.3, and by # from n=100 to 1000 at q=0.7.", above)
                .conclude(ClaimVerdict.HOLDS);
    }

    /** The rate at which the chain moves ln k. By Foster's criterion its sign at high degrees decides recurrence. */
    private static double drift(SystemUnderTest system, double q) {
        double[] row = system.generatorRow(q, HIGH_DEGREE);
        return sum(1, row.length - 1, j -> row[j] == 0 ? 0 : row[j] * StrictMath.log((double) j / HIGH_DEGREE));
    }

    private static double keptShare(double q, long n) {
        Theory theory = Theory.of(new Friend(q, Count.ALL)).withoutClustering();
        return sum(1, 10, theory.degrees(10 * n)::share) / sum(1, 10, theory.degrees(n)::share);
    }

    private static TestedClaim forgetsStart() {
        double q = 0.1;
        long n = 100_000_000;
        Theory theory = Theory.of(new Friend(q, Count.ALL)).withoutClustering();
        StationaryLaw limit = theory.stationary();
        Evidence evidence = new Evidence(
                        "stationary-start", "The stationary law does not depend on the starting graph.")
                .append("At q=#, n=# the recursion's shares are", q, n);
        for (int size : new int[] {3, 12}) {
            DegreeLaw law = theory.from(Network.complete(size)).degrees(n);
            double difference = Evidence.largestGap(law.maxDegree(), law::share, limit::share);
            evidence.require(difference < 1e-4)
                    .append(
                            size == 3 ? "within # of it from a triangle," : "and # from a clique of #.",
                            brief(difference),
                            size);
        }
        return evidence.conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim exponent(SystemUnderTest system, Evidence evidence, double... qValues) {
        evidence.append(
                "The fixed point of the recursion, cut at degree # with no tail assumed, has the slope", TRUNCATION);
        for (double q : qValues) {
            double[] shares = fixedPoint(system, q);
            // The slope over a doubling differs from its limit by a series in 1/k, whose first two terms this removes.
            double measured = (8 * slope(shares, 128) - 6 * slope(shares, 64) + slope(shares, 32)) / 3;
            double predicted = system.tailExponent(q);
            evidence.require(Math.abs(measured / predicted - 1) < EXPONENT_TOLERANCE)
                    .append("# at q=# (equation: #),", measured, q, predicted);
        }
        return evidence.append(
                        "extrapolated from degrees 32 to 256. The limit on the difference is #.",
                        Evidence.percent(EXPONENT_TOLERANCE))
                .conclude(ClaimVerdict.HOLDS);
    }

    /** Up to a factor. The flow from k to k+1 balances all flow from above k down to k or below. */
    private static double[] fixedPoint(SystemUnderTest system, double q) {
        double[] shares = new double[TRUNCATION + 1];
        double[] down = new double[TRUNCATION + 1];
        for (int j = TRUNCATION; j >= 1; j--) {
            double[] row = system.generatorRow(q, j);
            shares[j] = j == TRUNCATION ? 1 : down[j] / row[j + 1];
            double flow = 0;
            for (int k = 1; k < j; k++) {
                flow += shares[j] * row[k];
                down[k] += flow;
            }
        }
        return shares;
    }

    private static double slope(double[] shares, int degree) {
        return StrictMath.log(shares[degree] / shares[2 * degree]) / StrictMath.log(2);
    }
}
