package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeArrayTest {
    @Test
    void edgesComeInTheOrderOfAFile() {
        Network network = new NetworkBuilder()
                .ensureVertices(6)
                .addEdges(new int[] {3, 1, 0, 3, 2, 2, 1, 0, 1, 3})
                .build();
        assertThat(network.vertices()).isEqualTo(6);
        assertThat(network.toEdgeArray()).containsExactly(0, 1, 0, 3, 1, 3);
        assertThat(new NetworkBuilder().build().toEdgeArray()).isEmpty();
        assertThatThrownBy(() -> new NetworkBuilder().addEdges(new int[3])).hasMessageContaining("two entries");
    }

    /** The sizes reach small and large buckets, a last bucket with no vertex, and several pages. */
    @ParameterizedTest
    @CsvSource({"2,5", "40,5000", "2048,30000", "100000,2000", "3000000,2500000"})
    void anyOrderGivesTheSortedDistinctEdges(int vertices, int edges) {
        SplittableRandom random = new SplittableRandom(vertices);
        int[] ends = IntStream.range(0, 2 * edges)
                .map(i -> random.nextInt(1 + random.nextInt(vertices)))
                .toArray();
        long[] sorted = IntStream.range(0, edges)
                .filter(i -> ends[2 * i] != ends[2 * i + 1])
                .mapToLong(i ->
                        (long) Math.max(ends[2 * i], ends[2 * i + 1]) << 32 | Math.min(ends[2 * i], ends[2 * i + 1]))
                .sorted()
                .toArray();
        int[] expected = IntStream.range(0, 2 * sorted.length)
                .filter(i -> i < 2 || sorted[i / 2] != sorted[i / 2 - 1])
                .map(i -> (int) (sorted[i / 2] >> 32 * (i % 2)))
                .toArray();
        Network network =
                new NetworkBuilder().ensureVertices(vertices).addEdges(ends).build();
        assertThat(network.toEdgeArray()).isEqualTo(expected);
        assertThat(new NetworkBuilder()
                        .ensureVertices(vertices)
                        .addEdges(expected)
                        .build())
                .isEqualTo(network);
        assertThat(IntStream.range(0, vertices).mapToLong(network::degree).sum())
                .isEqualTo(expected.length);
    }
}
