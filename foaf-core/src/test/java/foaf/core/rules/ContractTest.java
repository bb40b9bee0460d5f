package foaf.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.AttachmentRule;
import foaf.core.EvolvingRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.RuleCheck;
import foaf.core.RuleType;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The suite that every built-in rule passes. */
class ContractTest {
    /** Large enough for the engine to look ahead and put off writes. */
    private static final int SIZE = 100_000;

    /**
     * A fingerprint of the network of seed 2026, run 3. These are released: a seed keeps giving the same network, so a
     * change that alters one is a break.
     */
    private static final Map<String, Long> GOLDEN = new TreeMap<>(Map.ofEntries(
            Map.entry("friend:q=1,nq=2", 549174922736L),
            Map.entry("friend:q=0.3,nq=all", 160215759121L),
            Map.entry("friend:q=0.5,nq=3,p=0.5", 571302141104L),
            Map.entry("friend:q=0.5,nq=2,replace=true", 715863554341L),
            Map.entry("hub:nq=2", 90983132422L),
            Map.entry("barabasi-albert:m=3", 176977235375L),
            Map.entry("holme-kim:m=3,q=0.6", 162508362147L),
            Map.entry("jackson-rogers:mr=2,pr=0.7,mn=2,pn=0.5", 610255908783L),
            Map.entry("duplication:q=0.4,r=0.5", 624593553430L),
            Map.entry("redirection:r=0.6", 707580757958L),
            Map.entry("random-walk:m=2,l=2", 515969270930L),
            Map.entry("preferential:m=2,alpha=0.5,a=1", 659991486784L),
            Map.entry("fitness:m=2", 679134198556L),
            Map.entry("homophily:m=2,f=0.2,h=0.8", 494613468618L),
            Map.entry("triadic-closure:m=3,p=0.8", 623110886119L),
            Map.entry("toivonen:two=0.2,k=3", 59683982180L),
            Map.entry("forest-fire:p=0.3,r=0.8", 504461594120L),
            Map.entry("duplication-divergence:p=0.3", 830452295048L),
            Map.entry("duplication-mutation:q=0.6,p=0.3", 442960284255L),
            Map.entry("introductions:u=0.6", 89593715943L),
            Map.entry("social:b=0.6,r=0.5,c=0.6,team=0.2", 641922870144L),
            Map.entry("price:m=3,a=1.5", 885704051130L),
            Map.entry("follow:q=0.7,nq=2", 453227844022L),
            Map.entry("directed-scale-free:alpha=0.6,gamma=0.3,din=0.5,dout=1,rho=0.2", 820911920480L)));

    static Set<String> models() {
        return GOLDEN.keySet();
    }

    private static AttachmentRule rule(String model) {
        return Rules.builtIn().parse(model);
    }

    @Test
    void theSuiteCoversEveryRuleAndEachIsCited() {
        assertThat(new TreeSet<>(
                        models().stream().map(model -> model.split(":")[0]).toList()))
                .containsExactlyInAnyOrderElementsOf(
                        Rules.builtIn().all().stream().map(RuleType::name).toList());
        assertThat(Rules.builtIn().all()).allMatch(type -> !type.citation().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("models")
    void passesEveryFindingOfTheCheck(String model) {
        RuleCheck check = RuleCheck.of(rule(model));
        assertThat(check.findings())
                .as(check.toString())
                .allMatch(finding -> finding.verdict() == RuleCheck.Verdict.PASSED
                        || (model.startsWith("fitness") && finding.detail().contains("continuous trait")));
    }

    @ParameterizedTest
    @MethodSource("models")
    void noNewcomerMakesFewerLinksThanPromised(String model) {
        AttachmentRule rule = rule(model);
        Growth.of(rule)
                .grow(2000, (before, links) -> assertThat(links.length).isGreaterThanOrEqualTo(rule.leastLinks()));
    }

    static Stream<String> appendOnlyModels() {
        return models().stream().filter(model -> !(rule(model) instanceof EvolvingRule));
    }

    @ParameterizedTest
    @MethodSource("appendOnlyModels")
    void theFastEngineBuildsExactlyTheLinksOfThePlainOne(String model) {
        Growth growth = Growth.of(rule(model));
        NetworkBuilder expected = new NetworkBuilder().ensureVertices(SIZE);
        growth.start().asGraph().edgeSet().forEach(edge -> expected.addEdge(edge.older(), edge.younger()));
        growth.grow(SIZE, (before, links) -> {
            for (int link : links) {
                expected.addEdge(link, before.vertices());
            }
        });
        assertThat(growth.grow(SIZE).skeleton()).isEqualTo(expected.build());
    }

    @ParameterizedTest
    @MethodSource("models")
    void aSeedKeepsItsNetwork(String model) {
        Network network = Growth.of(rule(model)).seed(2026).run(3).grow(SIZE);
        long fingerprint = 0;
        for (int vertex = 0; vertex < SIZE; vertex++) {
            for (int friend : network.outNeighbours(vertex)) {
                fingerprint = (fingerprint * 1_000_003 + friend + 7L * vertex) % 999_999_999_989L;
            }
        }
        assertThat(fingerprint).as(model).isEqualTo(GOLDEN.get(model));
    }

    @ParameterizedTest
    @MethodSource("models")
    void growsFromALoneVertexUnlessItNeedsAnEdge(String model) {
        Growth growth = Growth.of(rule(model)).from(Network.complete(1));
        if (model.matches("(barabasi-albert|holme-kim|fitness|homophily):.*")) {
            assertThatThrownBy(() -> growth.grow(200)).hasMessageContaining("chooses by degree");
        } else if (model.startsWith("duplication-divergence")) {
            assertThatThrownBy(() -> growth.grow(200)).hasMessageContaining("redraw()");
        } else {
            assertThat(growth.grow(200).edges()).isPositive();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void describesItselfAsItWasTyped(String model) {
        assertThat(RuleType.describe(rule(model))).isEqualTo(model);
    }
}
