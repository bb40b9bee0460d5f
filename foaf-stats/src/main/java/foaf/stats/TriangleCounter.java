package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Counts triangles, in all and through each vertex, in time O(m√m) for m edges (Chiba and Nishizeki 1985).
 *
 * <p>Each edge is one arc of an acyclic {@link Orientation}. A {@link ForwardCounter}, or in a dense network a {@link
 * BitMatrixCounter}, counts triangles on each arc. A vertex lies on two arcs of each of its triangles, so its count is
 * half the sum over its arcs. The forward counter skips the arc that is opposite a triangle's source vertex, and makes
 * up for it by counting twice at the heads of the other two.
 *
 * <p>Threads work on separate ranges of arcs, and the calling thread adds their counts to the vertices. Nothing mutable
 * is shared and all sums are of integers, so the result does not depend on the threads.
 */
final class TriangleCounter {
    private static final int ARCS_PER_RANGE = 1 << 15;

    private final Orientation orientation;
    private final Runner runner;
    private long @Nullable [] throughEach;

    private record ArcRange(int firstVertex, int endVertex, int[] arcCounts) {}

    TriangleCounter(Network network, Runner runner) {
        orientation = Orientation.of(network);
        this.runner = runner;
    }

    Orientation orientation() {
        return orientation;
    }

    long total() {
        return Arrays.stream(throughEach()).sum() / 3;
    }

    long[] throughEach() {
        if (throughEach == null) {
            throughEach = BitMatrixCounter.isFaster(orientation)
                    ? sumOverArcs(1, new BitMatrixCounter(orientation)::countOnArcs)
                    : countSparse();
        }
        return throughEach;
    }

    private long[] countSparse() {
        Queue<ForwardCounter> idle = new ConcurrentLinkedQueue<>();
        return sumOverArcs(2, (first, end, arcCounts) -> {
            ForwardCounter forward = idle.poll();
            if (forward == null) {
                forward = new ForwardCounter(orientation);
            }
            forward.countOnArcs(first, end, arcCounts);
            idle.add(forward);
        });
    }

    private interface ArcCounter {
        void countOnArcs(int firstVertex, int endVertex, int[] arcCounts);
    }

    /** Each triangle that is counted on an arc adds half a triangle to its tail, and this many halves to its head. */
    private long[] sumOverArcs(int halvesToHead, ArcCounter counter) {
        int[] starts = orientation.starts();
        long[] halves = new long[orientation.vertices()];
        runner.run(
                orientation.arcs() / ARCS_PER_RANGE + 1L,
                4L * halves.length,
                index -> {
                    int first = orientation.firstVertexFrom(index * ARCS_PER_RANGE);
                    int end = orientation.firstVertexFrom((index + 1) * ARCS_PER_RANGE);
                    int[] arcCounts = new int[starts[end] - starts[first]];
                    counter.countOnArcs(first, end, arcCounts);
                    return new ArcRange(first, end, arcCounts);
                },
                range -> addToVertices(range, halvesToHead, halves));
        for (int vertex = 0; vertex < halves.length; vertex++) {
            halves[vertex] >>= 1;
        }
        return halves;
    }

    private void addToVertices(ArcRange range, long halvesToHead, long[] halves) {
        int[] starts = orientation.starts();
        int[] heads = orientation.heads();
        int[] arcCounts = range.arcCounts();
        int base = starts[range.firstVertex()];
        for (int i = 0; i < arcCounts.length; i++) {
            halves[heads[base + i]] += halvesToHead * arcCounts[i];
        }
        for (int vertex = range.firstVertex(), i = 0; vertex < range.endVertex(); vertex++) {
            long sum = 0;
            for (int end = starts[vertex + 1] - base; i < end; i++) {
                sum += arcCounts[i];
            }
            halves[vertex] += sum;
        }
    }
}
