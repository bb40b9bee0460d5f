package foaf.stats.history;

import foaf.core.Draws;

/** Makes one {@link Decision} at random, event after event, on one snapshot. */
interface Chooser {
    /** A candidate, of which there must be one. */
    int draw(Draws draws);

    /** Writes the probability of each of the first vertices of an array, which are all the candidates. */
    void probabilities(int[] candidates, int count, double[] into);

    /** Called just before the actor is linked to this vertex, in every event. */
    default void beforeLink(int vertex) {}
}
