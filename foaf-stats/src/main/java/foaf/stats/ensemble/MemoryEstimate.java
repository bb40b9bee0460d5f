package foaf.stats.ensemble;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.RuleException;
import foaf.core.TooLargeException;

/** A rough forecast of the heap that one run needs. It decides how many run at a time, and never a result. */
final class MemoryEstimate {
    // The network's own 32 bytes a vertex and 8 to 16 an edge, with the working arrays of the measures.
    private static final int BYTES_PER_VERTEX = 72;
    private static final int BYTES_PER_EDGE = 20;
    // At each vertex, 8 for the value and 4 for the group that the measures keep.
    private static final int BYTES_PER_TRAIT = 12;
    private static final int PILOT_DIVISOR = 16;
    private static final int MIN_PILOT = 128;
    private static final int MAX_PILOT = 2048;
    private static final int PILOT_RATIO = 4;

    static long bytes(Growth growth, int size) {
        double pairs = 0.5 * size * (size - 1.0);
        int perVertex = BYTES_PER_VERTEX + BYTES_PER_TRAIT * growth.traits().size();
        return (long) (perVertex * (double) size + BYTES_PER_EDGE * Math.min(pairs, edges(growth, size)));
    }

    /** Edges grow as a power of the size, from 1 to 2, which two small networks show. */
    private static double edges(Growth growth, int size) {
        Network start = growth.start();
        double atStartingDegree = 2.0 * (double) start.edges() / start.vertices() * size;
        int pilot = Math.min(MAX_PILOT, size / PILOT_DIVISOR);
        if (pilot < MIN_PILOT || pilot / PILOT_RATIO < start.vertices()) {
            return atStartingDegree;
        }
        try {
            double small = 1.0 + (double) growth.grow(pilot / PILOT_RATIO).edges();
            double large = 1.0 + (double) growth.grow(pilot).edges();
            double exponent = Math.max(1, Math.log(large / small) / Math.log(PILOT_RATIO));
            return large * Math.pow((double) size / pilot, exponent);
        } catch (RuleException e) {
            // The run that meets this fault reports it, in its turn and by its number.
            return atStartingDegree;
        } catch (TooLargeException e) {
            // The first run is refused too, and names the size that was asked for.
            return Double.POSITIVE_INFINITY;
        }
    }
}
