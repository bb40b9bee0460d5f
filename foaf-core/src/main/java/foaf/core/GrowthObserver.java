package foaf.core;

/** Watches each step of {@link Growth#grow(int, GrowthObserver)}. */
@FunctionalInterface
public interface GrowthObserver {
    /**
     * Called when the rule has chosen, before the newcomer joins. A step that was drawn again is shown once. What
     * {@link EvolvingRule#evolve} then changes goes to {@link #onLink} and {@link #onUnlink}, in order. In a directed growth
     * they get the tail of an arc first.
     *
     * @param before the network without the newcomer and without direction, valid during this call only
     * @param links the newcomer's distinct links in the order the rule made them; under {@code friend} with p = 1 the
     *     first is the target
     */
    void onStep(Network before, int[] links);

    /** Called after a step for each edge or arc that its {@link EvolvingRule#evolve} made, with the ends as the rule gave them. */
    default void onLink(int one, int other) {}

    /** Called after a step for each edge or arc that its {@link EvolvingRule#evolve} removed. */
    default void onUnlink(int one, int other) {}
}
