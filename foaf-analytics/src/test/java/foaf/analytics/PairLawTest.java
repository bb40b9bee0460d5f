package foaf.analytics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pair approximation against simulation by another program, enumeration, and the cases in which it is exact. */
class PairLawTest {
    /** A triangle with a leaf, and a vertex with no friend. */
    private static final Network IRREGULAR = new NetworkBuilder()
            .ensureVertices(5)
            .addEdge(0, 1)
            .addEdge(0, 2)
            .addEdge(1, 2)
            .addEdge(0, 3)
            .build();

    /** A theory keeps its stationary solution, which several tests need. */
    private static final Map<String, Theory> THEORIES = new HashMap<>();

    private static Theory theory(String parameters) {
        return THEORIES.computeIfAbsent(
                parameters,
                key -> Theory.of(Rules.builtIn().parse("friend:" + key)).closure(Closure.PAIR));
    }

    /** Each step adds two or three edges, and the hub holds nearly half of all their ends. */
    @Test
    void theHubOfAStartingStarIsKept() {
        NetworkBuilder star = new NetworkBuilder();
        IntStream.range(1, 1000).forEach(leaf -> star.addEdge(0, leaf));
        Theory theory = theory("q=1,nq=2").from(star.build());
        assertThat(theory.pairs(1000).share(999)).isCloseTo(0.001, within(1e-12));
        PairLaw later = theory.pairs(1100);
        double ends =
                IntStream.range(0, 1100).mapToDouble(k -> k * later.share(k)).sum();
        assertThat(1100 * ends / 2).isBetween(999.0 + 2 * 100, 999.0 + 3 * 100);
    }

    /** The columns after the model: k_low, k_high, share, share_se, mean_k, rate, rate_se. */
    private static List<double[]> reference(String parameters) throws IOException {
        try (InputStream in = PairLawTest.class.getResourceAsStream("/fixed-nq.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("friend:" + parameters + "\t"))
                    .map(line -> Arrays.stream(line.strip().split("\t", -1))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
    }

    private static double sum(double[] bin, IntToDoubleFunction term) {
        return IntStream.rangeClosed((int) bin[0], (int) bin[1])
                .mapToDouble(term)
                .sum();
    }

    private static double distance(List<double[]> bins, IntToDoubleFunction share) {
        double apart = 0;
        double outside = 0;
        for (double[] bin : bins) {
            apart += Math.abs(sum(bin, share) - bin[2]);
            outside += sum(bin, share) - bin[2];
        }
        return (apart + Math.abs(outside)) / 2;
    }

    @ParameterizedTest
    @ValueSource(strings = {"q=1,nq=1", "q=1,nq=2", "q=1,nq=5", "q=0.5,nq=1"})
    void theLimitAgreesWithSimulation(String parameters) throws IOException {
        List<double[]> bins = reference(parameters);
        PairLaw law = theory(parameters).stationaryPairs();
        StationaryLaw meanField = theory(parameters).closure(Closure.MEAN_FIELD).stationary();
        assertThat(distance(bins, law::share)).isLessThan(0.001).isLessThan(distance(bins, meanField::share) / 20);
        assertThat(bins).hasSizeGreaterThan(15).allSatisfy(bin -> {
            double rate = sum(bin, k -> law.share(k) * law.rate(k)) / sum(bin, law::share);
            assertThat(rate).as("from %s", bin[0]).isCloseTo(bin[5], withinPercentage(bin[0] < 128 ? 1 : 5));
        });
    }

    /** Simulation of 10^7 vertices by another program. */
    @ParameterizedTest
    @CsvSource({"2, 2.65896", "5, 10.545"})
    void trianglesAgreeWithSimulation(int nq, double triangles) {
        PairLaw law = theory("q=1,nq=" + nq).stationaryPairs();
        assertThat(law.trianglesPerVertex()).isCloseTo(triangles, withinPercentage(0.1));
        assertThat(law.averageClustering()).isCloseTo((triangles - nq) / (nq * (nq - 1) / 2.0), within(0.002));
    }

    @Test
    void theSlopeRisesSmoothlyToTheExponent() {
        PairLaw law = theory("q=1,nq=2").stationaryPairs();
        double exponent = law.exponent().orElseThrow();
        for (int k = 10; k < law.maxDegree(); k++) {
            assertThat(law.localSlope(k + 1)).isBetween(law.localSlope(k) - 0.02, exponent);
        }
        assertThat(law.localSlope(law.maxDegree())).isCloseTo(exponent, withinPercentage(2));
        StationaryLaw whole = theory("q=1,nq=2").stationary();
        assertThat(whole.exponent()).isEqualTo(exponent);
        assertThat(whole.share(100)).isCloseTo(law.share(100), withinPercentage(1e-3));
        assertThat(whole.share(1_000_000)).isPositive();
    }

    @Test
    void whatDoesNotConvergeIsLeftOut() {
        PairLaw light = theory("q=0.5,nq=1").stationaryPairs();
        assertThat(light.exponent()).isEmpty();
        assertThat(light.leftOut()).containsOnlyKeys("exponent");
        assertThat(theory("q=0.5,nq=1").stationary().exponent()).isNaN();
        PairLaw heavy = theory("q=1,nq=5").stationaryPairs();
        assertThat(heavy.assortativity()).isNaN();
        assertThat(heavy.leftOut()).containsOnlyKeys("assortativity");
    }

    @Test
    void oneFriendAlwaysLinkedGivesTheExactClustering() {
        for (PairLaw law :
                List.of(theory("q=1,nq=1").stationaryPairs(), theory("q=1,nq=1").pairs(100))) {
            for (int k = 2; k < 30; k++) {
                assertThat(law.degrees().clustering(k)).isCloseTo(2.0 / k, within(1e-12));
            }
        }
    }

    /** One step uses only what was counted in the starting graph, so it is exact; three steps are nearly so. */
    @ParameterizedTest
    @ValueSource(strings = {"q=0.6,nq=2", "q=0.7,nq=1,p=0.5", "q=0.8,nq=2,p=0.6,replace=true"})
    void smallNetworksAgreeWithEnumeration(String parameters) {
        Theory theory = theory(parameters).from(IRREGULAR);
        for (int n : new int[] {5, 6, 8}) {
            double[] shares = new double[n];
            ExactLaw.of(Growth.of(theory.rule()).from(IRREGULAR), n)
                    .forEach((network, chance) ->
                            IntStream.range(0, n).forEach(vertex -> shares[network.degree(vertex)] += chance / n));
            DegreeLaw law = theory.degrees(n);
            for (int k = 0; k < n; k++) {
                assertThat(law.share(k)).as("n=%d, k=%d", n, k).isCloseTo(shares[k], within(n < 8 ? 1e-12 : 0.002));
            }
        }
    }

    /** While no degree passes nq, w is constant and the equations close. At n=600 long stages and wide nodes are used. */
    @ParameterizedTest
    @CsvSource({"0.4, 1, 40, 1e-9", "0.7, 0.5, 40, 1e-9", "0.5, 1, 600, 1e-3"})
    void aLargeNqGivesTheAllFriendsRule(double q, double p, int n, double error) {
        Theory all = Theory.of(Rules.builtIn().parse("friend:nq=all,q=" + q + ",p=" + p))
                .from(IRREGULAR);
        DegreeLaw exact = all.degrees(n);
        PairLaw law = theory("nq=200,q=" + q + ",p=" + p).from(IRREGULAR).pairs(n);
        for (int k = 0; k < 30; k++) {
            assertThat(law.share(k)).isCloseTo(exact.share(k), within(error));
        }
        assertThat(law.meanDegree() * n / 2)
                .isCloseTo(all.counts(n).get("edges").mean(), withinPercentage(100 * error));
        assertThat(law.trianglesPerVertex() * n)
                .isCloseTo(all.counts(n).get("triangles").mean(), withinPercentage(300 * error + 1e-4));
        assertThat(law.averageClustering()).isCloseTo(exact.averageClustering(), within(error));
    }

    /** A path of three vertices grows into a star or a longer path. */
    @Test
    void assortativityPoolsTheEdgesOfAllOutcomes() {
        Network path = new NetworkBuilder().addEdge(0, 1).addEdge(1, 2).build();
        Theory theory = theory("q=0,nq=1").from(path);
        assertThat(theory.pairs(3).assortativity()).isCloseTo(-1, within(1e-12));
        // A third of the outcomes are stars: E[k] = 16/9, E[k²] = 11/3 and E[kl] = 25/9 over the ends of edges.
        assertThat(theory.pairs(4).assortativity()).isCloseTo(-31.0 / 41, within(1e-12));
    }

    @Test
    void aHugeNetworkHasTheLimit() {
        Theory theory = theory("q=0.2,nq=2");
        PairLaw huge = theory.pairs(1_000_000_000_000L);
        PairLaw limit = theory.stationaryPairs();
        for (int k = 1; k <= 40; k++) {
            assertThat(huge.rate(k)).isCloseTo(limit.rate(k), withinPercentage(1));
            assertThat(huge.share(k)).isCloseTo(limit.share(k), within(1e-4));
        }
    }

    @Test
    void exactResultsStayExact() {
        assertThat(theory("q=0.5,nq=1").counts(100).get("triangles").exact()).isTrue();
        assertThat(theory("q=0.5,nq=2").counts(100).get("triangles").exact()).isFalse();
        assertThat(theory("q=0,nq=2").degrees(100).exact()).isTrue();
        assertThat(theory("q=0,nq=2").stationaryPairs().share(5)).isCloseTo(1 / 32.0, within(1e-12));
        assertThat(Theory.of(new Friend(0.3, Count.ALL))
                        .closure(Closure.PAIR)
                        .degrees(50)
                        .exact())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"friend:q=1,nq=1,p=0.2", "friend:q=1,nq=201", "friend:q=1,nq=51,replace=true", "hub:nq=2"})
    void otherModelsAreRefused(String model) {
        Theory theory = Theory.of(Rules.builtIn().parse(model));
        assertThat(theory.hasPairs()).isFalse();
        assertThatThrownBy(() -> theory.closure(Closure.PAIR))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("It covers friend with any q");
    }
}
