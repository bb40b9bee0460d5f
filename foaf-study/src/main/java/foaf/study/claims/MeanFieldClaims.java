package foaf.study.claims;

import static foaf.study.claims.Evidence.brief;
import static foaf.study.claims.Evidence.sum;

import foaf.analytics.DegreeLaw;
import foaf.analytics.Theory;
import foaf.core.rules.Friend;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.List;

/** The approximations for a fixed nq, against one large network with nq=2 and q=1, as in the paper's Figure 1C. */
final class MeanFieldClaims {
    private static final int NQ = 2;
    private static final int SIZE = 500_000;
    private static final int SPARSE_SIZE = 100_000;
    private static final Friend RULE = new Friend(1, NQ);
    private static final int MEAN_DEGREE = 2 * (1 + NQ);

    // How far off an approximation may be before it fails. Seeds move each figure by a small part of its margin.
    private static final double MASS_FACTOR = 4;
    private static final double MAX_DISTANCE = 0.1;
    private static final double MEAN_TOLERANCE = 0.02;

    static List<TestedClaim> test(SystemUnderTest system) {
        Measurements network = Measurements.of(system.growth("mean field", RULE).grow(SIZE));
        Histogram degrees = network.degreeCounts();
        return List.of(
                meanDegree(system, network),
                masterEquation(degrees),
                law(system, degrees),
                ExponentClaim.test(system, NQ, degrees));
    }

    private static TestedClaim meanDegree(SystemUnderTest system, Measurements network) {
        long expected = RULE.start().edges() + (1L + NQ) * (SIZE - RULE.start().vertices());
        Friend sparse = new Friend(0.5, 3);
        Measurements other =
                Measurements.of(system.growth("mean degree", sparse).grow(SPARSE_SIZE));
        Histogram degrees = other.degreeCounts();
        double picked = sum(0, (int) degrees.max(), k -> Math.min(k, sparse.nq()) * degrees.share(k));
        double corrected = 2 * (1 + sparse.q() * picked);
        double printed = 2 * (1 + sparse.q() * sparse.nq());
        return new Evidence(
                        "mean-degree", "With a fixed nq a step adds 1 + q nq edges, so the mean degree is 2(1 + q nq).")
                .require(network.edges() == expected)
                .append("At nq=#, q=1, n=# there are # edges, for # predicted:", NQ, SIZE, network.edges(), expected)
                .append("a mean degree of #.", network.meanDegree())
                .append("For q below 1 a target can have fewer than nq friends, and the mean degree is")
                .append("2(1 + q E[min(k, nq)]). At nq=#, q=#, n=#", sparse.nq(), sparse.q(), SPARSE_SIZE)
                .require(Math.abs(other.meanDegree() / corrected - 1) < MEAN_TOLERANCE)
                .append(
                        "that gives #, the printed form #, and the network has #",
                        corrected,
                        printed,
                        other.meanDegree())
                .append("(limit #).", Evidence.percent(MEAN_TOLERANCE))
                .conclude(Math.abs(other.meanDegree() / printed - 1) > MEAN_TOLERANCE);
    }

    private static TestedClaim masterEquation(Histogram degrees) {
        DegreeLaw law = Theory.of(RULE).tolerance(1e-6).degrees(SIZE);
        int highest = (int) Math.max(law.maxDegree(), degrees.max());
        double distance = sum(0, highest, k -> Math.abs(law.share(k) - degrees.share(k)) / 2);
        int n = 200;
        double total = printedTotal(n);
        return new Evidence(
                        "mean-field-equation",
                        "With a fixed nq, the degrees from nq+1 up approximately follow a master equation in which a"
                                + " vertex gains links at the rate 1 + k q nq/(2(1 + q nq)).")
                .require(distance < MAX_DISTANCE)
                .append(
                        "Iterated as printed, its shares sum to # at n=#, since no term brings in the newcomer.",
                        total,
                        n)
                .append("With that term (1 at k=nq+1, for q=1) it is approximate:")
                .append("its total variation distance from a network with nq=#, n=# is #.", NQ, SIZE, brief(distance))
                .conclude(Math.abs(total - 1) > 1e-9);
    }

    private static double printedTotal(int n) {
        double[] vertices = new double[n + 1];
        vertices[NQ + 1] = NQ + 2;
        for (int t = NQ + 2; t < n; t++) {
            for (int k = t - 1; k > NQ; k--) {
                double moving = vertices[k] * (1 + (double) k * NQ / MEAN_DEGREE) / t;
                vertices[k + 1] += moving;
                vertices[k] -= moving;
            }
        }
        return sum(0, n, k -> vertices[k] / n);
    }

    private static TestedClaim law(SystemUnderTest system, Histogram degrees) {
        Evidence evidence = new Evidence(
                        "mean-field-law",
                        "With a fixed nq, P_k is approximately a (2(1 + q nq) + a)^a (k + a)^-(1+a), where a = 2 + 2/(q nq).")
                .append("At nq=#, q=1, n=# its mass over the simulated mass is", NQ, SIZE);
        for (int low = 8; low <= 32; low *= 2) {
            double printed = sum(low, 2 * low - 1, k -> system.meanFieldShare(1, NQ, k));
            double ratio = printed / sum(low, 2 * low - 1, degrees::share);
            evidence.require(ratio < MASS_FACTOR && ratio > 1 / MASS_FACTOR)
                    .append("# for degrees # to #,", brief(ratio), low, 2 * low - 1);
        }
        return evidence.append("against a limit of a factor #.", MASS_FACTOR)
                .append(
                        "It starts each vertex at the mean degree, not at 1 + q nq, so it gives the shape but not the height.")
                .conclude(ClaimVerdict.APPROXIMATE);
    }
}
