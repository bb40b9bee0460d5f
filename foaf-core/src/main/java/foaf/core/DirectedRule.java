package foaf.core;

/**
 * A rule that reads the direction of arcs, and whose networks are directed. Each link of the newcomer is an arc from it.
 * To make other arcs, implement {@link DirectedEvolvingRule}.
 *
 * <p>The starting graph keeps its arcs. If it is undirected, as the default triangle is, each edge counts as an arc each
 * way; {@link Network#directedByAge} gives it one arc instead.
 */
public interface DirectedRule extends AttachmentRule {
    void attach(DirectedStep step);

    /** Calls {@link #attach(DirectedStep)}. Do not override it. */
    @Override
    default void attach(Step step) {
        attach((DirectedStep) step);
    }
}
