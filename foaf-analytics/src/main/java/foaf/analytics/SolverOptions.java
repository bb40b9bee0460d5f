package foaf.analytics;

/**
 * What the user asks of a degree distribution.
 *
 * @param tolerance the most mass that truncation may lose
 * @param effort the work allowed, as a multiple of the usual limit
 * @param clustering whether to follow triangles as well as degrees
 */
record SolverOptions(double tolerance, double effort, boolean clustering) {
    /**
     * Whether the caller wants a quick answer or none, as a sweep does beside its simulations. The solver then stays on
     * one thread, and spends what it saves on finishing sooner and not on larger cases.
     */
    boolean quick() {
        return effort < 0.1;
    }
}
