package foaf.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.core.AttachmentRule;
import foaf.core.ExactLaw;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.TraitColumn;
import foaf.core.rules.Rules;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each built-in rule's theory gives, and where it stops. The values are worked by hand. */
class BuiltInTheoryTest {
    static Theory theory(String model) {
        return Theory.of(Rules.builtIn().parse(model));
    }

    @Test
    void everyBuiltInRuleHasOneUnlessItIsDirectedOrNoFormulaIsKnown() {
        assertThat(Rules.builtIn().all().stream().filter(BuiltInTheoryTest::hasNoTheory))
                .map(RuleType::name)
                .containsExactly(
                        "toivonen",
                        "forest-fire",
                        "duplication-divergence",
                        "introductions",
                        "social",
                        "price",
                        "follow",
                        "directed-scale-free");
    }

    private static boolean hasNoTheory(RuleType type) {
        AttachmentRule rule = type.create(type.parameters().stream()
                .collect(Collectors.toMap(Parameter::name, each -> each.kind() == Parameter.Kind.REAL ? 0.5 : 1.0)));
        return TheoryCatalogue.builtIn(rule, new StartingGraph(rule.start())).equals(RuleTheory.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "duplication-mutation:q=0.7,p=0.2",
                "duplication-mutation:q=0.5,p=1",
                "duplication-mutation:q=0.25,p=0",
                "duplication-mutation:q=1,p=0.5",
                "homophily:m=2,f=0.3,h=0.9",
                "preferential:m=2,alpha=2,a=-3"
            })
    void expectedEdgesAreThoseOfTheEnumeration(String model) {
        ExactLaw law = ExactLaw.of(Rules.builtIn().parse(model), 6);
        assertThat(theory(model).counts(6).get("edges").mean())
                .isCloseTo(law.distributionOf(Network::edges).mean(), within(1e-12));
    }

    /** The share of degree m is (2 + a/m)/(m + 2 + a + a/m), and the next has the factor (m + a)/(m + 3 + a + a/m). */
    @Test
    void linearWeightsHaveAStationaryLaw() {
        StationaryLaw law = theory("preferential:m=2,a=-1").stationary();
        assertThat(law.share(2)).isCloseTo(0.6, within(1e-14));
        assertThat(law.share(3)).isCloseTo(0.6 / 3.5, within(1e-14));
    }

    @Test
    void nothingIsClaimedWhereATraitCanLeaveANewcomerShortOfLinks() {
        Network unfit = Network.complete(3).withTraits(List.of(TraitColumn.continuous("fitness", 0, 0, 1)));
        assertThat(theory("fitness:m=2").from(unfit).counts(9)).isEmpty();
        assertThat(theory("homophily:m=2,f=0.3,h=1").counts(9)).isEmpty();
    }

    /** Three links need three vertices to link to. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "barabasi-albert:m=3",
                "holme-kim:m=3,q=0.5",
                "random-walk:m=3,l=1",
                "triadic-closure:m=3,p=0.5",
                "fitness:m=3",
                "jackson-rogers:mr=3,pr=1,mn=0,pn=1",
                "hub:nq=2",
                "friend:q=1,nq=2"
            })
    void theSmallestStartThatGivesExactEdges(String model) {
        Expected edges = theory(model).from(Network.complete(3)).counts(13).get("edges");
        assertThat(edges.mean()).isEqualTo(33);
        assertThat(edges.exact()).isTrue();
        assertThat(theory(model).from(Network.complete(2)).counts(13).values()).noneMatch(Expected::exact);
    }

    @ParameterizedTest
    @ValueSource(strings = {"barabasi-albert:m=1", "holme-kim:m=2,q=0.5"})
    void choosingByDegreeNeedsAnEdge(String model) {
        assertThatThrownBy(() -> theory(model).from(Network.complete(1))).hasMessageContainingAll(model, "no edges");
    }

    /**
     * Ten steps from a triangle. A step makes at most q nq links to friends, and at least q if no target is isolated.
     * Each closes a triangle if the target is linked, and so may each pair of them.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "friend:q=0.5,nq=3 18 28 6 23.5",
                "friend:q=0.5,nq=3,p=0.5 8 23 1 16",
                "friend:q=1,nq=3,p=0.5 18 38 6 46",
                "friend:q=1,nq=2,replace=true 23 33 11 31"
            })
    void boundsForAFixedNq(String model, double fewEdges, double manyEdges, double few, double many) {
        assertThat(theory(model).from(Network.complete(3)).bounds(13))
                .containsExactly(
                        Map.entry("edges", new Bounds(fewEdges, manyEdges)),
                        Map.entry("triangles", new Bounds(few, many)));
    }

    @Test
    void anIsolatedVertexLowersTheBounds() {
        Network start = new NetworkBuilder().ensureVertices(3).addEdge(0, 1).build();
        assertThat(theory("friend:q=0.5,nq=3").from(start).bounds(13))
                .containsEntry("edges", new Bounds(11, 26))
                .containsEntry("triangles", new Bounds(0, 22.5));
    }

    @Test
    void whatIsExactHasNoBounds() {
        assertThat(theory("friend:q=0.5,nq=1").bounds(13)).isEmpty();
        assertThat(theory("friend:q=1,nq=2").bounds(14)).containsExactly(Map.entry("triangles", new Bounds(24, 34)));
        assertThat(theory("jackson-rogers:mr=2,pr=1,mn=1,pn=1").bounds(14)).isEmpty();
    }

    /** With p = 1 or q = 1, each of 100 steps tosses one coin, which decides both an edge and a triangle. */
    @ParameterizedTest
    @ValueSource(strings = {"friend:q=0.2,nq=1", "friend:q=1,nq=1,p=0.2"})
    void oneFriendGivesBinomialCounts(String model) {
        Map<String, Expected> counts = theory(model).counts(103);
        assertThat(counts.get("edges").sd()).isCloseTo(4, within(1e-14));
        assertThat(counts.get("triangles").sd()).isCloseTo(4, within(1e-14));
    }

    /** Ten steps from K(7), with 21 edges. */
    @Test
    void jacksonRogersHasItsRandomLinksAtLeast() {
        assertThat(theory("jackson-rogers:mr=2,pr=0.25,mn=4,pn=0.5").bounds(17))
                .containsExactly(Map.entry("edges", new Bounds(26, 46)));
        assertThat(theory("jackson-rogers:mr=2,pr=0.25,mn=4,pn=0").counts(17))
                .containsExactly(Map.entry("edges", new Expected(26, Double.NaN, true)));
    }

    /** K(7) has C(7, size) cliques, and no newcomer can be in one of this size. One size smaller, it can. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"friend:q=0.5,nq=2 5 21", "barabasi-albert:m=3 5 21", "hub:nq=3 6 7"})
    void cliquesTooLargeForANewcomerStayAsTheyWere(String model, int size, double count) {
        Theory theory = theory(model).from(Network.complete(7));
        assertThat(theory.cliques(size, 100)).isEqualTo(new Expected(count, 0, true));
        assertThatThrownBy(() -> theory.cliques(size - 1, 100)).hasMessageContaining("no expected number");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "friend:q=0.5,nq=2 | edges=n, triangles=n",
                "friend:q=0.5,nq=2,p=0 | ''",
                "friend:q=0.8,nq=all | edges=n^1.6, wedges=n^2.24, triangles=n^1.92",
                "friend:q=0,nq=all,p=0 | edges=constant, wedges=constant, triangles=constant",
                "hub:nq=2 | edges=n, triangles=n",
                "random-walk:m=2,l=1 | edges=n",
                "duplication:q=0.3,r=1 | edges=n",
                "duplication:q=0.5,r=1 | edges=n ln n",
                "duplication:q=0.8,r=1 | edges=n^1.6"
            })
    void regimes(String model, String expected) {
        assertThat(theory(model).regimes().entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }

    @Test
    void aTreeKeepsTheTrianglesOfItsStart() {
        assertThat(theory("redirection:r=0.5").from(Network.complete(4)).cliques(3, 100))
                .isEqualTo(new Expected(4, 0, true));
    }

    @Test
    void countsComeInAFixedOrder() {
        assertThat(theory("hub:nq=2").counts(9).keySet())
                .containsExactly("edges", "triangles", "hub_degree", "hub_triangles");
    }

    /** From K(3) with nq = 2, the hub of degree d has 2d - 3 edges among its friends, and one pair is picked. */
    @Test
    void hubTrianglesAreTheSumOverTheSteps() {
        double triangles = 1;
        for (double d = 2; d < 4999; d++) {
            triangles += 2 + (2 * d - 3) / (d * (d - 1) / 2);
        }
        assertThat(theory("hub:nq=2").counts(5000).get("triangles").mean()).isCloseTo(triangles, within(1e-8));
        assertThat(theory("hub:nq=2").counts(5000).get("triangles").sd()).isNaN();
        assertThat(theory("hub:nq=1").counts(5000).get("triangles")).isEqualTo(new Expected(4998, 0, true));
    }

    /** Past 10^6 steps the repeats are left in. There are under 2qEr/t^2, or 3e-6, in a step. */
    @Test
    void duplicationGoesOnApproximately() {
        double edges = 3;
        for (double t = 3; t < 2_000_000; t++) {
            edges += 1.5 + 0.4 * edges / t * (1 - 1.5 / t);
        }
        Theory theory = theory("duplication:q=0.2,r=1.5");
        assertThat(theory.counts(2_000_000).get("edges").mean()).isCloseTo(edges, withinPercentage(1e-4));
        assertThat(theory.counts(1_000_003).get("edges").exact()).isTrue();
        assertThat(theory.counts(1_000_004).get("edges").exact()).isFalse();
    }

    /** The newcomers' degree has the share 1/(1 + r), where r is the rate at which they gain links. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "hub:nq=3 4 0.25 7 Infinity",
                "barabasi-albert:m=3 3 0.4 6 3",
                "holme-kim:m=3,q=0 3 0.4 6 3",
                "holme-kim:m=1,q=0.5 1 0.6666666666666667 2 3",
                "redirection:r=0.4 1 0.625 2 3.5"
            })
    void stationaryLaws(String model, int leastDegree, double share, double mean, double exponent) {
        StationaryLaw law = theory(model).stationary();
        assertThat(law.shareAbove(leastDegree - 1)).isCloseTo(1, within(1e-15));
        assertThat(law.share(leastDegree)).isCloseTo(share, within(1e-15));
        assertThat(law.meanDegree()).isEqualTo(mean);
        assertThat(law.exponent()).isEqualTo(exponent);
        assertThat(law.exact()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"redirection:r=1", "holme-kim:m=2,q=0.5", "random-walk:m=1,l=1"})
    void noStationaryLawIsKnown(String model) {
        assertThatThrownBy(() -> theory(model).stationary()).hasMessageContaining("no stationary law");
    }

    /** Above degree k lie 2/((k+1)(k+2)) of the vertices. */
    @Test
    void aStationaryLawIsCutAtTheSizeOrAtAHundredThousand() {
        DegreeLaw small = theory("barabasi-albert:m=1").degrees(10);
        assertThat(small.maxDegree()).isEqualTo(9);
        assertThat(small.lostMass()).isCloseTo(2.0 / 110, within(1e-15));
        assertThat(theory("barabasi-albert:m=1").degrees(1_000_000).maxDegree()).isEqualTo(100_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "friend:q=0.5,nq=all true true",
                "friend:q=0.5,nq=1 false true",
                "friend:q=0.5,nq=2 false false",
                "hub:nq=2 false false"
            })
    void whatTheDegreeTableHolds(String model, boolean exact, boolean clustering) {
        Theory theory = theory(model);
        assertThat(theory.degrees(20).exact()).isEqualTo(exact);
        assertThat(theory.hasClustering()).isEqualTo(clustering);
        assertThat(Double.isNaN(theory.degrees(20).averageClustering())).isNotEqualTo(clustering);
        assertThat(theory.withoutClustering().hasClustering()).isFalse();
    }
}
