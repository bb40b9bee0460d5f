package foaf.stats.ensemble;

import foaf.core.RunResult;
import foaf.stats.DegreeKind;
import java.io.Serializable;

/**
 * What is kept of one run, in a form that is cheap to send and store. The arrays are shared, not copied.
 *
 * @param values a number for each of the ensemble's measures; NaN where undefined
 * @param degrees for each degree that occurs, in rising order, three entries: the degree, the number of its vertices,
 *     and the triangles through them; empty if the ensemble pools no degrees. A directed network goes on with
 *     its in-degrees plus 2^32 and its out-degrees plus 2^33, each with no triangles
 */
public record Replicate(double[] values, long[] degrees) implements RunResult, Serializable {
    static final int ROW = 3;

    static long offset(DegreeKind kind) {
        return kind == DegreeKind.UNDIRECTED ? 0 : kind == DegreeKind.IN ? 1L << 32 : 1L << 33;
    }
}
