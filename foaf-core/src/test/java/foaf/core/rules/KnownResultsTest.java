package foaf.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule against a published or derived result. */
class KnownResultsTest {
    private static final int SIZE = 20_000;
    private static final int RUNS = 40;

    private static List<Network> runs(AttachmentRule rule) {
        Growth growth = Growth.of(rule);
        return IntStream.range(0, RUNS)
                .mapToObj(run -> growth.run(run).grow(SIZE))
                .toList();
    }

    /** Within 4.5 standard errors, and a few vertices' worth for the starting graph. */
    private static void assertMean(List<Network> runs, ToDoubleFunction<Network> measure, double expected) {
        double[] values = runs.stream().mapToDouble(measure).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance =
                Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (RUNS - 1);
        assertThat(mean).isCloseTo(expected, within(4.5 * Math.sqrt(variance / RUNS) + 5.0 / SIZE));
    }

    private static ToDoubleFunction<Network> share(int degree) {
        return network -> IntStream.range(0, SIZE)
                        .filter(v -> network.degree(v) == degree)
                        .count()
                / (double) SIZE;
    }

    private static double edgesEach(Network network) {
        return network.edges() / (double) SIZE;
    }

    @Test
    void socialHoldsFriendAsASpecialCaseSeedForSeed() {
        for (int nq : new int[] {1, 3, Count.ALL}) {
            assertThat(Growth.of(new Social(0, 0, 0.5, 0, 0.4, nq)).seed(7).grow(500))
                    .isEqualTo(Growth.of(new Friend(0.4, nq)).seed(7).grow(500));
        }
    }

    /** The j-th member of a team has j links, and j is geometric with mean 1/(1 - team). */
    @Test
    void aNewcomerHasAsManyLinksAsItsTeamHasMembers() {
        assertMean(runs(new Social(0.5, 0, 0, 0.6, 0, Count.ALL)), KnownResultsTest::edgesEach, 2.5);
    }

    private static void assertSameLaw(AttachmentRule rule, AttachmentRule known, int size) {
        Map<Network, Double> expected = new HashMap<>();
        ExactLaw.of(known, size).forEach(expected::put);
        ExactLaw law = ExactLaw.of(rule, size);
        assertThat(law.networks()).isEqualTo(expected.size());
        law.forEach((network, p) -> assertThat(p).isCloseTo(expected.get(network), within(1e-15)));
    }

    @Test
    void friendlessTargetsLeaveAFifthIsolated() {
        // With z isolated: a newcomer stays alone with (1 + z)/4 and an isolated vertex is linked with z/2.
        List<Network> runs = runs(new Friend(0.5, 1, 0.5, false));
        assertMean(runs, share(0), 0.2);
        assertMean(runs, KnownResultsTest::edgesEach, 0.9);
    }

    @Test
    void barabasiAlbertHasTheDegreeLawOfBollobasAndOthers() {
        List<Network> runs = runs(new BarabasiAlbert(3));
        assertThat(runs).allMatch(network -> network.edges() == 3L * SIZE - 6);
        for (int k : new int[] {3, 4, 6, 10}) {
            assertMean(runs, share(k), 2.0 * 3 * 4 / (k * (k + 1) * (k + 2)));
        }
    }

    @Test
    void holmeKimAlwaysMakesItsLinksAndClosesTriangles() {
        assertSameLaw(new HolmeKim(2, 0), new BarabasiAlbert(2), 7);
        assertThat(Growth.of(new HolmeKim(5, 0.9)).grow(SIZE).edges()).isEqualTo(5L * SIZE - 15);
        // With m=2 and q=1 every newcomer closes exactly one triangle.
        assertThat(FriendTest.triangles(Growth.of(new HolmeKim(2, 1)).grow(2000)))
                .isEqualTo(2000 - 2);
    }

    @Test
    void jacksonRogersReducesToUniformAttachmentAndToFriend() {
        List<Network> runs = runs(new JacksonRogers(2, 1, 0, 0));
        for (int k = 2; k < 6; k++) {
            assertMean(runs, share(k), Math.pow(2.0 / 3, k - 2) / 3);
        }
        assertSameLaw(new JacksonRogers(1, 0.4, 2, 0.7), new Friend(0.7, 2, 0.4, false), 6);
        assertThat(Growth.of(new JacksonRogers(3, 1, 2, 1)).grow(SIZE).edges()).isLessThanOrEqualTo(5L * SIZE - 15);
    }

    @Test
    void duplicationFollowsItsEdgeRecursion() {
        double edges = 3;
        for (int t = 3; t < SIZE; t++) {
            edges += 0.3 * 2 * edges / t * (1 - 1.5 / t) + 1.5;
        }
        assertMean(runs(new Duplication(0.3, 1.5)), KnownResultsTest::edgesEach, edges / SIZE);
    }

    @Test
    void redirectionHasTheDegreeLawOfKrapivskyAndRedner() {
        // The rate of attachment to degree k is (1 - r) + r(k - 1).
        double r = 0.3;
        List<Network> runs = runs(new Redirection(r));
        double share = 1 / (2 - r);
        for (int k = 1; k < 5; k++) {
            assertMean(runs, share(k), share);
            share *= (1 - r + r * (k - 1)) / (2 - r + r * k);
        }
    }

    @Test
    void aWalkOfOneStepIsTheSuperHubCaseOfFriend() {
        assertSameLaw(new RandomWalk(1, 1), new Friend(1, 1, 0, false), 8);
        assertThat(Growth.of(new RandomWalk(4, 3)).grow(SIZE).edges()).isEqualTo(15 + 4L * (SIZE - 6));
    }
}
