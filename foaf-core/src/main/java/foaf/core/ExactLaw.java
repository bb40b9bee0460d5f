package foaf.core;

import foaf.core.contract.EdgelessStart;
import foaf.core.contract.RuleFailure;
import foaf.core.exact.EnumeratedLaw;
import foaf.core.exact.LawLimits;
import foaf.core.exact.LawSearch;
import foaf.core.storage.HeapLimit;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Every network that a rule can grow to a small size, with its probability, exact up to rounding.
 *
 * <p>It comes from replaying the rule's own code down every branch of its choices, and merging the branches that make
 * the same network. The number of networks grows faster than exponentially: 8 vertices take seconds for most rules. A
 * request is refused with a {@link TooLargeException} if it is projected to pass {@link #MAX_NETWORKS} or
 * {@link #MAX_BRANCHES}, or if the newcomers have more than 64 possible links in all. A rule that loops
 * may have branches without end; the unlikely ones are then cut off, and {@link #cutOff} tells how much that loses.
 * Discrete traits are enumerated with the links, and continuous ones cannot be.
 */
public final class ExactLaw {
    /** The budget of distinct networks. */
    public static final long MAX_NETWORKS = 30_000_000;
    /** The budget of replays for one newcomer, over all networks. A replay that is long or slow counts several times. */
    public static final long MAX_BRANCHES = 300_000_000;

    private static final LawLimits LIMITS = new LawLimits(MAX_BRANCHES, MAX_NETWORKS, 0.1);

    private final EnumeratedLaw law;
    private final boolean directed;

    private ExactLaw(EnumeratedLaw law, boolean directed) {
        this.directed = directed;
        this.law = law;
    }

    /** As {@link #of(Growth, int)}, from the rule's own starting graph. */
    public static ExactLaw of(AttachmentRule rule, int vertices) {
        return of(Growth.of(rule), vertices);
    }

    /**
     * The law at this many vertices under a growth's rule, starting graph and direction. Its seed plays no part.
     *
     * @throws BadInputException if the size is below that of the starting graph, or the rule has a continuous trait, or
     *     chooses by degree and cannot make a first edge on a start that has none
     */
    public static ExactLaw of(Growth growth, int vertices) {
        growth.requireSize(vertices);
        try {
            EnumeratedLaw law = LawSearch.of(growth.rule(), growth.start(), vertices, LIMITS);
            if (law.failedToMakeFirstEdge()) {
                throw EdgelessStart.refusal(growth.rule());
            }
            return new ExactLaw(law, growth.isDirected());
        } catch (RuleFailure e) {
            throw new RuleException(e);
        } catch (OutOfMemoryError e) {
            throw HeapLimit.exhausted("the exact law at " + vertices + " vertices");
        }
    }

    /** The number of networks in this law. Two that differ only in their traits count apart. */
    public int networks() {
        return law.size();
    }

    /**
     * The probability of the branches that were cut off: 0 unless the rule loops, and never above 0.1. The probabilities
     * of {@link #forEach} are lower bounds that lack this much in all, and {@link #distributionOf} scales them to sum
     * to 1.
     */
    public double cutOff() {
        return law.cutOff();
    }

    public void forEach(ObjDoubleConsumer<Network> action) {
        law.forEach(
                directed,
                (adjacency, directions, traits, probability) ->
                        action.accept(new Network(adjacency, directions, null, traits), probability));
    }

    /** The exact distribution of any measure. It is computed once for each network, so see {@link #unlabelled}. */
    public ExactDistribution distributionOf(ToDoubleFunction<Network> measure) {
        return new ExactDistribution(this, measure);
    }

    /**
     * A much shorter law, in which vertices are renumbered and networks that then coincide are merged. It gives the same
     * distribution for every measure that ignores the vertices' numbers, and a wrong one for any other, such as the
     * degree of vertex 0. Traits and arcs stay with their vertices. Some isomorphic networks remain apart.
     */
    public ExactLaw unlabelled() {
        return new ExactLaw(law.unlabelled(directed), directed);
    }
}
