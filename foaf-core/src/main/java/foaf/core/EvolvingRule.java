package foaf.core;

/**
 * A rule that also adds or removes links among old vertices, or changes traits.
 *
 * <p>A step is still one newcomer. First {@link #attach} chooses its links, then it joins the network, and then {@link
 * #evolve} runs. Growth to a smaller size gives an earlier state of a larger network, but not the subgraph on its first
 * vertices, which go on changing.
 */
public interface EvolvingRule extends AttachmentRule {
    /** By default the newcomer joins with no links, and {@link #evolve} makes them. */
    @Override
    default void attach(Step step) {}

    /** Changes the network, which now holds the newcomer. */
    void evolve(EvolvingStep step);
}
