package foaf.stats.history;

/** The two things that a {@link ChoiceModel} decides in an event, each as a choice among some of the earlier vertices. */
enum Decision {
    /** Who acts, if the actor is old. */
    ACT,
    /** Whom it chooses, if the target is old. */
    CHOOSE;

    /** The vertex that the history has in this role. It is a choice only if the vertex is old. */
    int outcome(Snapshot now) {
        return this == ACT ? now.observedActor() : now.chosen();
    }

    int candidates(Snapshot now) {
        return this == ACT ? now.vertices() : now.candidates();
    }

    boolean isCandidate(Snapshot now, int vertex) {
        return this == ACT || now.isCandidate(vertex);
    }

    /** Writes all candidates in rising order, and returns how many there are. The array needs one spare entry. */
    int list(Snapshot now, int[] into) {
        int count = 0;
        for (int vertex = 0; vertex < now.vertices(); vertex++) {
            into[count] = vertex;
            count += isCandidate(now, vertex) ? 1 : 0;
        }
        return count;
    }
}
