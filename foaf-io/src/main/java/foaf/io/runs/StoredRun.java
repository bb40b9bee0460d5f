package foaf.io.runs;

import foaf.core.RunResult;

/**
 * What a run folder keeps of one run. The arrays are shared, not copied.
 *
 * @param values a number for each of the experiment's measures; NaN where undefined
 * @param degrees for each degree that occurs, in rising order, three entries: the degree, the number of its vertices,
 *     and the triangles through them; empty if the experiment keeps no degrees
 */
public record StoredRun(double[] values, long[] degrees) implements RunResult {}
