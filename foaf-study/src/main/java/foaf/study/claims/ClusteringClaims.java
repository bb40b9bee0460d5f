package foaf.study.claims;

import static foaf.study.claims.Evidence.percent;
import static foaf.study.claims.Evidence.sum;

import foaf.analytics.DegreeLaw;
import foaf.analytics.Theory;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.rules.Friend;
import foaf.core.rules.Hub;
import foaf.stats.Measurements;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import foaf.study.figures.ChosenTarget;
import java.util.List;
import java.util.stream.IntStream;

/** The triangles through single vertices, for a fixed nq. */
final class ClusteringClaims {
    private static final int SIZE = 100_000;
    private static final double TOLERANCE = 0.25;

    static List<TestedClaim> test(SystemUnderTest system) {
        return List.of(masterEquation(system), twoOverK(system), hub(system), targets(system));
    }

    private static TestedClaim masterEquation(SystemUnderTest system) {
        double q = 0.5;
        Friend rule = new Friend(q, 1);
        Measurements network =
                Measurements.of(system.growth("triangles by degree", rule).grow(SIZE));
        DegreeLaw law = Theory.of(rule).degrees(SIZE);
        double printed = sum(1, law.maxDegree(), k -> (q + q * k / (2 * (1 + q))) * law.share(k));
        double completed = sum(
                1, law.maxDegree(), k -> law.share(k) > 0 ? law.share(k) * law.clustering(k) * k * (k - 1.0) / 2 : 0);
        double simulated = 3.0 * (double) network.triangles() / SIZE;
        double sd = 3 * Math.sqrt(q * (1 - q) / SIZE);
        double error = law.averageClustering() / network.averageClustering() - 1;
        Evidence evidence = new Evidence(
                "triangle-equation",
                "For nq=1 the triangles through vertices of degree k, T_k, follow a master equation with gains at the"
                        + " target and at its friend.");
        evidence.compare((simulated - completed) / sd);
        return evidence.require(Math.abs(error) < TOLERANCE)
                .append(
                        "At q=#, n=# the sum of T_k/n is # in a network, but # by the printed gains.",
                        q,
                        SIZE,
                        simulated,
                        printed)
                .append("With the newcomer's own triangle (q at k=2) it is #,", completed)
                .append("and the mean-field form has an error of # in the average clustering.", percent(error))
                .conclude(Math.abs(simulated - printed) > 10 * sd);
    }

    private static TestedClaim twoOverK(SystemUnderTest system) {
        int n = 20_000;
        Network network = system.growth("two over k", new Friend(1, 1)).grow(n);
        Measurements measured = Measurements.of(network);
        long exceptions = IntStream.range(0, n)
                .filter(v -> !(Math.abs(measured.localClustering(v) * network.degree(v) - 2) < 1e-12))
                .count();
        return new Evidence(
                        "clustering-two-over-k", "For nq=1 and q=1, a vertex of degree k has clustering exactly 2/k.")
                .require(exceptions == 0)
                .append("Of # vertices, with degrees up to #, # differ from it.", n, measured.maxDegree(), exceptions)
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim hub(SystemUnderTest system) {
        int largest = 10_000;
        int checked = 0;
        int exceptions = 0;
        double furthest = 0;
        for (int nq : new int[] {1, 2, 5}) {
            Growth growth = system.growth("hub" + nq, new Hub(nq));
            for (int n : new int[] {nq + 2, 10, 100, 1000, largest}) {
                Network network = growth.grow(n);
                Measurements measured = Measurements.of(network);
                double clustering = measured.localClustering(0);
                boolean right = network.degree(0) == n - 1
                        && (double) measured.trianglesThrough(0) == system.hubTriangles(nq, n - 1)
                        && Math.abs(clustering / system.hubClustering(nq, n - 1) - 1) < 1e-12;
                checked++;
                exceptions += right ? 0 : 1;
                furthest = n == largest ? Math.max(furthest, Math.abs(clustering * n / (2 * nq) - 1)) : furthest;
            }
        }
        return new Evidence(
                        "hub-formulas",
                        "If one vertex is always the target, it lies in C(nq,2) + nq (k-nq) triangles at degree k, and"
                                + " its clustering tends to 2 nq/t.")
                .require(exceptions == 0 && furthest < 0.01)
                .append(
                        "Of # networks with nq=1, 2 and 5, # differ in the hub's degree, triangles or clustering.",
                        checked,
                        exceptions)
                .append("At n=# the clustering is within # of 2 nq/n.", largest, percent(furthest))
                .conclude(ClaimVerdict.HOLDS);
    }

    private static TestedClaim targets(SystemUnderTest system) {
        int nq = 2;
        List<ChosenTarget> targets = ChosenTarget.allOf(system.growth("targets", new Friend(1, nq)), SIZE);
        long exceeding = targets.stream()
                .filter(target -> target.triangles() > system.hubTriangles(nq, target.degree()))
                .count();
        Evidence evidence = new Evidence(
                        "target-triangles",
                        "For q=1, a target of degree k lies in about C(nq,2) + nq (k-nq) triangles (Figure 3).")
                .append("At nq=#, n=# the prediction is above the mean by", nq, SIZE);
        for (int k : new int[] {4, 8, 16}) {
            double mean = targets.stream()
                    .filter(target -> target.degree() == k)
                    .mapToInt(ChosenTarget::triangles)
                    .average()
                    .orElse(Double.NaN);
            double excess = system.hubTriangles(nq, k) / mean - 1;
            evidence.require(Math.abs(excess) < TOLERANCE)
                    .append("# at k=# (# for #),", percent(excess), k, system.hubTriangles(nq, k), mean);
        }
        return evidence.require(exceeding == 0)
                .append("against a limit of #. It is an upper bound:", percent(TOLERANCE))
                .append("# targets exceeded it.", exceeding)
                .conclude(ClaimVerdict.APPROXIMATE);
    }
}
