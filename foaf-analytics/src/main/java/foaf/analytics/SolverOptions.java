package foaf.analytics;

/**
 * What the user asks of a degree distribution.
 *
 * @param tolerance the most mass that truncation may lose
 * @param effort the work allowed, as a multiple of the usual limit
 * @param clustering whether to follow triangles as well as degrees
 */
record SolverOptions(double tolerance, double effort, boolean clustering) {
    /** Whether the caller wants a quick answer or none, on one thread, as a sweep does. */
    boolean quick() {
        return effort < 0.1;
    }
}
