package foaf.core.storage;

import foaf.core.support.Require;
import java.util.Arrays;
import java.util.Locale;

/** Builds a complete graph, whose size is known before any of it is allocated. */
public final class CompleteGraph {
    public static Adjacency of(int vertices) {
        Require.that(vertices >= 0, "a network cannot have " + vertices + " vertices");
        double bytes = vertices * SlotAdjacency.bytesOfVertex(vertices - 1);
        if (HeapLimit.isExceededBy(bytes)) {
            throw HeapLimit.needs(describe(vertices), bytes);
        }
        try {
            return build(vertices);
        } catch (OutOfMemoryError e) {
            throw HeapLimit.exhausted(describe(vertices));
        }
    }

    private static Adjacency build(int vertices) {
        Adjacency adjacency = Adjacency.withRoomFor(vertices);
        int[] others = new int[vertices];
        Arrays.setAll(others, index -> index + 1);
        for (int vertex = 0; vertex < vertices; vertex++) {
            adjacency.addVertex(others, 0, vertices - 1);
            others[vertex] = vertex;
        }
        return adjacency;
    }

    private static String describe(int vertices) {
        long edges = vertices * (vertices - 1L) / 2;
        return String.format(Locale.ROOT, "the complete graph on %,d vertices, with %,d edges,", vertices, edges);
    }
}
