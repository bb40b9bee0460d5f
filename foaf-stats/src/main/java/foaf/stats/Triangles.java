package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Counts triangles, in all and through each vertex.
 *
 * <p>The arcs of an {@link Orientation} are cut into pieces that threads work on alone. A piece gives each of its arcs a
 * credit, and the calling thread adds the credits to the arcs' ends. So nothing is shared, and all sums are of integers.
 */
final class Triangles {
    private static final int PIECE_ARCS = 1 << 15;

    private final Orientation orientation;
    private final Runner runner;
    private long @Nullable [] throughEach;

    private record Piece(int firstVertex, int endVertex, int[] credits) {}

    Triangles(Network network, Runner runner) {
        orientation = Orientation.of(network);
        this.runner = runner;
    }

    long total() {
        return Arrays.stream(throughEach()).sum() / 3;
    }

    long[] throughEach() {
        if (throughEach == null) {
            throughEach = BitMatrix.suits(orientation) ? countDense() : countSparse();
        }
        return throughEach;
    }

    private long[] countSparse() {
        Queue<ArcScanner> idle = new ConcurrentLinkedQueue<>();
        return credit(2, (first, end, credits) -> {
            ArcScanner scanner = idle.poll();
            if (scanner == null) {
                scanner = new ArcScanner(orientation);
            }
            scanner.credit(first, end, credits);
            idle.add(scanner);
        });
    }

    private long[] countDense() {
        return credit(1, new BitMatrix(orientation)::credit);
    }

    private interface Crediting {
        void credit(int firstVertex, int endVertex, int[] credits);
    }

    /** A credit is worth half a triangle to the tail of its arc, and this many halves to the head. */
    private long[] credit(int halvesToHead, Crediting crediting) {
        int[] starts = orientation.starts();
        long[] halves = new long[orientation.vertices()];
        runner.run(
                orientation.arcs() / PIECE_ARCS + 1L,
                4L * halves.length,
                index -> {
                    int first = orientation.firstVertexFrom(index * PIECE_ARCS);
                    int end = orientation.firstVertexFrom((index + 1) * PIECE_ARCS);
                    int[] credits = new int[starts[end] - starts[first]];
                    crediting.credit(first, end, credits);
                    return new Piece(first, end, credits);
                },
                piece -> pay(piece, halvesToHead, halves));
        for (int vertex = 0; vertex < halves.length; vertex++) {
            halves[vertex] >>= 1;
        }
        return halves;
    }

    private void pay(Piece piece, long halvesToHead, long[] halves) {
        int[] starts = orientation.starts();
        int[] heads = orientation.heads();
        int[] credits = piece.credits();
        int base = starts[piece.firstVertex()];
        for (int i = 0; i < credits.length; i++) {
            halves[heads[base + i]] += halvesToHead * credits[i];
        }
        for (int vertex = piece.firstVertex(), i = 0; vertex < piece.endVertex(); vertex++) {
            long sum = 0;
            for (int end = starts[vertex + 1] - base; i < end; i++) {
                sum += credits[i];
            }
            halves[vertex] += sum;
        }
    }
}
