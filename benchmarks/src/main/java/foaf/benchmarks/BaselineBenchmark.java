package foaf.benchmarks;

import java.util.SplittableRandom;
import org.jgrapht.Graph;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** What growth is measured against. */
public class BaselineBenchmark extends SingleShots {
    private static final int FLOOR_VERTICES = 10_000_000;
    private static final int INTS_A_VERTEX = 8;

    /** The memory floor: a 32-byte slot for each of 10^7 vertices, three random updates a vertex, and nothing else. */
    @Benchmark
    public int[] floor() {
        int[] slots = new int[INTS_A_VERTEX * FLOOR_VERTICES];
        SplittableRandom random = new SplittableRandom(1);
        for (int vertices = 1; vertices < FLOOR_VERTICES; vertices++) {
            for (int update = 0; update < 3; update++) {
                slots[INTS_A_VERTEX * (int) (((random.nextLong() >>> 32) * vertices) >>> 32)]++;
            }
        }
        return slots;
    }

    /** JGraphT's own generator, at 10^6 vertices with m = 3. */
    @Benchmark
    @Warmup(iterations = 1)
    @Measurement(iterations = 3)
    public Graph<Integer, DefaultEdge> jgrapht() {
        Graph<Integer, DefaultEdge> graph =
                new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
        new BarabasiAlbertGraphGenerator<Integer, DefaultEdge>(4, 3, 1_000_000, 1).generateGraph(graph);
        return graph;
    }
}
