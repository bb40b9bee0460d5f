package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import foaf.core.rules.Rules;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The baselines, the bands, and what a rejected fit must still match. */
class ComparisonTest {
    private static Growth growth(String model) {
        return Growth.of(Rules.builtIn().parse(model)).seed(29);
    }

    private static Network of(boolean directed, int... ends) {
        return new NetworkBuilder().directed(directed).addEdges(ends).build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"social:b=0.6,r=3,c=0.6,team=0.2", "follow:q=0.5,nq=2", "hub:nq=1"})
    void eachBaselineKeepsWhatItPromisesAndNoMore(String model) {
        Network observed = growth(model).grow(400);
        Measurements measured = Measurements.of(observed);
        int[] groups = measured.communities();
        for (Baseline baseline : Baseline.values()) {
            Network made = baseline.networks(measured, 1).run(0);
            assertThat(made)
                    .isNotEqualTo(observed)
                    .isEqualTo(baseline.networks(measured, 1).run(0));
            assertThat(List.of(made.vertices(), made.arcs())).isEqualTo(List.of(400, observed.arcs()));
            assertThat(IntStream.range(0, 400)
                            .allMatch(v -> made.inDegree(v) == observed.inDegree(v)
                                    && made.outDegree(v) == observed.outDegree(v)))
                    .isEqualTo(baseline != Baseline.RANDOM);
            assertThat(blocks(made, groups).equals(blocks(observed, groups)))
                    .isEqualTo(baseline == Baseline.SAME_COMMUNITIES);
        }
    }

    private static Map<List<Integer>, Integer> blocks(Network network, int[] groups) {
        Map<List<Integer>, Integer> counts = new HashMap<>();
        int[] arcs = network.toArcArray();
        for (int at = 0; at < arcs.length; at += 2) {
            counts.merge(List.of(groups[arcs[at]], groups[arcs[at + 1]]), 1, Integer::sum);
        }
        return counts;
    }

    /** There are 70 labelled 2-regular graphs on 6 vertices, 44 derangements of 5, and C(6, 2) pairs of edges on 4. */
    @ParameterizedTest
    @CsvSource({"SAME_DEGREES, false, 70", "SAME_DEGREES, true, 44", "RANDOM, false, 15"})
    void allNetworksOfABaselineAreEquallyLikely(Baseline baseline, boolean directed, int count) {
        Network observed = baseline == Baseline.RANDOM
                ? of(false, 0, 1, 2, 3)
                : directed ? of(true, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0) : of(false, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3);
        Job<Network> networks = baseline.networks(Measurements.of(observed), 1);
        Map<Network, Integer> seen = new HashMap<>();
        IntStream.range(0, 100 * count).forEach(run -> seen.merge(networks.run(run), 1, Integer::sum));
        assertThat(seen).hasSize(count);
        assertThat(seen.values().stream()
                        .mapToDouble(times -> Math.pow(times - 100, 2) / 100)
                        .sum())
                .isLessThan(count + 4.5 * Math.sqrt(2.0 * count));
    }

    /** The range of 39 values holds a 40th with probability 38/40, if there are no ties. */
    @Test
    void aGrownNetworkLiesWithinItsModelsBandsNineteenTimesInTwenty() {
        Growth growth = growth("social:b=0.6,r=2,c=0.6,team=0.2");
        int trials = 300;
        List<String> names = List.of("average_clustering", "assortativity", "modularity", "path_length");
        List<List<Band>> bands = Runner.local().map(trials, trial -> {
            GoodnessOfFit fit = NetworkComparison.of(
                            Measurements.of(growth.run(40 * trial).grow(60)),
                            names.stream().map(Measures.builtIn()::named).toList(),
                            true)
                    .with(run -> growth.run(40 * trial + 1 + run).grow(60), 39, Runner.local(1));
            return List.of(
                    fit.scalars().get(0).band(),
                    fit.scalars().get(1).band(),
                    fit.scalars().get(2).band(),
                    fit.scalars().get(3).band(),
                    fit.points(Curve.DISTANCE).get(1).band(),
                    fit.points(Curve.SHARED_PARTNERS).get(1).band());
        });
        for (int each = 0; each < bands.get(0).size(); each++) {
            int index = each;
            assertThat(bands.stream().filter(own -> own.get(index).isOff()).count() / (double) trials)
                    .isCloseTo(0.05, within(3.5 * Math.sqrt(0.05 * 0.95 / trials)));
        }
    }

    /** A triangle with a tail against a path, both on four vertices, worked by hand. */
    @Test
    void theDistancesOfCurvesAreAsDefined() {
        Network path = of(false, 0, 1, 1, 2, 2, 3);
        GoodnessOfFit fit = NetworkComparison.of(
                        Measurements.of(of(false, 0, 1, 1, 2, 2, 0, 2, 3)),
                        Measures.builtIn().all(),
                        true)
                .with(run -> path, 2, Runner.local(1));
        Map<Curve, Double> expected = Map.of(
                Curve.DEGREE,
                0.25,
                Curve.CLUSTERING,
                1.0,
                Curve.SHARED_PARTNERS,
                0.75,
                Curve.DISTANCE,
                1.0 / 6,
                Curve.CORE,
                0.75);
        assertThat(fit.curves()).containsExactlyInAnyOrderElementsOf(expected.keySet());
        expected.forEach((curve, distance) ->
                assertThat(fit.distance(curve)).as("%s", curve).isCloseTo(distance, within(1e-12)));
    }

    private static FittedModel fit(ModelFit fit, String model) {
        return fit.effort(0.1)
                .rank(List.of(Rules.builtIn().split(model)))
                .models()
                .get(0);
    }

    @Test
    void aRejectedModelMatchesTheEdgesAndOwesNothingToItsStart() {
        Network observed = growth("social:b=1,r=0.1,c=0,team=0.68").grow(1500);
        // Its edges come in steps of n, so the nearest lies within a half step, give or take its start.
        Band edges = fit(ModelFit.of(observed), "barabasi-albert")
                .goodnessOfFit()
                .scalar("edges")
                .band();
        assertThat(edges.median()).isCloseTo(edges.observed(), within(0.55 * observed.vertices()));

        FittedModel friend = fit(ModelFit.of(observed), "friend");
        Measurements start = Measurements.of(friend.rule().start());
        assertThat(friend.isRejected()).isTrue();
        assertThat(friend.goodnessOfFit().scalar("edges").band().isOff()).isFalse();
        assertThat((double) start.triangles())
                .isLessThan(0.05 * Measurements.of(observed).triangles());
        assertThat(start.degeneracy()).isLessThan(Measurements.of(observed).degeneracy() / 2);
    }

    @Test
    void aStatisticToBeMatchedComesFirst() {
        ModelFit plain = ModelFit.of(growth("social:b=1,r=2,c=0.1,team=0.02").grow(600));
        FitStatistics matched = FitStatistics.standard(Measures.builtIn()).matched(List.of("transitivity"));
        Band band = fit(plain.statistics(matched), "holme-kim")
                .goodnessOfFit()
                .scalar("transitivity")
                .band();
        assertThat(band.median()).isCloseTo(band.observed(), within(0.04 * band.observed()));
        assertThat(fit(plain, "holme-kim")
                        .goodnessOfFit()
                        .scalar("transitivity")
                        .band()
                        .median())
                .isNotCloseTo(band.observed(), within(0.08 * band.observed()));
    }

    @Test
    void theShareOfAGroupIsReadOffEvenIfTheModelIsRejected() {
        Network groups = growth("homophily:m=2,f=0.3,h=0.5").grow(600);
        Network observed = growth("holme-kim:m=2,q=0.9").grow(600).withTraits(groups.traits());
        FitStatistics statistics = FitStatistics.standard(Measures.builtIn().withTraitsOf(observed))
                .fitted(List.of("edges", "triangles", "vertex_share_minority_1"));
        ParameterEstimate f = fit(ModelFit.of(observed).statistics(statistics), "homophily")
                .estimates()
                .get("f");
        double share = Measurements.of(observed).vertexShare("minority", 1);
        assertThat(f.value()).isCloseTo(share, within(0.05));
        assertThat(f.high() - f.low()).isLessThan(0.2);
    }
}
