package foaf.core.exact;

import foaf.core.Network;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.storage.Adjacency;
import foaf.core.storage.Directions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The networks of an enumeration, numbered from 0, with their traits and probabilities.
 *
 * @param base the graph to which the code of each outcome adds its edges
 * @param codesArcs whether a code holds the direction of its edges, as {@link BitGraph} describes
 * @param cutOff the probability of the branches that were not followed
 */
public record EnumeratedLaw(
        Network base,
        boolean codesArcs,
        int vertices,
        List<Trait> traits,
        TraitAssignments assignments,
        CodeDistribution outcomes,
        double cutOff,
        boolean choseWithoutEdges) {

    public int size() {
        return outcomes.size();
    }

    /** A network's probability, which is too low by at most {@link #cutOff}. */
    public double probability(int position) {
        return outcomes.probability(position);
    }

    /** Whether the rule chose by degree or weight, and no network has an edge. */
    public boolean failedToMakeFirstEdge() {
        return choseWithoutEdges && IntStream.range(0, size()).allMatch(position -> outcomes.code(position) == 0);
    }

    public void forEach(boolean directed, OutcomeVisitor visitor) {
        BitGraph graph = new BitGraph(base, codesArcs);
        for (int position = 0; position < size(); position++) {
            Adjacency adjacency =
                    graph.decode(outcomes.code(position), vertices).toAdjacency();
            visitor.visit(
                    adjacency,
                    directed ? Directions.of(adjacency, graph::hasArc) : null,
                    traits.isEmpty() ? List.of() : columns(outcomes.traits(position)),
                    probability(position));
        }
    }

    private List<TraitColumn> columns(int assignment) {
        List<TraitColumn> columns = new ArrayList<>();
        for (int trait = 0; trait < traits.size(); trait++) {
            double[] values = new double[vertices];
            for (int vertex = 0; vertex < vertices; vertex++) {
                values[vertex] = assignments.value(assignment, trait, vertex);
            }
            columns.add(TraitColumn.discrete(traits.get(trait).name(), values));
        }
        return List.copyOf(columns);
    }

    /** Finds the position of a grown network, which is {@link #size} or more if this law does not have it. */
    public ToIntFunction<Network> index() {
        TraitAssignments seen = new TraitAssignments(traits.size());
        CodeDistribution index = new CodeDistribution();
        for (int position = 0; position < size(); position++) {
            int assignment = outcomes.traits(position);
            index.merge(
                    outcomes.code(position),
                    seen.of(vertices, (trait, vertex) -> assignments.value(assignment, trait, vertex)),
                    0);
        }
        BitGraph graph = new BitGraph(base, codesArcs);
        return network -> index.merge(
                graph.encode(network),
                seen.of(vertices, (trait, vertex) -> network.traits().get(trait).value(vertex)),
                0);
    }

    /** This law with the vertices of each network renumbered as by {@link BitGraph#relabelledCode}, if they fit a code. */
    public EnumeratedLaw unlabelled(boolean directed) {
        if (!BitGraph.fitsCode(0, vertices) || (directed && vertices > BitGraph.MAX_VERTICES_WITH_ARCS)) {
            return this;
        }
        BitGraph graph = new BitGraph(base, codesArcs);
        TraitAssignments renumbered = new TraitAssignments(traits.size());
        CodeDistribution merged = new CodeDistribution();
        for (int position = 0; position < size(); position++) {
            long code = graph.decode(outcomes.code(position), vertices).relabelledCode(directed);
            int old = outcomes.traits(position);
            int assignment = traits.isEmpty()
                    ? 0
                    : renumbered.of(
                            vertices, (trait, vertex) -> assignments.value(old, trait, graph.oldNumber(vertex)));
            merged.merge(code, assignment, probability(position));
        }
        return new EnumeratedLaw(
                Network.complete(0), directed, vertices, traits, renumbered, merged, cutOff, choseWithoutEdges);
    }

    /** Receives the parts of a network, which only the exported package can put together. */
    @FunctionalInterface
    public interface OutcomeVisitor {
        void visit(Adjacency adjacency, @Nullable Directions directions, List<TraitColumn> traits, double probability);
    }
}
