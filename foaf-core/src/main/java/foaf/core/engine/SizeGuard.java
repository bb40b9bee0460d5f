package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.Draws;
import foaf.core.EventModel;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import foaf.core.storage.HeapLimit;
import foaf.core.storage.SlotAdjacency;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Stops a growth that cannot fit in the heap or passes the caller's limit on edges, as early as that is clear.
 *
 * <p>Each time the vertices double, it fits a power law to the edges at the last two checkpoints, with the exponent
 * capped at 2, and extrapolates to the final size. It refuses if those edges, at 8 bytes each, need over 1.5 times the
 * heap. A growth whose steps are very slow is judged before it has many edges, on a wider margin.
 */
public final class SizeGuard {
    // Extrapolation starts only at this many edges, when the starting graph no longer distorts the growth rate.
    private static final long TREND_EDGES = 1 << 22;
    private static final long LEAST_TREND_EDGES = 1 << 15;
    private static final int START_MULTIPLE = 64;
    private static final int HEAP_BYTES_PER_TREND_EDGE = 1024;
    private static final int LEAST_BYTES_PER_EDGE = 8;
    private static final int LEAST_BYTES_PER_EVENT = 64;
    private static final double TREND_MARGIN = 1.5;
    private static final long SLOW_WORK = 1 << 25;
    private static final double SLOW_MARGIN = 100;

    private final AttachmentRule rule;
    private final int size;
    private final long maxEdges;
    /** The draws and reads so far. */
    LongSupplier work = () -> 0;

    private long startEdges;
    private int vertices;
    private long edges;
    private int checkpointVertices;
    private long checkpointEdges;

    /** The caller's own limit on the edges was passed. */
    public static final class EdgeLimitExceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        EdgeLimitExceeded() {
            super(null, null, false, false);
        }
    }

    public SizeGuard(AttachmentRule rule, int size, long maxEdges) {
        this.rule = rule;
        this.size = size;
        this.maxEdges = maxEdges;
    }

    /**
     * Before the first step, refuses a request whose lower bound on memory or edges is already too large. The starting
     * graph counts twice, since it stays in memory beside the network that grows from it.
     */
    public void checkRequest(Network start, int leastLinks, int traits) {
        startEdges = start.edges();
        long leastEdges = start.edges() + (long) leastLinks * (size - start.vertices());
        if (leastEdges > maxEdges) {
            throw new EdgeLimitExceeded();
        }
        double bytes = SlotAdjacency.leastBytes(start.vertices(), start.edges())
                + SlotAdjacency.leastBytes(size, leastEdges)
                + (double) Double.BYTES * traits * size;
        if (HeapLimit.isExceededBy(bytes)) {
            throw HeapLimit.needs(
                    String.format(Locale.ROOT, "%s and at least %,d edges", request(), leastEdges), bytes);
        }
    }

    /** Grows the history of a model, unless that is known to be too large. */
    public History historyOf(EventModel model, Draws draws) {
        long expected = model.edges(size);
        if (expected > maxEdges) {
            throw new EdgeLimitExceeded();
        }
        double bytes = (double) LEAST_BYTES_PER_EVENT * (double) (expected + size);
        if (HeapLimit.isExceededBy(bytes)) {
            throw HeapLimit.needs(String.format(Locale.ROOT, "%s and about %,d edges", request(), expected), bytes);
        }
        try {
            return model.history(size, draws);
        } catch (OutOfMemoryError e) {
            throw HeapLimit.exhausted(request());
        }
    }

    void check(GrowingNetwork network) {
        vertices = network.adjacency.vertices();
        edges = network.adjacency.edges();
        if (edges > maxEdges) {
            throw new EdgeLimitExceeded();
        }
        Runner.checkInterrupt();
        if (vertices >= 2L * checkpointVertices) {
            if (hasTrend()) {
                checkExtrapolatedSize(TREND_MARGIN);
            } else if (work.getAsLong() >= SLOW_WORK && checkpointEdges > START_MULTIPLE * startEdges) {
                checkExtrapolatedSize(SLOW_MARGIN);
            }
            checkpointVertices = vertices;
            checkpointEdges = edges;
        }
    }

    /**
     * Whether there are enough edges to extrapolate from. A small heap would be full before {@link #TREND_EDGES}, so
     * fewer suffice if they are a noticeable part of the heap and far outnumber those of the starting graph.
     */
    private boolean hasTrend() {
        return checkpointEdges >= TREND_EDGES
                || (checkpointEdges >= Math.max(LEAST_TREND_EDGES, START_MULTIPLE * startEdges)
                        && checkpointEdges >= HeapLimit.bytes() / HEAP_BYTES_PER_TREND_EDGE);
    }

    private void checkExtrapolatedSize(double margin) {
        double exponent =
                Math.log((double) edges / (double) checkpointEdges) / Math.log((double) vertices / checkpointVertices);
        // Edges cannot grow faster than n² for long, though they can at first after a large starting graph.
        double expected = (double) edges * Math.pow((double) size / vertices, Math.min(2, exponent));
        double bytes = LEAST_BYTES_PER_EDGE * expected;
        if (bytes > margin * (double) HeapLimit.bytes()) {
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
