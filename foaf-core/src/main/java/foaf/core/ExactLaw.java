package foaf.core;

import foaf.core.contract.EdgelessStart;
import foaf.core.contract.RuleFailure;
import foaf.core.exact.BitGraph;
import foaf.core.exact.CodeDistribution;
import foaf.core.exact.Enumeration;
import foaf.core.storage.Adjacency;
import foaf.core.storage.HeapLimit;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Every network that a rule can grow to a small size, with its probability, exact up to rounding.
 *
 * <p>It comes from replaying the rule's own code down every branch of its choices, and merging the branches that make
 * the same links. The number of networks grows faster than exponentially: 8 vertices take seconds for most rules. A
 * request is refused with a {@link TooLargeException} if it is projected to pass {@link #MAX_NETWORKS} or
 * {@link #MAX_BRANCHES}, or if the newcomers have more than 64 possible links in all.
 */
public final class ExactLaw {
    /** The budget of distinct networks. */
    public static final long MAX_NETWORKS = 30_000_000;
    /** The budget of replays for one newcomer, over all networks. */
    public static final long MAX_BRANCHES = 300_000_000;

    private final Network base;
    private final int vertices;
    private final CodeDistribution outcomes;

    private ExactLaw(Network base, int vertices, CodeDistribution outcomes) {
        this.base = base;
        this.vertices = vertices;
        this.outcomes = outcomes;
    }

    /**
     * The law at this many vertices, from the rule's own starting graph.
     *
     * @throws BadInputException as {@link Growth#of} and {@link #of(Growth, int)} do
     * @throws TooLargeException if the law is past the limits above, or does not fit in the heap
     * @throws RuleException if the rule throws, misuses its step, has a retry loop, or makes other choices when
     *     replayed
     */
    public static ExactLaw of(AttachmentRule rule, int vertices) {
        return of(Growth.of(rule), vertices);
    }

    /**
     * The law at this many vertices under a growth's rule and starting graph. Its seed plays no part.
     *
     * @throws BadInputException if the size is below that of the starting graph, or the rule chooses by degree and
     *     cannot make a first edge on a start that has none
     * @throws TooLargeException if the law is past the limits above, or does not fit in the heap
     * @throws RuleException if the rule throws, misuses its step, has a retry loop, or makes other choices when
     *     replayed
     */
    public static ExactLaw of(Growth growth, int vertices) {
        growth.requireSize(vertices);
        Network start = growth.start();
        if (!BitGraph.fitsCode(start.vertices(), vertices)) {
            throw new TooLargeException("the exact law is for small networks: at most " + BitGraph.MAX_VERTICES
                    + " vertices, and at most 64 possible links for the newcomers in all; growing from "
                    + start.vertices() + " to " + vertices + " vertices has "
                    + BitGraph.codeBits(start.vertices(), vertices) + ". Use a smaller n, or simulate");
        }
        try {
            Enumeration enumeration = new Enumeration(growth.rule(), start, MAX_BRANCHES, MAX_NETWORKS);
            CodeDistribution law = enumeration.lawAt(vertices);
            if (enumeration.failedToMakeFirstEdge(law)) {
                throw EdgelessStart.refusal(growth.rule());
            }
            return new ExactLaw(start, vertices, law);
        } catch (RuleFailure e) {
            throw new RuleException(e);
        } catch (OutOfMemoryError e) {
            throw HeapLimit.exhausted("the exact law at " + vertices + " vertices");
        }
    }

    /** The number of networks in this law. */
    public int networks() {
        return outcomes.size();
    }

    /** Shows each network with its probability. */
    public void forEach(ObjDoubleConsumer<Network> action) {
        BitGraph graph = new BitGraph(base);
        for (int position = 0; position < outcomes.size(); position++) {
            Adjacency adjacency =
                    graph.decode(outcomes.code(position), vertices).toAdjacency();
            action.accept(new Network(adjacency, null), outcomes.probability(position));
        }
    }

    /** The exact distribution of any measure. It is computed once for each network, so see {@link #unlabelled}. */
    public ExactDistribution distributionOf(ToDoubleFunction<Network> measure) {
        ExactDistribution.MassAccumulator distribution = new ExactDistribution.MassAccumulator();
        forEach((network, probability) -> distribution.add(measure.applyAsDouble(network), probability));
        return distribution.build();
    }

    /**
     * A much shorter law, in which vertices are renumbered and networks that then coincide are merged. It gives the same
     * distribution for every measure that ignores the vertices' numbers, and a wrong one for any other, such as the
     * degree of vertex 0. Some isomorphic networks remain apart.
     */
    public ExactLaw unlabelled() {
        if (!BitGraph.fitsCode(0, vertices)) {
            return this;
        }
        BitGraph graph = new BitGraph(base);
        CodeDistribution merged = new CodeDistribution();
        for (int position = 0; position < outcomes.size(); position++) {
            merged.merge(
                    graph.decode(outcomes.code(position), vertices).relabelledCode(), outcomes.probability(position));
        }
        return new ExactLaw(Network.complete(0), vertices, merged);
    }
}
