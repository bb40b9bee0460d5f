package foaf.core.engine;

import com.google.common.primitives.Ints;
import foaf.core.DirectedEvolvingStep;
import foaf.core.EvolvingStep;
import foaf.core.contract.ContractViolation;
import java.util.function.IntSupplier;

/** The step that {@link foaf.core.EvolvingRule#evolve} sees: the newcomer has joined, and changes apply at once. */
public final class SampledEvolvingStep extends SampledStep implements EvolvingStep, DirectedEvolvingStep {
    private final ChangeLog changes;
    /**
     * The {@code anyNonFriend} choices reuse the {@code unlinked} ones, with this vertex in the role of the newcomer.
     * It is {@link #NOBODY} outside such a choice.
     */
    private int chooser = NOBODY;

    /** Whether the present choice leaves out only the chooser's out-neighbours, and not all its friends. */
    private boolean byArcs;

    private final boolean directed;

    SampledEvolvingStep(GrowingNetwork network, CounterBasedRng rng, ChangeLog changes) {
        super(network, rng, new NewcomerLinks());
        this.changes = changes;
        directed = network.arcs.evolve;
        byArcs = directed;
    }

    @Override
    public void link(int vertex) {
        link(newcomer(), vertex);
    }

    @Override
    public boolean isLinked(int vertex) {
        return vertex >= 0 && vertex < newcomer() && hasLink(newcomer(), vertex);
    }

    @Override
    public int[] links() {
        return directed ? outNeighbours(newcomer()) : friends(newcomer());
    }

    private boolean hasLink(int one, int other) {
        return directed ? hasArc(one, other) : areFriends(one, other);
    }

    @Override
    boolean isExcluded(int vertex) {
        return vertex == chooser() || (byArcs ? hasArc(chooser(), vertex) : areFriends(chooser(), vertex));
    }

    @Override
    int notExcluded(WeightedSampler sampler, CounterBasedRng draws) {
        return sampler.sampleNonFriend(chooser(), byArcs, this::excluded, draws);
    }

    private int[] excluded() {
        return Ints.concat(byArcs ? outNeighbours(chooser()) : friends(chooser()), new int[] {chooser()});
    }

    private int chooser() {
        return chooser == NOBODY ? newcomer : chooser;
    }

    @Override
    public int anyNonFriend(int vertex) {
        return choiceOf(vertex, false, this::unlinkedVertex);
    }

    @Override
    public int anyNonFriendByDegree(int vertex) {
        return choiceOf(vertex, false, this::unlinkedVertexByDegree);
    }

    @Override
    public int anyNonFriendByWeight(int vertex, int index) {
        return choiceOf(vertex, false, () -> unlinkedVertexByWeight(index));
    }

    @Override
    public int anyNonOutNeighbour(int vertex) {
        return choiceOf(vertex, true, this::unlinkedVertex);
    }

    @Override
    public int anyNonOutNeighbourByWeight(int vertex, int index) {
        return choiceOf(vertex, true, () -> unlinkedVertexByWeight(index));
    }

    private int choiceOf(int vertex, boolean amongArcs, IntSupplier unlinkedChoice) {
        if ((amongArcs ? outDegree(vertex) : degree(vertex)) == vertices - 1 || vertex == NOBODY) {
            return NOBODY;
        }
        chooser = vertex;
        byArcs = amongArcs;
        try {
            return unlinkedChoice.getAsInt();
        } finally {
            chooser = NOBODY;
            byArcs = directed;
        }
    }

    @Override
    public void link(int one, int other) {
        if (ContractViolation.isPair("linked", one, other, vertices()) && !hasLink(one, other)) {
            changes.link(one, other);
        }
    }

    @Override
    public void unlink(int one, int other) {
        if (ContractViolation.isPair("unlinked", one, other, vertices())) {
            if (!hasLink(one, other)) {
                throw ContractViolation.missingLink(one, other, directed);
            }
            changes.unlink(one, other);
        }
    }

    @Override
    public void setTrait(String name, int vertex, double value) {
        int trait = network.declared.indexOf(name);
        if (ContractViolation.hasTraits(vertex, newcomer())) {
            double checked =
                    ContractViolation.checkedTrait(network.declared.traits().get(trait), value);
            changes.setTrait(trait, vertex, checked);
        }
    }

    @Override
    public void repeatWhile(double probability, Runnable action) {
        double chance = ContractViolation.checkedRepetition(probability);
        while (chance(chance)) {
            action.run();
        }
    }
}
