package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.storage.Adjacency;
import foaf.core.storage.HeapLimit;
import java.util.Locale;
import java.util.concurrent.CancellationException;

/** Stops a growth that cannot fit, as early as that is clear. */
public final class SizeGuard {
    // A trend is trusted only from this many edges on, when the starting graph no longer bends it.
    private static final long TREND_EDGES = 1 << 22;
    private static final int LEAST_BYTES_PER_EDGE = 8;
    private static final double TREND_MARGIN = 1.5;

    private final AttachmentRule rule;
    private final int size;
    private final long maxEdges;
    private int vertices;
    private long edges;
    private int markVertices;
    private long markEdges;

    /** The caller's own limit on the edges was passed. */
    public static final class EdgeLimit extends RuntimeException {
        private static final long serialVersionUID = 1;

        EdgeLimit() {
            super(null, null, false, false);
        }
    }

    public SizeGuard(AttachmentRule rule, int size, long maxEdges) {
        this.rule = rule;
        this.size = size;
        this.maxEdges = maxEdges;
    }

    /** Refuses what is sure not to fit, before the first step. The start stays in memory beside its grown copy. */
    public void checkRequest(Network start, int leastLinks) {
        long leastEdges = start.edges() + (long) leastLinks * (size - start.vertices());
        if (leastEdges > maxEdges) {
            throw new EdgeLimit();
        }
        double bytes = Adjacency.leastBytes(start.vertices(), start.edges()) + Adjacency.leastBytes(size, leastEdges);
        if (HeapLimit.isExceededBy(bytes)) {
            throw HeapLimit.needs(
                    String.format(Locale.ROOT, "%s and at least %,d edges", request(), leastEdges), bytes);
        }
    }

    void check(GrowingNetwork network) {
        vertices = network.adjacency().vertices();
        edges = network.adjacency().edges();
        if (edges > maxEdges) {
            throw new EdgeLimit();
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("growth was interrupted");
        }
        if (vertices >= 2L * markVertices) {
            if (markEdges >= TREND_EDGES) {
                checkTrend();
            }
            markVertices = vertices;
            markEdges = edges;
        }
    }

    private void checkTrend() {
        double exponent = Math.log((double) edges / (double) markEdges) / Math.log((double) vertices / markVertices);
        // A large starting graph can make the first doublings steeper than any growth can stay.
        double expected = (double) edges * Math.pow((double) size / vertices, Math.min(2, exponent));
        double bytes = LEAST_BYTES_PER_EDGE * expected;
        if (bytes > TREND_MARGIN * (double) HeapLimit.bytes()) {
            throw HeapLimit.needs(
                    String.format(
                            Locale.ROOT,
                            "%s %s and is heading for about %.2g edges: that",
                            request(),
                            reached(),
                            expected),
                    bytes);
        }
    }

    public TooLargeException exhausted(Network start) {
        return HeapLimit.exhausted(
                vertices == 0
                        ? String.format(Locale.ROOT, "%s, from a start of %,d edges,", request(), start.edges())
                        : request() + " " + reached() + ", and");
    }

    private String request() {
        return String.format(Locale.ROOT, "%s with %,d vertices", RuleType.describe(rule), size);
    }

    private String reached() {
        return String.format(Locale.ROOT, "reached %,d edges at %,d vertices", edges, vertices);
    }
}
