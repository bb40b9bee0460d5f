package foaf.analytics;

import static foaf.analytics.ReferenceTest.allFriends;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.core.Count;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TooLargeException;
import foaf.core.rules.Friend;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DegreeSolverTest {
    /** N(k) and T(k) from a complete graph, one step at a time, with Pascal's rule for the binomial terms. */
    private static double[][] plainSteps(double q, double p, int start, int n, int top) {
        double[][] binomial = new double[top + 1][top + 1];
        binomial[0][0] = 1;
        for (int j = 1; j <= top; j++) {
            for (int i = 0; i <= j; i++) {
                binomial[j][i] = (1 - q) * binomial[j - 1][i] + (i > 0 ? q * binomial[j - 1][i - 1] : 0);
            }
        }
        double[][] now = new double[2][top + 2];
        now[0][start - 1] = start;
        now[1][start - 1] = start * (start - 1.0) * (start - 2) / 2;
        for (int t = start; t < n; t++) {
            double[][] next = {now[0].clone(), now[1].clone()};
            for (int j = 0; j < Math.min(t, top + 1); j++) {
                double vertices = now[0][j] / t;
                double triangles = now[1][j] / t;
                double rate = p + q * j;
                next[0][j] -= rate * vertices;
                next[0][j + 1] += rate * vertices;
                next[1][j] -= rate * triangles;
                next[1][j + 1] += rate * triangles + 2 * p * q * j * vertices + 2 * q * q * triangles;
                double density = j < 2 ? 0 : triangles / (j * (j - 1.0));
                for (int i = 0; i <= j; i++) {
                    double inherited = density * i * (i - 1);
                    next[0][i] += (1 - p) * binomial[j][i] * vertices;
                    next[0][i + 1] += p * binomial[j][i] * vertices;
                    next[1][i] += (1 - p) * binomial[j][i] * inherited;
                    next[1][i + 1] += p * binomial[j][i] * (inherited + i * vertices);
                }
            }
            now = next;
        }
        return now;
    }

    private static void assertAgrees(double q, double p, int start, int n, int top) {
        double[][] plain = plainSteps(q, p, start, n, top);
        DegreeLaw law = Theory.of(new Friend(q, Count.ALL, p, false))
                .from(Network.complete(start))
                .tolerance(1e-13)
                .degrees(n);
        for (int k = 0; k <= top; k++) {
            // The plain steps gather rounding as they go.
            assertThat(law.share(k)).as("P(%d)", k).isCloseTo(plain[0][k] / n, within(1e-14 + 1e-16 * n));
            if (k >= 2 && law.share(k) > 1e-6) {
                assertThat(law.clustering(k)).isCloseTo(2 * plain[1][k] / plain[0][k] / k / (k - 1), within(1e-10));
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void agreesWithPlainStepping(
            @ForAll @DoubleRange(min = 0, max = 1) double q,
            @ForAll @DoubleRange(min = 0, max = 1) double p,
            @ForAll @IntRange(min = 1, max = 20) int start,
            @ForAll @IntRange(min = 0, max = 200) int steps) {
        assertAgrees(q, p, start, start + steps, start + steps);
    }

    @Test
    void agreesWithPlainSteppingWhereTheWeightsComeFromPowerSums() {
        assertAgrees(0.1, 0.8, 3, 20_000, 150);
    }

    @Test
    void agreesWithPlainSteppingWhereTheMatrixIsFactored() {
        assertAgrees(0.5, 0.7, 750, 850, 850);
    }

    private static double mean(DegreeLaw law, IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, law.maxDegree())
                .filter(k -> law.share(k) > 0)
                .mapToDouble(k -> law.share(k) * value.applyAsDouble(k))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 1, 1000000",
        "0.1, 1, 1000000000000",
        "0.25, 0.5, 10000000",
        "0.6, 1, 3000",
        "0.4, 0, 20000",
        "0.8, 0.5, 3000"
    })
    void momentsAgreeWithTheCounts(double q, double p, long n) {
        Theory theory = Theory.of(new Friend(q, Count.ALL, p, false)).tolerance(1e-13);
        DegreeLaw law = theory.degrees(n);
        Map<String, Expected> counts = theory.counts(n);
        double size = (double) n;
        assertThat(size * mean(law, k -> k) / 2).isCloseTo(counts.get("edges").mean(), withinPercentage(1e-7));
        assertThat(size * mean(law, k -> k * (k - 1.0) / 2))
                .isCloseTo(counts.get("wedges").mean(), withinPercentage(1e-5));
        assertThat(size * mean(law, k -> law.clustering(k) * k * (k - 1.0) / 6))
                .isCloseTo(counts.get("triangles").mean(), withinPercentage(1e-6));
    }

    @Test
    void aMillionVerticesAtTheDenseThresholdAreWithinTheUsualEffort() {
        // The counts come from stepping their recursions, apart from this project.
        DegreeLaw law = allFriends(0.5).degrees(1_000_000);
        assertThat(law.lostMass()).isLessThan(1e-10).isCloseTo(1 - mean(law, k -> 1), within(1e-13));
        assertThat(1e6 * mean(law, k -> k) / 2).isCloseTo(13559393.3895316, withinPercentage(1e-6));
        assertThat(1e6 * mean(law, k -> law.clustering(k) * k * (k - 1.0) / 6))
                .isCloseTo(38766646.8976881, withinPercentage(1e-6));
    }

    @Test
    void theLostMassIsWhatIsMissingAndFollowsTheTolerance() {
        DegreeLaw fine = allFriends(0.2).tolerance(1e-15).degrees(2_000_000);
        DegreeLaw coarse = allFriends(0.2).tolerance(1e-3).degrees(2_000_000);
        assertThat(fine.lostMass()).isLessThan(1e-15);
        assertThat(coarse.lostMass()).isBetween(1e-8, 1e-3).isCloseTo(1 - mean(coarse, k -> 1), within(1e-13));
        assertThat(coarse.maxDegree()).isLessThan(fine.maxDegree());
        for (int k = 0; k <= fine.maxDegree(); k++) {
            assertThat(fine.share(k) - coarse.share(k)).isBetween(-1e-14, coarse.lostMass());
        }
    }

    @Test
    void aHubInTheStartingGraphIsFollowed() {
        NetworkBuilder star = new NetworkBuilder().ensureVertices(401);
        IntStream.rangeClosed(1, 400).forEach(leaf -> star.addEdge(0, leaf));
        Theory theory = allFriends(0.3).from(star.build());
        DegreeLaw law = theory.degrees(5000);
        assertThat(law.lostMass()).isLessThan(1e-10);
        assertThat(5000 * mean(law, k -> k * (k - 1.0) / 2))
                .isCloseTo(theory.counts(5000).get("wedges").mean(), withinPercentage(1e-8));
    }

    @Test
    void leavingOutTheClusteringKeepsTheShares() {
        DegreeLaw both = allFriends(0.4).degrees(500);
        DegreeLaw shares = allFriends(0.4).withoutClustering().degrees(500);
        assertThat(shares.share(7)).isEqualTo(both.share(7));
        assertThat(shares.clustering(7)).isNaN();
    }

    @Test
    void tooMuchWorkIsRefusedWithItsSize() {
        assertThatThrownBy(() -> allFriends(0.8).degrees(1_000_000_000))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("n=1000000000", "multiplications", "effort");
        assertThatThrownBy(() -> allFriends(0.3).effort(1e-6).degrees(1000)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void theEffortOfASweepDoesNotStartOnACaseOfHalfASecond() {
        assertThat(allFriends(0.5).effort(0.03).degreesIfKnown(30_000)).isEmpty();
    }

    @Test
    void aStageOnTwoThreadsEqualsThatOnOne() {
        AllFriendsTheory equation = new AllFriendsTheory(0.5, 0.8, new StartingGraph(Network.complete(3)));
        GeneratorMatrix generator = new GeneratorMatrix(equation, 600, degree -> 1e-9);
        DMatrixRMaj state = RandomMatrices_DDRM.rectangle(2, 602, new Random(1));
        // The first takes single steps, and the second a mixture of powers.
        for (int time : new int[] {100, 5000}) {
            Uniformisation steps = new Uniformisation(302, time, time + time / 4, 1e-12);
            DMatrixRMaj one = steps.advance(generator, state.copy());
            DMatrixRMaj two = TrianglePipeline.advance(steps, generator, state.copy());
            // The last entry of the triangles is not used.
            assertThat(Arrays.copyOf(two.data, 1203)).isEqualTo(Arrays.copyOf(one.data, 1203));
        }
    }

    @Test
    void anInterruptStopsOneThreadOrTwo() {
        AllFriendsTheory equation = new AllFriendsTheory(0.5, 1, new StartingGraph(Network.complete(3)));
        GeneratorMatrix generator = new GeneratorMatrix(equation, 100, degree -> 1e-9);
        Uniformisation endless = new Uniformisation(52, 3, Long.MAX_VALUE - 1, 0);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> allFriends(0.5).degrees(1000)).isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> TrianglePipeline.advance(endless, generator, new DMatrixRMaj(2, 102)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theWholeToleranceIsUsedBeforeACaseIsRefused() {
        AllFriendsTheory equation = new AllFriendsTheory(0.9, 1, new StartingGraph(Network.complete(3)));
        WorkLimit limit = new WorkLimit(new SolverOptions(1e-10, 1, true), 3, 30_000);
        assertThat(limit.lossRate()).isLessThan(1e-15);
        assertThat(limit.charge(equation, 1000, 1200)).isFalse();
        assertThat(limit.lossRate() * Math.log(10_000)).isBetween(5e-11, 1e-10);
        assertThat(limit.charge(equation, 1000, 1000)).isTrue();
    }

    /** The mean-field shares for a fixed nq from a complete graph, one step at a time, at a slope that never changes. */
    private static double[] plainMeanField(double q, int nq, double slope, int n) {
        double[] now = new double[n + 1];
        now[nq + 1] = nq + 2;
        for (int t = nq + 2; t < n; t++) {
            double[] next = now.clone();
            for (int j = 0; j < t; j++) {
                double moving = (1 + slope * j) * now[j] / t;
                next[j] -= moving;
                next[j + 1] += moving;
                int offered = Math.min(j, nq);
                double choose = 1;
                for (int i = 0; i <= offered; i++) {
                    next[i + 1] += choose * Math.pow(q, i) * Math.pow(1 - q, offered - i) * now[j] / t;
                    choose *= (offered - i) / (i + 1.0);
                }
            }
            now = next;
        }
        return now;
    }

    @ParameterizedTest
    @CsvSource({"0.4, 1", "1, 3"})
    void poolingTheDegreesFromNqOnAgreesWithPlainStepping(double q, int nq) {
        double[] plain = plainMeanField(q, nq, q * nq / (2 * (1 + q * nq)), 400);
        DegreeLaw law = Theory.of(new Friend(q, nq)).degrees(400);
        for (int k = 0; k < 400; k++) {
            assertThat(law.share(k)).as("P(%d)", k).isCloseTo(plain[k] / 400, within(1e-13));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2, 1, 50000", "0.9, 40, 1, 102", "0.3, 7, 0.4, 3000", "0.7, 3, 0, 2000", "0.05, 200, 1, 1000"})
    void approximateEdgesAreTheMeanOfTheDegreeTable(double q, int nq, double p, int n) {
        Theory theory = Theory.of(new Friend(q, nq, p, false)).from(Network.complete(3));
        assertThat(theory.counts(n).get("edges").mean())
                .isCloseTo(n * mean(theory.degrees(n), k -> k) / 2, withinPercentage(1e-7));
    }

    @Test
    void approximateEdgesReachTheLimitWhereNoTableIsAffordable() {
        // For nq = 2 and q = 1/2, a leaf offers one friend and the rest two. With x leaves and L = 1 - x/2 links to
        // friends in a step, the limit has x (2 + L / (2 + 2L)) = x/2 + (1 - x)/4.
        double leaves = 0;
        for (int round = 0; round < 100; round++) {
            double links = 1 - leaves / 2;
            leaves = (leaves / 2 + (1 - leaves) / 4) / (2 + links / (2 + 2 * links));
        }
        assertThat(Theory.of(new Friend(0.5, 2))
                        .counts(1_000_000_000_000L)
                        .get("edges")
                        .mean())
                .isCloseTo(1e12 * (2 - leaves / 2), withinPercentage(1e-6));
    }

    @Test
    void workPastNqIsCountedOnceForAllHigherDegrees() {
        // With a column for each degree this takes about 7e7 multiplications, and the effort allows 3e7.
        assertThat(Theory.of(new Friend(0.5, 20)).effort(1e-3).degrees(100_000).lostMass())
                .isLessThan(1e-10);
    }
}
