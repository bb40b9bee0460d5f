package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * The transitive triples and the cycles of three arcs.
 *
 * <p>Both lie on triangles of the skeleton, which are listed as by the {@link ForwardCounter}, and tallied by the
 * directions of their three edges. A direction has two bits: 1 for an arc along the {@link Orientation}, and 2 for an arc
 * against it. It is left 0 for the edges from a vertex that lies in no triangle.
 */
record DirectedTriangles(long transitive, long cycles) {
    private static final int EDGES_PER_RANGE = 1 << 15;
    private static final int LOOK_AHEAD = 256;
    private static final int PATTERNS = 1 << 6;

    static DirectedTriangles of(Network network, TriangleCounter skeleton, Runner runner) {
        Orientation orientation = skeleton.orientation();
        long[] trianglesThrough = skeleton.throughEach();
        int[] firsts = IntStream.rangeClosed(0, orientation.arcs() / EDGES_PER_RANGE + 1)
                .map(range -> orientation.firstVertexFrom((long) range * EDGES_PER_RANGE))
                .toArray();
        byte[] directions = new byte[orientation.heads().length];
        runner.map(firsts.length - 1, range -> {
            for (int vertex = firsts[(int) range]; vertex < firsts[(int) range + 1]; vertex++) {
                if (trianglesThrough[vertex] > 0) {
                    writeDirections(vertex, network, orientation, directions);
                }
            }
            return range;
        });
        Queue<byte[]> idleMarks = new ConcurrentLinkedQueue<>();
        long[] tally = new long[PATTERNS];
        runner.<long[]>run(
                firsts.length - 1L,
                network.vertices(),
                range -> {
                    byte[] idle = idleMarks.poll();
                    byte[] marks = idle == null ? new byte[network.vertices()] : idle;
                    long[] ofRange = new long[PATTERNS];
                    for (int vertex = firsts[(int) range], loaded = 0; vertex < firsts[(int) range + 1]; vertex++) {
                        if (orientation.starts()[vertex] >= loaded) {
                            loaded = (int) Math.min(
                                    orientation.arcs(), (long) orientation.starts()[vertex] + LOOK_AHEAD);
                            // Pattern 0 is no triangle, so it can take the sum that keeps these loads from being
                            // dropped.
                            ofRange[0] +=
                                    prefetch(orientation.starts()[vertex], loaded, orientation, directions, marks);
                        }
                        tallyAt(vertex, orientation, directions, marks, ofRange);
                        Runner.checkInterrupt();
                    }
                    idleMarks.add(marks);
                    return ofRange;
                },
                ofRange -> Arrays.setAll(tally, pattern -> tally[pattern] + ofRange[pattern]));
        return ofTally(tally);
    }

    private static void writeDirections(int vertex, Network network, Orientation orientation, byte[] directions) {
        for (int edge = orientation.starts()[vertex], i = 0; edge < orientation.starts()[vertex + 1]; i++) {
            if (network.friend(vertex, i) == orientation.heads()[edge]) {
                directions[edge++] = (byte)
                        ((network.hasArcToFriend(vertex, i) ? 1 : 0) | (network.hasArcFromFriend(vertex, i) ? 2 : 0));
            }
        }
    }

    /** Brings what some edges lead to into the cache, in loops whose misses overlap. */
    private static int prefetch(int from, int to, Orientation orientation, byte[] directions, byte[] marks) {
        int[] starts = orientation.starts();
        int[] heads = orientation.heads();
        int sum = 0;
        for (int edge = from; edge < to; edge++) {
            sum += starts[heads[edge]] + marks[heads[edge]];
        }
        for (int edge = from; edge < to; edge++) {
            sum += heads[starts[heads[edge]]] + directions[starts[heads[edge]]];
        }
        return sum;
    }

    /** Tallies each path v, u, w by the directions of vu, uw and vw. The last is 0 unless the path is a triangle. */
    private static void tallyAt(int vertex, Orientation orientation, byte[] directions, byte[] marks, long[] tally) {
        int[] starts = orientation.starts();
        int[] heads = orientation.heads();
        for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
            marks[heads[edge]] = directions[edge];
        }
        for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
            if (directions[edge] != 0) {
                for (int onward = starts[heads[edge]], end = starts[heads[edge] + 1]; onward < end; onward++) {
                    int closing = marks[heads[onward]];
                    if (closing != 0) {
                        tally[directions[edge] << 4 | directions[onward] << 2 | closing]++;
                    }
                }
            }
        }
        for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
            marks[heads[edge]] = 0;
        }
    }

    /** Each way to pick one arc along each edge of a triangle is either a cycle or a transitive triple. */
    private static DirectedTriangles ofTally(long[] tally) {
        long picks = 0;
        long cycles = 0;
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            int first = pattern >> 4;
            int second = pattern >> 2 & 3;
            int closing = pattern & 3;
            picks += tally[pattern] * Integer.bitCount(first) * Integer.bitCount(second) * Integer.bitCount(closing);
            cycles += tally[pattern] * Integer.bitCount(first & second & (closing >> 1 | closing << 1));
        }
        return new DirectedTriangles(picks - cycles, cycles);
    }
}
