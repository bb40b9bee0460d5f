package foaf.core;

/** A {@link DirectedRule} that also adds or removes arcs among old vertices or to the newcomer, or changes traits. */
public interface DirectedEvolvingRule extends DirectedRule, EvolvingRule {
    /** By default the newcomer joins with no arcs, and {@link #evolve(DirectedEvolvingStep)} makes them. */
    @Override
    default void attach(DirectedStep step) {}

    @Override
    default void attach(Step step) {
        DirectedRule.super.attach(step);
    }

    /** Changes the network, which now holds the newcomer. */
    void evolve(DirectedEvolvingStep step);

    /** Calls {@link #evolve(DirectedEvolvingStep)}. Do not override it. */
    @Override
    default void evolve(EvolvingStep step) {
        evolve((DirectedEvolvingStep) step);
    }
}
