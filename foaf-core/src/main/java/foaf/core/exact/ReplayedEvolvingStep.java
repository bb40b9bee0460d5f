package foaf.core.exact;

import foaf.core.DirectedEvolvingStep;
import foaf.core.EvolvingStep;
import foaf.core.contract.ContractViolation;

/** The second part of a replayed step, in which the newcomer has joined and changes count at once. */
public final class ReplayedEvolvingStep extends ReplayedStep implements EvolvingStep, DirectedEvolvingStep {
    private static final int COST_OF_A_TRAIT = 20;

    ReplayedEvolvingStep(ReplayState state) {
        super(state);
    }

    @Override
    long linked() {
        return state.declared.directed() ? neighbourSet(state.newcomer, true) : state.friends(state.newcomer);
    }

    private boolean hasLink(int one, int other) {
        return state.declared.directed() ? hasArc(one, other) : areFriends(one, other);
    }

    @Override
    public void link(int vertex) {
        link(state.newcomer, vertex);
    }

    @Override
    public void link(int one, int other) {
        if (ContractViolation.isPair("linked", one, other, vertices()) && !hasLink(one, other)) {
            state.graph.toggle(one, other);
        }
    }

    @Override
    public void unlink(int one, int other) {
        if (ContractViolation.isPair("unlinked", one, other, vertices())) {
            if (!hasLink(one, other)) {
                throw ContractViolation.missingLink(one, other, state.declared.directed());
            }
            state.graph.toggle(one, other);
        }
    }

    @Override
    public void setTrait(String name, int vertex, double value) {
        state.requireNonePutOff();
        int trait = state.declared.indexOf(name);
        if (ContractViolation.hasTraits(vertex, state.newcomer)) {
            double checked =
                    ContractViolation.checkedTrait(state.declared.traits().get(trait), value);
            state.traits = state.assignments.with(state.traits, trait, vertex, checked);
            state.budget.spend(COST_OF_A_TRAIT);
        }
    }

    @Override
    public int anyNonFriend(int vertex) {
        return uniform(nonFriendSet(vertex));
    }

    @Override
    public int anyNonFriendByDegree(int vertex) {
        return byDegree(nonFriendSet(vertex));
    }

    @Override
    public int anyNonFriendByWeight(int vertex, int index) {
        return byWeight(index, nonFriendSet(vertex));
    }

    @Override
    public int anyNonOutNeighbour(int vertex) {
        return uniform(othersThan(vertex, neighbourSet(vertex, true)));
    }

    @Override
    public int anyNonOutNeighbourByWeight(int vertex, int index) {
        return byWeight(index, othersThan(vertex, neighbourSet(vertex, true)));
    }

    private long nonFriendSet(int vertex) {
        return othersThan(vertex, friendSet(vertex));
    }

    private long othersThan(int vertex, long set) {
        return vertex == NOBODY ? 0 : allVertices() & ~set & ~(1L << vertex);
    }

    /** Unless it is put off, the whole loop is one choice, among the states in which it can end. */
    @Override
    public void repeatWhile(double probability, Runnable action) {
        double again = ContractViolation.checkedRepetition(probability);
        ChoiceTree tree = state.tree;
        if (state.finalLoops != null) {
            state.putOff = state.finalLoops.putOff(state.putOff, again, action);
            return;
        }
        CodeDistribution ends = tree.lawOfNextChoice(() -> {
            CodeDistribution here = new CodeDistribution();
            here.append(state.graph.code(), state.traits, 1);
            GeometricLoop loop = new GeometricLoop(state, action, tree.thresholdFromHere());
            CodeDistribution law = loop.endStates(here, again);
            tree.cut(loop.cutOff());
            return law;
        });
        if (ends.size() == 0) {
            tree.abandon();
            tree.requireLive();
        }
        int end = tree.chooseFurther(ends.size());
        tree.scale(ends.probability(end), 1);
        state.restore(ends.code(end), ends.traits(end));
    }
}
