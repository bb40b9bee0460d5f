package foaf.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import foaf.stats.DegreeTable;
import foaf.stats.ExampleNetworks;
import foaf.stats.Measurements;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusteringEstimatesTest {
    private static final Runner ONE = Runner.local(1);

    @Test
    void sampledIntervalsCoverTheExactValues() {
        Network network = ExampleNetworks.shuffled(
                ExampleNetworks.growth("friend:q=0.4,nq=all").grow(500), 640);
        Measurements exact = Measurements.of(network);
        List<SampledClustering> samples = IntStream.range(0, 400)
                .mapToObj(seed -> SampledClustering.of(network, 2000, seed, ONE))
                .toList();
        RateAssertions.assertRate(0.95, 400, i -> samples.get(i).transitivity().covers(exact.transitivity()));
        RateAssertions.assertRate(0.95, 400, i -> samples.get(i).triangles().covers((double) exact.triangles()));
        RateAssertions.assertRate(
                0.95, 400, i -> samples.get(i).averageClustering().covers(exact.averageClustering()));
        RateAssertions.assertRate(
                0.95,
                400,
                i -> samples.get(i).averageClusteringWhereDefined().covers(exact.averageClusteringWhereDefined()));
    }

    @Test
    void manySamplesCloseInOnAnyNumberOfThreads() {
        Network paw = ExampleNetworks.edges(0, 1, 1, 2, 2, 0, 2, 3);
        SampledClustering sampled = SampledClustering.of(paw, 250_000, 1, Runner.local(3));
        assertThat(sampled).isEqualTo(SampledClustering.of(paw, 250_000, 1, ONE));
        assertThat(sampled.transitivity().value()).isCloseTo(0.6, within(0.004));
        assertThat(sampled.averageClustering().value()).isCloseTo(7.0 / 12, within(0.004));
    }

    @Test
    void withNoWedgeTransitivityIsUndefined() {
        SampledClustering sampled = SampledClustering.of(ExampleNetworks.edges(0, 1), 10, 1, ONE);
        assertThat(sampled.transitivity().value()).isNaN();
        assertThat(sampled.triangles().high()).isZero();
        assertThat(sampled.averageClustering()).isEqualTo(new Estimate(0, 0, 0));
    }

    private static List<DegreeTable> tables(String model, int runs) {
        Growth growth = ExampleNetworks.growth(model);
        return IntStream.range(0, runs)
                .mapToObj(run -> Measurements.of(growth.run(run).grow(60)).degrees())
                .toList();
    }

    private static ClusteringByDegree gather(List<DegreeTable> tables) {
        ClusteringByDegree gathered = new ClusteringByDegree();
        tables.forEach(gathered::add);
        return gathered;
    }

    @Test
    void whereClusteringIsTwoOverKItHasNoError() {
        assertThat(gather(tables("friend:q=1,nq=1", 30)).estimates().headMap(8))
                .hasSize(6)
                .allSatisfy((k, estimate) -> assertThat(estimate).isEqualTo(new Estimate(2.0 / k, 2.0 / k, 2.0 / k)));
    }

    @Test
    void intervalsOfSmallEnsemblesCoverThePooledValue() {
        List<DegreeTable> tables = tables("friend:q=0.4,nq=all", 300 * 30);
        DegreeTable pooled = tables.stream().reduce(DegreeTable.EMPTY, DegreeTable::plus);
        double truth = pooled.row(4).clustering();
        assertThat(gather(tables).estimates().get(4).value()).isCloseTo(truth, within(1e-12));
        RateAssertions.assertRate(
                0.95,
                300,
                i -> gather(tables.subList(30 * i, 30 * i + 30))
                        .estimates()
                        .get(4)
                        .covers(truth));
        assertThat(gather(tables.subList(0, 1)).estimates().get(2).low()).isNaN();
    }

    /** Vertices of degree 2: the closed ones are joined to both ends of one edge, and the open ones form a cycle. */
    private static DegreeTable degreeTwo(int closed, int open) {
        NetworkBuilder builder = new NetworkBuilder().addEdge(open, open + 1);
        IntStream.range(0, open).forEach(i -> builder.addEdge(i, (i + 1) % open));
        IntStream.range(open + 2, open + 2 + closed)
                .forEach(i -> builder.addEdge(open, i).addEdge(open + 1, i));
        return Measurements.of(builder.build()).degrees();
    }

    /** 75 of 150 are closed, and the residuals are −5, 0 and 5. The 97.5% point of t with 2 degrees is 4.302653. */
    @Test
    void theIntervalIsStudentsAroundTheRatio() {
        Estimate estimate = gather(List.of(degreeTwo(20, 30), degreeTwo(20, 20), degreeTwo(35, 25)))
                .estimates()
                .get(2);
        double margin = 4.302653 * Math.sqrt(50 * 3 / 2.0) / 150;
        assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
                .containsExactly(new double[] {0.5, 0.5 - margin, 0.5 + margin}, within(1e-6));
    }

    /** With one degree of freedom t is 12.7, and the margin here is 3.2. */
    @Test
    void twoRunsGiveAnIntervalWithinZeroAndOne() {
        assertThat(gather(List.of(degreeTwo(4, 12), degreeTwo(12, 4)))
                        .estimates()
                        .get(2))
                .isEqualTo(new Estimate(0.5, 0, 1));
    }

    /** Every wedge of a clique is closed, so N samples give the lower limit 0.025^(1/N). */
    @ParameterizedTest
    @ValueSource(ints = {1, 10, 16_384, 16_385})
    void exactlyTheSamplesAskedForAreDrawn(int samples) {
        SampledClustering sampled = SampledClustering.of(Network.complete(4), samples, 1, ONE);
        Estimate triangles = sampled.triangles();
        assertThat(new double[] {triangles.value(), triangles.low(), triangles.high()})
                .containsExactly(new double[] {4, 4 * Math.pow(0.025, 1.0 / samples), 4}, within(1e-10));
        assertThat(triangles.covers(triangles.low()) && triangles.covers(4)).isTrue();
    }

    /** A cycle of 70 open wedges comes first, and then 10 triangles with 30 closed ones. */
    @Test
    void lateVerticesAreSampledAsOftenAsEarlyOnes() {
        NetworkBuilder builder = new NetworkBuilder();
        IntStream.range(0, 70).forEach(i -> builder.addEdge(i, (i + 1) % 70));
        IntStream.range(0, 30).forEach(i -> builder.addEdge(70 + i, 70 + i / 3 * 3 + (i + 1) % 3));
        assertThat(SampledClustering.of(builder.build(), 10_000, 1, ONE)
                        .transitivity()
                        .value())
                .isCloseTo(0.3, within(4 * Math.sqrt(0.21 / 10_000)));
    }
}
