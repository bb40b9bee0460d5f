package foaf.stats;

import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Measurements} that depend on direction. In an undirected network each edge counts as an arc each way.
 *
 * <p>Counting triples takes time O(m√m) at worst for m edges, and everything else takes linear time.
 */
public final class DirectedMeasurements {
    private final Network network;
    private final Runner runner;
    private final Supplier<TriangleCounter> triangles;
    private @Nullable DegreeSequence in;
    private @Nullable DegreeSequence out;
    private @Nullable DirectedTriangles triples;
    private int largestStrongComponent = -1;

    DirectedMeasurements(Network network, Runner runner, Supplier<TriangleCounter> triangles) {
        this.network = network;
        this.runner = runner;
        this.triangles = triangles;
    }

    public long arcs() {
        return network.arcs();
    }

    /** The fraction of the arcs whose reverse exists, or NaN with no arcs. */
    public double reciprocity() {
        return 2.0 * (double) (arcs() - network.edges()) / (double) arcs();
    }

    public int maxInDegree() {
        return (int) in().histogram().max();
    }

    public int maxOutDegree() {
        return (int) out().histogram().max();
    }

    /** The ordered triples (u, v, w) with arcs u → v, v → w and u → w. */
    public long transitiveTriples() {
        return triples().transitive();
    }

    /** The cycles u → v → w → u, each counted once. Three vertices with all six arcs have two. */
    public long threeCycles() {
        return triples().cycles();
    }

    /** The vertices of the largest set in which each can reach every other along arcs. */
    public int largestStrongComponent() {
        if (largestStrongComponent < 0) {
            largestStrongComponent = StrongComponents.largest(network);
        }
        return largestStrongComponent;
    }

    DegreeSequence in() {
        if (in == null) {
            in = new DegreeSequence(degrees(network::inDegree));
        }
        return in;
    }

    DegreeSequence out() {
        if (out == null) {
            out = new DegreeSequence(degrees(network::outDegree));
        }
        return out;
    }

    private int[] degrees(IntUnaryOperator ofVertex) {
        int[] degrees = new int[network.vertices()];
        Arrays.setAll(degrees, ofVertex);
        return degrees;
    }

    private DirectedTriangles triples() {
        if (triples == null) {
            triples = DirectedTriangles.of(network, triangles.get(), runner);
        }
        return triples;
    }
}
