package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The transitive triples and the cycles of three arcs.
 *
 * <p>Both lie on triangles of the skeleton, which are listed as by the {@link ForwardCounter}, and tallied by the
 * directions of their three edges. A direction has two bits: 1 for an arc along the {@link Orientation}, and 2 for an arc
 * against it.
 */
record DirectedTriangles(long transitive, long cycles) {
    private static final int EDGES_PER_RANGE = 1 << 15;
    private static final int PATTERNS = 1 << 6;

    static DirectedTriangles of(Network network, TriangleCounter skeleton, Runner runner) {
        Orientation orientation = skeleton.orientation();
        byte[] directions = directions(network, orientation, skeleton.throughEach());
        Queue<byte[]> idleMarks = new ConcurrentLinkedQueue<>();
        long[] tally = new long[PATTERNS];
        runner.<long[]>run(
                orientation.arcs() / EDGES_PER_RANGE + 1L,
                network.vertices(),
                range -> {
                    byte[] idle = idleMarks.poll();
                    byte[] marks = idle == null ? new byte[network.vertices()] : idle;
                    long[] ofRange = new long[PATTERNS];
                    int end = orientation.firstVertexFrom((range + 1) * EDGES_PER_RANGE);
                    for (int vertex = orientation.firstVertexFrom(range * EDGES_PER_RANGE); vertex < end; vertex++) {
                        Runner.checkInterrupt();
                        tallyAt(vertex, orientation, directions, marks, ofRange);
                    }
                    idleMarks.add(marks);
                    return ofRange;
                },
                ofRange -> Arrays.setAll(tally, pattern -> tally[pattern] + ofRange[pattern]));
        return ofTally(tally);
    }

    /** The direction of each oriented edge, or 0 if one of its ends lies in no triangle. */
    private static byte[] directions(Network network, Orientation orientation, long[] trianglesThrough) {
        boolean[] inTriangle = new boolean[network.vertices()];
        for (int vertex = 0; vertex < inTriangle.length; vertex++) {
            inTriangle[vertex] = trianglesThrough[vertex] > 0;
        }
        int[] starts = orientation.starts();
        int[] heads = orientation.heads();
        byte[] directions = new byte[heads.length];
        for (int vertex = 0; vertex < inTriangle.length; vertex++) {
            for (int edge = starts[vertex], i = 0; inTriangle[vertex] && edge < starts[vertex + 1]; i++) {
                if (network.friend(vertex, i) == heads[edge]) {
                    int bits =
                            (network.hasArcToFriend(vertex, i) ? 1 : 0) | (network.hasArcFromFriend(vertex, i) ? 2 : 0);
                    directions[edge] = (byte) (inTriangle[heads[edge]] ? bits : 0);
                    edge++;
                }
            }
        }
        return directions;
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
