package foaf.core;

import java.io.Serializable;

/**
 * Says whom a newcomer links to. A rule that needs more also implements {@link TraitRule}, {@link WeightedRule} or
 * {@link EvolvingRule}, in any combination. One that reads arcs is a {@link DirectedRule}.
 *
 * <p>The contract: a rule reads the network as it was before the step, keeps no state, and takes all its randomness
 * from the {@link Step}. In return it gets the fast engine ({@link Growth}) and its {@link ExactLaw} at small sizes;
 * {@link RuleCheck} tests it. A rule may be called on several threads at once, and more than once for a newcomer.
 *
 * <p>Written as a record under {@link Rule}, it also gets parsing, help, sweeps and fitting.
 * Rules are serializable so that they can travel to a cluster; a record needs no code for that.
 */
@FunctionalInterface
public interface AttachmentRule extends Serializable {
    void attach(Step step);

    /** The network that growth starts from, unless the user gives another. A triangle by default. */
    default Network start() {
        return Network.complete(3);
    }

    /**
     * How many edges every step is sure to add in growth from {@link #start}. It never changes a network: it lets a
     * request that cannot fit in memory be refused before the first step. 0 by default.
     */
    default int leastLinks() {
        return 0;
    }
}
