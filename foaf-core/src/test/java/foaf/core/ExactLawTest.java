package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.Friend;
import foaf.core.rules.Hub;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.GraphMetrics;
import org.junit.jupiter.api.Test;

class ExactLawTest {
    private static double triangles(Network network) {
        return GraphMetrics.getNumberOfTriangles(network.asGraph());
    }

    @Test
    void trianglesAtOneFriendAreBinomial() {
        ExactDistribution triangles = ExactLaw.of(new Friend(0.25, 1), 6).distributionOf(ExactLawTest::triangles);
        assertThat(triangles.probabilities().keySet()).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(triangles.probabilities().values().stream()
                        .mapToDouble(p -> 64 * p)
                        .toArray())
                .containsExactly(new double[] {27, 27, 9, 1}, within(1e-12));
        assertThat(triangles.mean()).isCloseTo(1.75, within(1e-14));
        assertThat(triangles.sd()).isCloseTo(0.75, within(1e-14));
    }

    @Test
    void symmetricVerticesAreTreatedAlike() {
        ExactLaw law = ExactLaw.of(new BarabasiAlbert(1), 3);
        assertThat(List.of(0, 1, 2))
                .map(vertex ->
                        law.distributionOf(network -> network.degree(vertex)).mean())
                .containsExactly(1.5, 1.5, 1.0);
    }

    @Test
    void recursiveTreesAreCountedByAFactorial() {
        assertThat(ExactLaw.of(new Friend(0, 1), 8).networks()).isEqualTo(3 * 4 * 5 * 6 * 7);
    }

    @Test
    void forgettingLabelsKeepsTheLawOfEveryStructuralMeasure() {
        ExactLaw law = ExactLaw.of(new Friend(0.6, Count.ALL, 0.4, false), 6);
        ExactLaw merged = law.unlabelled();
        ToDoubleFunction<Network> measure = network -> triangles(network) * network.edges();
        assertThat(merged.networks()).isLessThan(law.networks() / 10);
        assertThat(merged.distributionOf(measure).sd())
                .isCloseTo(law.distributionOf(measure).sd(), within(1e-12));
    }

    @Test
    void anUndefinedMeasureIsSetApart() {
        ExactDistribution edges = ExactLaw.of(new Friend(0.25, 1), 4)
                .distributionOf(network -> network.edges() == 5 ? Double.NaN : network.edges());
        assertThat(edges.undefined()).isCloseTo(0.25, within(1e-15));
        assertThat(edges.mean()).isEqualTo(4);
    }

    @Test
    void roundingDoesNotSplitAValue() {
        // Degrees here are at most 5, so the sum of their reciprocals is a whole number of sixtieths.
        ExactLaw law = ExactLaw.of(new Friend(0.5, 1), 6);
        ExactDistribution rounded = law.distributionOf(network -> reciprocals(network, 1));
        ExactDistribution whole = law.distributionOf(network -> reciprocals(network, 60));
        assertThat(rounded.probabilities().values().stream().mapToDouble(p -> p).toArray())
                .containsExactly(
                        whole.probabilities().values().stream()
                                .mapToDouble(p -> p)
                                .toArray(),
                        within(1e-14));
    }

    private static double reciprocals(Network network, double scale) {
        double sum = 0;
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            sum += scale / network.degree(vertex);
        }
        return sum;
    }

    @Test
    void largeCountsAndTinyValuesStayApart() {
        ExactLaw law = ExactLaw.of(new Friend(0.5, 1), 4);
        assertThat(law.distributionOf(network -> 1e15 + (double) network.edges())
                        .probabilities())
                .hasSize(2);
        assertThat(law.distributionOf(network -> 1e-30 * (double) network.edges())
                        .probabilities())
                .hasSize(2);
    }

    @Test
    void aLargeStartWorksForAFewSteps() {
        assertThat(ExactLaw.of(new Hub(20), 23).networks()).isEqualTo(21);
    }

    @Test
    void requestsPastTheBudgetAreRefused() {
        for (int size : new int[] {10, 12, 13, 1000}) {
            assertThatThrownBy(() -> ExactLaw.of(new Friend(0.5, Count.ALL), size))
                    .isInstanceOf(TooLargeException.class)
                    .hasMessageContaining("smaller n");
        }
    }

    @Test
    void forgettingLabelsAddsNoValueOfItsOwn() {
        // Each of two newcomers adds one edge or two to the triangle.
        ExactLaw merged = ExactLaw.of(new Friend(0.5, 1), 5).unlabelled();
        assertThat(merged.distributionOf(Network::edges).probabilities().keySet())
                .containsExactly(5.0, 6.0, 7.0);
    }

    @Test
    void valuesThatDifferByRoundingGoByTheWholeNumberAndZeroHasOneSign() {
        ExactLaw law = ExactLaw.of(new Friend(0.5, 1), 4);
        assertThat(law.distributionOf(network -> network.edges() == 4 ? Math.nextDown(1.0) : 1)
                        .probabilities())
                .containsOnlyKeys(1.0);
        assertThat(law.distributionOf(network -> network.edges() == 4 ? -0.0 : 0.0)
                        .probabilities())
                .containsOnlyKeys(0.0);
    }

    @Test
    void aSizeBelowTheStartIsRefused() {
        assertThatThrownBy(() -> ExactLaw.of(new Friend(0.5, 1), 2)).hasMessageContaining("n must be at least 3");
    }

    @Test
    void aWeightedPickHasItsFractionOfTheTotal() {
        AttachmentRule rule = step -> step.link(step.pickWeighted(new double[] {1, 0, 3}));
        Map<Integer, Double> targets = new HashMap<>();
        ExactLaw.of(rule, 4).forEach((network, probability) -> targets.put(network.friend(3, 0), probability));
        assertThat(targets).isEqualTo(Map.of(0, 0.25, 2, 0.75));
    }
}
