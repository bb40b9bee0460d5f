package foaf.core;

import static foaf.core.TestRule.attaching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.rules.Fitness;
import foaf.core.rules.Homophily;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraitTest {
    private static final int SIZE = 100_000;
    private static final TestRule UNIFORM = attaching(step -> step.link(step.anyVertex()));
    private static final Growth HOMOPHILY = Growth.of(new Homophily(1, 0.3, 0.8));

    @Test
    void valuesFollowTheirDeclaredDistributions() {
        Network network = Growth.of(UNIFORM.with(
                        Trait.discrete("group", 0, 1, 0, 3, 0),
                        Trait.uniform("place", 2, 4),
                        Trait.continuous("wait", u -> -Math.log1p(-u))))
                .grow(SIZE);
        double error = 4.5 / Math.sqrt(SIZE);
        assertThat(Arrays.stream(network.trait("group").toArray()).distinct()).containsExactlyInAnyOrder(1.0, 3.0);
        assertThat(mean(network, "group")).isCloseTo(2.5, within(Math.sqrt(0.75) * error));
        assertThat(mean(network, "place")).isCloseTo(3, within(error / Math.sqrt(3)));
        assertThat(mean(network, "wait")).isCloseTo(1, within(error));
    }

    private static double mean(Network network, String trait) {
        return Arrays.stream(network.trait(trait).toArray()).average().orElseThrow();
    }

    @Test
    void traitsAreIndependentOfEachOtherOfTheChoicesAndOfOtherRuns() {
        Growth growth = Growth.of(UNIFORM.with(Trait.uniform("a", -1, 1), Trait.uniform("b", -1, 1)));
        Network network = growth.grow(SIZE);
        double[] a = network.trait("a").toArray();
        double[] targets = IntStream.range(0, SIZE)
                .mapToDouble(v -> 2 * network.friend(v, 0) / (v + 1.0) - 1)
                .toArray();
        for (double[] other : List.of(
                network.trait("b").toArray(),
                growth.run(1).grow(SIZE).trait("a").toArray(),
                targets)) {
            // A product of two independent uniforms on (-1, 1) has mean 0 and standard deviation 1/3.
            assertThat(IntStream.range(0, SIZE)
                            .mapToDouble(v -> a[v] * other[v])
                            .sum())
                    .isCloseTo(0, within(4.5 * Math.sqrt(SIZE) / 3));
        }
        assertThat(network).isEqualTo(Growth.of(UNIFORM).grow(SIZE));
    }

    private static Network pair(TraitColumn... traits) {
        return Network.complete(2).withTraits(List.of(traits));
    }

    @Test
    void aStartingGraphKeepsTheTraitsThatTheRuleDeclares() {
        Growth growth =
                HOMOPHILY.from(pair(TraitColumn.discrete("age", 7, 8), TraitColumn.continuous("minority", 1, 0)));
        assertThat(growth.grow(9).traits()).map(TraitColumn::name).containsExactly("minority");
        assertThat(growth.grow(9).trait("minority").toArray()).startsWith(1, 0);
        // The newcomer prefers vertex 0 if it is in the minority, and vertex 1 otherwise.
        assertThat(ExactLaw.of(growth, 3)
                        .distributionOf(network -> network.degree(0))
                        .mean())
                .isCloseTo(1 + 0.3 * 0.8 + 0.7 * 0.2, within(1e-14));
    }

    @Test
    void aStartingGraphWhoseValuesCouldBeMisreadIsRefused() {
        Map.of(
                        "has 2", TraitColumn.discrete("minority", 0, 2),
                        "has 0.5", TraitColumn.continuous("minority", 0, 0.5),
                        "has none", TraitColumn.discrete("minority", 0, Double.NaN),
                        "has the text 'no'", TraitColumn.labelled("minority", List.of("no", "yes")))
                .forEach((message, column) -> assertThatThrownBy(() -> HOMOPHILY.from(pair(column)))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContainingAll("from 0 to 1", message));
    }

    @Test
    void forgettingLabelsKeepsEachTraitWithItsVertex() {
        ExactLaw law = ExactLaw.of(HOMOPHILY, 6);
        ToDoubleFunction<Network> minorityDegree = network -> IntStream.range(0, 6)
                .mapToDouble(v -> network.degree(v) * network.trait("minority").value(v))
                .sum();
        assertThat(law.unlabelled().networks()).isLessThan(law.networks() / 2);
        assertThat(law.unlabelled().distributionOf(minorityDegree).mean())
                .isCloseTo(law.distributionOf(minorityDegree).mean(), within(1e-13));
    }

    @Test
    void aContinuousTraitHasNoExactLaw() {
        assertThatThrownBy(() -> ExactLaw.of(new Fitness(1), 4))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'fitness' is continuous");
    }

    @Test
    void traitsFollowTheirVerticesIntoAComponentAndSurviveNewNames() {
        TraitColumn clubs = TraitColumn.labelled("club", Arrays.asList("b", null, "b", "a"));
        Network part = new NetworkBuilder()
                .addEdge(1, 3)
                .build()
                .withTraits(List.of(clubs))
                .withNames(v -> "v" + v)
                .largestComponent();
        assertThat(clubs.labels()).containsExactly("a", "b");
        assertThat(Arrays.toString(part.trait("club").toArray())).isEqualTo("[NaN, 0.0]");
    }

    @Test
    void aConstantTraitHasItsValueAndALoneWeightIsNoNumberOfGroups() {
        assertThat(Growth.of(UNIFORM.with(Trait.constant("lives", 3)))
                        .grow(50)
                        .trait("lives")
                        .toArray())
                .containsOnly(3);
        assertThatThrownBy(() -> Trait.constant("lives", -1)).hasMessageContaining("not -1");
        assertThatThrownBy(() -> Trait.discrete("group", 3)).hasMessageContaining("a weight for each group");
    }

    @Test
    void malformedTraitsAreRefused() {
        Map.<String, Runnable>of(
                        "cannot be named 'a b'", () -> Trait.binary("a b", 0.5),
                        "cannot be named 'label'", () -> Trait.binary("label", 0.5),
                        "not 1.5", () -> Trait.binary("a", 1.5),
                        "not [2.0, -1.0]", () -> Trait.discrete("a", 2, -1),
                        "not 1.0 to 0.0", () -> Trait.uniform("a", 1, 0),
                        "whole number, not 0.5", () -> TraitColumn.discrete("a", 0.5),
                        "finite number, not Infinity", () -> TraitColumn.continuous("a", Double.POSITIVE_INFINITY),
                        "1 values for 2 vertices", () -> pair(TraitColumn.discrete("a", 1)),
                        "two traits are named a",
                                () -> pair(TraitColumn.discrete("a", 1, 1), TraitColumn.discrete("a", 1, 1)),
                        "no trait 'a'; it has none", () -> pair().trait("a"))
                .forEach((message, call) -> assertThatThrownBy(call::run)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(message));
    }
}
