package foaf.stats.fit;

import static foaf.stats.fit.ModelFitTest.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.fit.FittedModel.Caveat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The choice of statistics, the bound on the starting graph, early dropping, and what a result says of itself. */
class FitOptionsTest {
    private static final Rules RULES = Rules.builtIn();
    private static final FitStatistics STANDARD = FitStatistics.standard(Measures.builtIn());

    /** The edges beyond those of a tree. */
    private record Cycles() implements Measure {
        @Override
        public String name() {
            return "cycles";
        }

        @Override
        public double of(Measurements measured) {
            return (double) (measured.edges() - measured.vertices() + 1);
        }
    }

    private static Network grow(String model, int vertices) {
        return Growth.of(RULES.parse(model)).seed(5).grow(vertices);
    }

    private static ModelFit fitOf(Network network) {
        return ModelFit.of(network).effort(0.2);
    }

    private static Ranking rank(ModelFit fit, String... models) {
        return fit.rank(Stream.of(models).map(RULES::split).toList());
    }

    private static FittedModel first(ModelFit fit, String model) {
        return rank(fit, model).models().get(0);
    }

    private static NetworkBuilder copyOf(Network network) {
        NetworkBuilder copy = new NetworkBuilder();
        network.asGraph().edgeSet().forEach(edge -> copy.addEdge(edge.older(), edge.younger()));
        return copy;
    }

    @Test
    void aListIsExactAndTheOtherStandardStatisticsFillTheRest() {
        assertThat(STANDARD.fitted(List.of("wedges", "transitivity")).names(false))
                .startsWith("wedges", "transitivity", "edges")
                .hasSize(12);
        assertThat(STANDARD.heldOut(List.of("triangles"))
                        .ignored(List.of("edges"))
                        .names(false))
                .containsExactly("average_clustering", "leaf_share", "log_degree_mean", "log_degree_sd", "triangles");
    }

    @Test
    void aChoiceThatCannotWorkIsRefused() {
        ModelFit fit = fitOf(grow("redirection:r=0.5", 20));
        FitStatistics none = STANDARD.fitted(List.of());

        assertThatThrownBy(() -> STANDARD.fitted(List.of("edge"))).hasMessageContainingAll("'edge'", "leaf_share");
        assertThatThrownBy(() -> STANDARD.fitted(List.of("edges")).ignored(List.of("edges")))
                .hasMessageContaining("named twice");
        assertThatThrownBy(() -> fit.statistics(none)).hasMessageContaining("at least one");
        assertThatThrownBy(() -> fit.maxStartShare(5)).hasMessageContaining("from 0 to 1");
    }

    /** With nq=1 the cycles less one are Binomial(n−3, q). */
    @Test
    void aPluginMeasureAloneGivesTheBinomialEstimate() {
        Network network = grow("friend:q=0.4,nq=1", 403);
        double share = (double) (network.edges() - 403) / 400;
        FitStatistics cycles = FitStatistics.standard(new Measures(Set.of(new Cycles())))
                .fitted(List.of("cycles"))
                .heldOut(List.of());

        FittedModel model = first(fitOf(network).statistics(cycles), "friend:nq=1");

        assertThat(model.statistics()).extracting(Statistic::name).containsExactly("cycles");
        assertThat(estimate(model, "q").value()).isCloseTo(share, within(0.5 * Math.sqrt(0.24 / 400)));
    }

    /** The share of the minority is binomial, so its interval is about four of its standard errors wide. */
    @Test
    void aTraitMeasureFindsAParameterThatStructureHidesAndNeedsTheTrait() {
        Network network = grow("homophily:m=2,f=0.2,h=0.8", 300);
        FitStatistics share = FitStatistics.standard(Measures.builtIn().withTraitsOf(network))
                .fitted(List.of("vertex_share_minority_1"));

        Ranking ranking = rank(fitOf(network).statistics(share), "homophily:m=2,h=0.8", "barabasi-albert");

        ParameterEstimate f = estimate(ranking.models().get(0), "f");
        double error = Math.sqrt(0.16 / 300);
        assertThat(f.value()).isCloseTo(0.2, within(4 * error));
        assertThat(f.high() - f.low()).isBetween(3 * error, 6 * error);
        assertThat(ranking.unfitted().get(0).reason()).contains("vertex_share_minority_1 is undefined");
    }

    /** K(14) has 91 of about 700 edges, and K(8) is the largest that is always allowed. */
    @Test
    void theStartingGraphIsBoundedUnlessTheBoundIsLiftedOrTheValueGiven() {
        ModelFit fit = fitOf(grow("barabasi-albert:m=13", 60));

        FittedModel bounded = first(fit, "barabasi-albert");
        FittedModel lifted = first(fit.maxStartShare(1), "barabasi-albert");

        assertThat(estimate(bounded, "m").value()).isEqualTo(7);
        assertThat(bounded.caveats()).contains(Caveat.START_BOUND);
        assertThat(estimate(lifted, "m").value()).isEqualTo(13);
        assertThat(lifted.caveats()).doesNotContain(Caveat.START_BOUND);
        assertThat(first(fit, "holme-kim:m=13").caveats()).doesNotContain(Caveat.START_BOUND);
    }

    /** Against K(12) the model has 21 edges of 66, 10 triangles of 220, and degeneracy 2 of 11, whatever is drawn. */
    @Test
    void theTypicalMissIsTheGeometricMeanOfSixFactors() {
        FittedModel model = first(fitOf(Network.complete(12)), "friend:q=1,nq=1");
        double[] factors = Stream.of("average_clustering", "max_degree", "wedges")
                .flatMap(name ->
                        model.statistics().stream().filter(one -> one.name().equals(name)))
                .mapToDouble(one -> one.band().observed() / one.band().median())
                .toArray();
        double heldOut = factors[1] * factors[2] * 11 / 2;

        assertThat(model.heldOutMiss()).isCloseTo(Math.cbrt(heldOut), within(1e-9));
        assertThat(model.typicalMiss())
                .isCloseTo(Math.pow(heldOut * factors[0] * 66 / 21 * 220 / 10, 1.0 / 6), within(1e-9));
    }

    @Test
    void aRejectionIsTracedToComponentsOrToAFewEdges() {
        Network withPair =
                copyOf(grow("friend:q=0.4,nq=1", 200)).addEdge(200, 201).build();
        Network oneMore =
                copyOf(grow("barabasi-albert:m=2", 200)).addEdge(198, 199).build();

        FittedModel components = first(fitOf(withPair), "friend:nq=1");
        FittedModel start = first(fitOf(oneMore), "barabasi-albert");

        assertThat(components.caveats()).contains(Caveat.REJECTED_BY_COMPONENTS);
        assertThat(components.soleMisses()).containsExactly("components");
        assertThat(start.caveats()).contains(Caveat.REJECTED_BY_START);
        assertThat(start.soleMisses()).contains("edges");
        assertThat(first(fitOf(withPair), "barabasi-albert").soleMisses()).isEmpty();
    }

    @Test
    void onlyACatalogueDropsHopelessModelsAndProgressRisesWithinEach() {
        Network network = grow("barabasi-albert:m=3", 200);
        Set<RuleType> types = Stream.of("barabasi-albert", "preferential", "redirection")
                .map(RULES::named)
                .collect(Collectors.toSet());
        List<Double> shares = new ArrayList<>();

        Ranking ranking = fitOf(network).onProgress(shares::add).rank(new Rules(types));

        List<FittedModel> models = ranking.models();
        assertThat(models).extracting(ranking::rankOf).containsExactly(1, 1, 3);
        assertThat(ranking.tiedWith(models.get(0))).containsExactly(models.get(1));
        assertThat(models)
                .extracting(model -> model.caveats().contains(Caveat.DROPPED_EARLY))
                .containsExactly(false, false, true);
        assertThat(first(fitOf(network), "redirection").caveats()).doesNotContain(Caveat.DROPPED_EARLY);
        assertThat(shares).isSorted().endsWith(1.0);
        assertThat(Set.copyOf(shares)).hasSizeGreaterThan(30);
    }
}
