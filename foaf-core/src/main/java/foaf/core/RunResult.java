package foaf.core;

/** The numbers that are kept of one run of an ensemble, whether just computed or read from a run folder. */
public interface RunResult {
    /** A number for each measure; NaN where it is undefined. The array is shared, not copied. */
    double[] values();

    /**
     * Three entries for each degree that occurs, in rising order: the degree, the number of its vertices, and the
     * triangles through them. Empty if degrees are not pooled. The array is shared, not copied.
     */
    long[] degrees();
}
