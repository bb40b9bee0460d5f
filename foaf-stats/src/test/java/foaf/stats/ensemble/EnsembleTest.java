package foaf.stats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.stats.Accumulator;
import foaf.stats.DegreeTable;
import foaf.stats.ExampleNetworks;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EnsembleTest {
    private static final Sweep SWEEP =
            new Sweep(List.of(new Friend(0.4, Count.ALL), new Friend(0.5, 1, 0.5, false)), List.of(30, 80));

    private static Sweep point(AttachmentRule rule, int size) {
        return new Sweep(List.of(rule), List.of(size));
    }

    @Test
    void aPointSummarisesTheNetworksOfItsSeedAndRuns() {
        List<Summary> summaries = Ensemble.of(SWEEP).seed(5).run(20, Runner.local(3));
        for (int point = 0; point < SWEEP.points(); point++) {
            DegreeTable pooled = DegreeTable.EMPTY;
            double sum = 0;
            double squares = 0;
            for (int run = 0; run < 20; run++) {
                Network network = Growth.of(SWEEP.rule(point)).seed(5).run(run).grow(SWEEP.size(point));
                pooled = pooled.plus(Measurements.of(network).degrees());
                sum += (double) network.edges();
                squares += (double) (network.edges() * network.edges());
            }
            Accumulator edges = summaries.get(point).measure("edges");
            double variance = (squares - sum * sum / 20) / 19;
            assertThat(edges.mean()).isEqualTo(sum / 20);
            assertThat(edges.se()).isCloseTo(Math.sqrt(variance / 20), within(1e-9));
            assertThat(summaries.get(point).degrees()).isEqualTo(pooled.rows());
        }
    }

    @Test
    void oneFriendGivesBinomialTriangles() {
        // Beyond the starting triangle they are Binomial(100, 0.3): mean 30 and variance 21.
        Summary summary = Ensemble.of(point(new Friend(0.3, 1), 103))
                .run(2000, Runner.local(2))
                .get(0);
        assertThat(summary.measure("triangles").mean()).isCloseTo(31, within(4 * Math.sqrt(21.0 / 2000)));
        assertThat(summary.measure("triangles").sd()).isCloseTo(Math.sqrt(21), within(4 * Math.sqrt(21.0 / 4000)));
    }

    @Test
    void pooledClusteringIsTwoOverKWhenEveryNewcomerClosesOneTriangle() {
        assertThat(Ensemble.of(point(new Friend(1, 1), 200))
                        .run(10, Runner.local(1))
                        .get(0)
                        .degrees())
                .hasSizeGreaterThan(10)
                .allSatisfy(row -> assertThat(row.clustering()).isCloseTo(2.0 / row.degree(), within(1e-15)));
    }

    @Test
    void aGivenStartReplacesTheRulesOwnEvenWhenItIsSmaller() {
        Network pair = Network.complete(2).withNames(vertex -> "v" + vertex);
        Summary summary = Ensemble.of(point(new Friend(1, 5), 4), pair)
                .run(3, Runner.local(1))
                .get(0);
        assertThat(summary.measure("edges").mean()).isEqualTo(6);
        assertThatThrownBy(() -> Ensemble.of(point(new Friend(1, 5), 4))).hasMessageContaining("at least 7");
    }

    @Test
    void jobsAndResultsSurviveSerialization() {
        Runner remote = new Runner() {
            @Override
            public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
                Job<T> sent = copy(job);
                Runner.local(1).run(count, bytesEach, index -> copy(sent.run(index)), sink);
            }
        };
        Summary far = Ensemble.of(SWEEP).run(5, remote).get(3);
        Summary near = Ensemble.of(SWEEP).run(5, Runner.local(2)).get(3);
        assertThat(far.degrees()).isEqualTo(near.degrees());
        assertThat(far.measure("assortativity").sd())
                .isEqualTo(near.measure("assortativity").sd());
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void theForecastOfMemoryFollowsSparseAndDenseGrowth() {
        // A stored network needs 32 bytes a vertex, and 8 an edge once it is dense.
        assertThat(MemoryEstimate.bytes(Growth.of(new Friend(1, 2)), 10_000_000))
                .isBetween(320_000_000L, 2_000_000_000L);
        assertThat(MemoryEstimate.bytes(Growth.of(new Friend(1, Count.ALL)), 10_000))
                .isBetween(8 * 49_995_000L, 30 * 49_995_000L);
    }

    /** Both rules add two edges a step to a triangle. */
    @Test
    void theForecastOfMemoryCountsTraits() {
        long without = MemoryEstimate.bytes(ExampleNetworks.growth("barabasi-albert:m=2"), 1_000_000);
        assertThat(MemoryEstimate.bytes(ExampleNetworks.growth("fitness:m=2"), 1_000_000) - without)
                .isBetween(8_000_000L, 16_000_000L);
    }

    private record Broken(String name) implements Measure {
        @Override
        public double of(Measurements measurements) {
            throw new ArithmeticException("no");
        }
    }

    @Test
    void aFailureNamesItsRun() {
        Ensemble broken = Ensemble.of(point(new Friend(1, 2), 9)).seed(4).measuring(List.of(new Broken("odd")), false);
        assertThatThrownBy(() -> broken.run(3, Runner.local(2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("measure odd", "run 0 of friend:q=1,nq=2 with n=9 and seed 4");
        Ensemble stray = Ensemble.of(point(step -> step.link(99), 5000));
        assertThatThrownBy(() -> stray.run(3, Runner.local(2)))
                .hasMessageContainingAll("in run 0 of", "with n=5000 and seed 1");
    }
}
