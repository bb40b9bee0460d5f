package foaf.stats;

import static foaf.stats.ExampleNetworks.edges;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TraitColumn;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The long decimals are from NetworkX, and igraph gives the same for the whole network. */
class TraitMeasuresTest {
    private static final int SIZE = 60;
    private static final Network IRREGULAR = irregular();
    private static final Network PATH = edges(0, 1, 1, 2, 2, 3);

    /** It has 212 edges. */
    private static Network irregular() {
        NetworkBuilder builder = new NetworkBuilder();
        for (int v = 0; v < SIZE; v++) {
            for (int u = 0; u < v; u++) {
                if ((u * u + 3 * v * v + u * v) % 11 == 0 || v - u == 3) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    private static double group(int vertex) {
        return vertex < 45 ? vertex % 3 : 3;
    }

    private static double quantity(int vertex) {
        return vertex * vertex % 17 / 4.0 + vertex / 8.0;
    }

    private static double[] values(IntToDoubleFunction ofVertex) {
        return IntStream.range(0, SIZE).mapToDouble(ofVertex).toArray();
    }

    private static Measurements measured(Network network, TraitColumn... traits) {
        return Measurements.of(network.withTraits(List.of(traits)));
    }

    private static Map<String, Double> named(Network network, TraitColumn... traits) {
        Measurements measured = measured(network, traits);
        Map<String, Double> values = new LinkedHashMap<>();
        new Measures(Set.of())
                .withTraitsOf(measured.network())
                .all()
                .forEach(measure -> values.put(measure.name(), measure.of(measured)));
        return values;
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "-7, 2", "-2000000000, 1300000000"})
    void groupsAgreeWithPeersHoweverTheyAreNumbered(int first, long step) {
        Measurements measured = measured(IRREGULAR, TraitColumn.discrete("g", values(v -> first + step * group(v))));
        assertThat(measured.assortativity("g")).isCloseTo(0.20747663551401865, within(1e-15));
        assertThat(measured.numericAssortativity("g")).isCloseTo(0.2013920031571205, within(1e-15));
        assertThat(measured.degreeShare("g", (int) (first + 3 * step))).isEqualTo(103 / 424.0);
        assertThat(measured.vertexShare("g", (int) (first + 3 * step))).isEqualTo(0.25);
        assertThat(measured.degreeShare("g", 99)).isZero();
        assertThat(measured.vertexShare("g", 99)).isZero();
    }

    /** Sums of squares would lose every digit to the offset, and overflow or vanish at these scales. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1e15, 1", "0, -1e300", "0, 1e-300"})
    void aCorrelationAgreesWithPeersInAnyUnits(double offset, double unit) {
        TraitColumn trait = TraitColumn.continuous("x", values(v -> offset + unit * quantity(v)));
        assertThat(measured(IRREGULAR, trait).assortativity("x")).isCloseTo(0.11190764519558268, within(1e-15));
    }

    /** NetworkX was given the subgraph on the vertices that have values. */
    @Test
    void edgesToAVertexWithNoValueCountOnlyInTheShares() {
        Measurements measured = measured(
                IRREGULAR,
                TraitColumn.discrete("g", values(v -> v % 7 == 0 ? Double.NaN : group(v))),
                TraitColumn.continuous("x", values(v -> v % 7 == 0 ? Double.NaN : quantity(v))));
        assertThat(measured.assortativity("g")).isCloseTo(0.2051701953444847, within(1e-15));
        assertThat(measured.assortativity("x")).isCloseTo(0.13466194201256812, within(1e-15));
        assertThat(measured.degreeShare("g", 3)).isEqualTo(88 / 424.0);
        assertThat(measured.vertexShare("g", 3)).isEqualTo(13 / 60.0);
    }

    @Test
    void assortativityIsUndefinedUnlessTheEndsOfEdgesDiffer() {
        Network withLoner = edges(0, 1, 1, 2, 2, 4);
        double none = Double.NaN;
        for (TraitColumn trait : List.of(
                TraitColumn.continuous("t", 0.1, 0.1, 0.1, 5, 0.1),
                TraitColumn.continuous("t", 0, 0, 0, 0, 0),
                TraitColumn.continuous("t", 1, none, 2, 3, none),
                TraitColumn.discrete("t", 1, 1, 1, 0, 1),
                TraitColumn.discrete("t", none, none, none, none, none))) {
            assertThat(measured(withLoner, trait).assortativity("t")).isNaN();
        }
    }

    /** On the path, 4 of 6 ends lie within a group, and each group has half: (2/3 − 1/2) / (1 − 1/2). */
    @Test
    void labelsNameTheirGroups() {
        TraitColumn club = TraitColumn.labelled("the club", List.of("Mr. Hi", "Mr. Hi", "Zürich\n", "Zürich\n"));
        assertThat(named(PATH, club))
                .containsExactly(
                        Map.entry("assortativity_the_club", 1 / 3.0),
                        Map.entry("degree_share_the_club_Mr._Hi", 0.5),
                        Map.entry("vertex_share_the_club_Mr._Hi", 0.5),
                        Map.entry("degree_share_the_club_Zürich_", 0.5),
                        Map.entry("vertex_share_the_club_Zürich_", 0.5));
    }

    @Test
    void groupsWhoseNamesCoincideAreAllKept() {
        assertThat(named(PATH, TraitColumn.labelled("t", List.of("a b", "a b", "a_b", "a_b_2"))))
                .containsEntry("degree_share_t_a_b", 3 / 6.0)
                .containsEntry("degree_share_t_a_b_3", 2 / 6.0)
                .containsEntry("degree_share_t_a_b_2", 1 / 6.0);
    }

    @Test
    void aTraitOfZeroOrOneAlwaysHasBothGroups() {
        assertThat(named(PATH, TraitColumn.discrete("t", 0, 0, 0, 0)))
                .containsEntry("degree_share_t_0", 1.0)
                .containsEntry("degree_share_t_1", 0.0);
    }

    @Test
    void manyGroupsDoNotFloodAReport() {
        assertThat(named(IRREGULAR, TraitColumn.discrete("t", values(v -> v % 12))))
                .hasSize(1 + 2 * 12);
        assertThat(named(
                        IRREGULAR,
                        TraitColumn.discrete("age", values(v -> v % 13)),
                        TraitColumn.labelled("town", text(values(v -> v % 13))),
                        TraitColumn.labelled("address", text(values(v -> v)))))
                .containsOnlyKeys("assortativity_age", "numeric_assortativity_age", "assortativity_town");
    }

    private static List<String> text(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).toList();
    }

    private record FirstValue(String name) implements Measure {
        @Override
        public double of(Measurements measurements) {
            return measurements.network().trait("t").value(0);
        }
    }

    @Test
    void aMeasureThatHasTheNameAlreadyKeepsIt() {
        Measurements measured = measured(PATH, TraitColumn.continuous("t", 7, 1, 2, 3));
        Measures measures = new Measures(Set.of(new FirstValue("assortativity_t"))).withTraitsOf(measured.network());
        assertThat(measures.all()).hasSize(1);
        assertThat(measures.named("assortativity_t").of(measured)).isEqualTo(7);
    }

    @Test
    void aQuestionThatDoesNotFitTheTraitIsRefused() {
        Measurements measured = measured(
                PATH, TraitColumn.continuous("x", 1, 2, 3, 4), TraitColumn.labelled("t", List.of("a", "b", "c", "a")));
        assertThatThrownBy(() -> measured.degreeShare("x", 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("continuous");
        assertThatThrownBy(() -> measured.numericAssortativity("t")).hasMessageContaining("is text");
        assertThatThrownBy(() -> measured.assortativity("y")).hasMessageContaining("it has x, t");
    }
}
