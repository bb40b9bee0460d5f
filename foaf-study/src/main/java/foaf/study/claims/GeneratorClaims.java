package foaf.study.claims;

import static foaf.study.claims.Evidence.brief;

import foaf.analytics.DegreeLaw;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.rules.Friend;
import foaf.stats.Accumulator;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The master equation for all friends, and its matrix Q. */
final class GeneratorClaims {
    private static final double[] Q_VALUES = {0.05, 0.3, 0.5, 0.8, 0.95};
    private static final int ROWS = 200;
    private static final double ROUNDING = 1e-12;

    static List<TestedClaim> test(SystemUnderTest system) {
        return List.of(extremes(system), newcomer(system), rowSums(system), stochastic(system), recursion(system));
    }

    private static TestedClaim extremes(SystemUnderTest system) {
        int n = 60;
        Measurements tree =
                Measurements.of(system.growth("tree", new Friend(0, Count.ALL)).grow(n));
        long complete =
                system.growth("complete", new Friend(1, Count.ALL)).grow(n).edges();
        return new Evidence(
                        "extreme-cases", "With all friends, q=0 grows a tree on the start and q=1 a complete graph.")
                .require(tree.edges() == n && tree.components() == 1 && complete == n * (n - 1) / 2)
                .append(
                        "At n=#, q=0 gave # edges in # component, the first triangle included,",
                        n,
                        tree.edges(),
                        tree.components())
                .append("and q=1 gave # of the # possible.", complete, n * (n - 1) / 2)
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim newcomer(SystemUnderTest system) {
        double q = 0.3;
        int j = 8;
        int runs = 10_000;
        double[] atMost = new double[j + 2];
        double printedTotal = 0;
        double ways = 1;
        for (int k = 1; k <= j + 1; k++) {
            double kept = ways * StrictMath.pow(q, k - 1);
            atMost[k] = atMost[k - 1] + kept * StrictMath.pow(1 - q, j - k + 1);
            printedTotal += kept * StrictMath.pow(1 - q, k - j + 1);
            ways = ways * (j - k + 1) / k;
        }
        LongStream.Builder degrees = LongStream.builder();
        Growth growth = system.growth("newcomer", new Friend(q, Count.ALL)).from(Network.complete(j + 1));
        SystemUnderTest.repeat(growth, j + 2, runs, network -> degrees.add(network.degree(j + 1)));
        Evidence evidence = new Evidence(
                        "newcomer-degree",
                        "A newcomer whose target has j friends gets degree k with probability"
                                + " C(j,k-1) q^(k-1) (1-q)^(k-j+1).")
                .append("At j=#, q=# the printed terms sum to #.", j, q, printedTotal)
                .append("The right power of 1-q is j-k+1, which was compared with # simulated newcomers.", runs);
        evidence.compare(Histogram.of(degrees.build().toArray()), k -> atMost[k], 0);
        return evidence.conclude(Math.abs(printedTotal - 1) > ROUNDING);
    }

    private static TestedClaim rowSums(SystemUnderTest system) {
        double worst = 0;
        double least = 0;
        for (double q : Q_VALUES) {
            for (int k = 1; k <= ROWS; k++) {
                double[] row = system.generatorRow(q, k);
                worst = Math.max(worst, Math.abs(sum(row)));
                row[k] = 0;
                least = Math.min(least, Arrays.stream(row).min().orElseThrow());
            }
        }
        return new Evidence("generator-rows", "Each row of Q sums to zero, and no entry off the diagonal is negative.")
                .require(worst < ROUNDING && least >= 0)
                .append(
                        "Over rows 1 to # at # values of q, no sum is further than # from zero,",
                        ROWS,
                        Q_VALUES.length,
                        brief(worst))
                .append("and the least entry off the diagonal is #.", least)
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim stochastic(SystemUnderTest system) {
        double leastDiagonal = 1;
        double worst = 0;
        for (double q : Q_VALUES) {
            for (int k = 1; k <= ROWS; k++) {
                double[] row = system.generatorRow(q, k);
                // Row k of A(t) is I + Q/(t+1) from t = k on, and comes closer to I as t grows.
                double first = Math.max(k, Math.ceil(1 / (1 - q) + 1));
                leastDiagonal = Math.min(leastDiagonal, 1 + row[k] / (first + 1));
                worst = Math.max(worst, Math.abs(sum(row)) / (first + 1));
            }
        }
        return new Evidence(
                        "stochastic-steps", "A(t) = I + [Q]_t/(t+1) is a stochastic matrix from t0 = 1 + 1/(1-q) on.")
                .require(leastDiagonal >= 0 && worst < ROUNDING)
                .append("Over rows 1 to # at # values of q, each at its worst t from t0 on,", ROWS, Q_VALUES.length)
                .append("the least diagonal entry is # and row sums are within # of 1.", leastDiagonal, brief(worst))
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim recursion(SystemUnderTest system) {
        int n = 50;
        int runs = 2000;
        Evidence evidence = new Evidence(
                "degree-recursion",
                "With all friends, iterating P(t+1) = P(t) A(t) gives the expected degrees exactly.");
        for (double q : new double[] {0.3, 0.8}) {
            Friend rule = new Friend(q, Count.ALL);
            double[] printed = iterate(system, q, n);
            DegreeLaw solved = Theory.of(rule).withoutClustering().degrees(n);
            double difference = Evidence.largestGap(n, k -> printed[k], solved::share);
            int[] cuts = q < 0.5 ? new int[] {1, 2, 4, 8} : new int[] {10, 15, 20, 30};
            List<Accumulator> atMost =
                    Stream.generate(Accumulator::new).limit(cuts.length).toList();
            SystemUnderTest.repeat(system.growth("recursion" + brief(q), rule), n, runs, network -> {
                for (int i = 0; i < cuts.length; i++) {
                    int cut = cuts[i];
                    atMost.get(i).add(Evidence.sum(0, n - 1, vertex -> network.degree(vertex) <= cut ? 1 : 0) / n);
                }
            });
            double worst = 0;
            for (int i = 0; i < cuts.length; i++) {
                worst = Math.max(worst, evidence.compare(atMost.get(i), sum(Arrays.copyOf(printed, cuts[i] + 1))));
            }
            evidence.require(difference < ROUNDING)
                    .append(
                            "At q=#, n=# the printed recursion is within # of the fast solver,",
                            q,
                            n,
                            brief(difference))
                    .append(
                            "and within # standard errors of # networks at # degrees.",
                            brief(worst),
                            runs,
                            cuts.length);
        }
        return evidence.conclude(ClaimVerdict.HOLDS);
    }

    private static double[] iterate(SystemUnderTest system, double q, int n) {
        double[][] rows = new double[n][];
        Arrays.setAll(rows, k -> k == 0 ? new double[0] : system.generatorRow(q, k));
        double[] shares = new double[n + 1];
        shares[2] = 1;
        for (int t = 3; t < n; t++) {
            double[] before = shares.clone();
            for (int k = 1; k < t; k++) {
                for (int j = 1; j <= k + 1; j++) {
                    shares[j] += before[k] * rows[k][j] / (t + 1);
                }
            }
        }
        return shares;
    }

    private static double sum(double[] values) {
        return Evidence.sum(0, values.length - 1, i -> values[i]);
    }
}
