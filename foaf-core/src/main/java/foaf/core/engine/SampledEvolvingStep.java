package foaf.core.engine;

import foaf.core.EvolvingStep;
import foaf.core.contract.ContractViolation;
import foaf.core.contract.Declarations;

/** The second part of a sampled step, in which the newcomer has joined and changes count at once. */
public final class SampledEvolvingStep extends SampledStep implements EvolvingStep {
    private final Declarations declared;
    private final ChangeLog changes;

    SampledEvolvingStep(GrowingNetwork network, CounterBasedRng rng, ChangeLog changes) {
        super(network, rng, new NewcomerLinks());
        this.declared = network.declared();
        this.changes = changes;
    }

    @Override
    public void link(int vertex) {
        link(newcomer(), vertex);
    }

    @Override
    public boolean isLinked(int vertex) {
        return vertex >= 0 && vertex < newcomer() && areFriends(newcomer(), vertex);
    }

    @Override
    public int[] links() {
        return friends(newcomer());
    }

    @Override
    public void link(int one, int other) {
        if (ContractViolation.isPair("linked", one, other, vertices()) && !areFriends(one, other)) {
            changes.toggle(one, other);
        }
    }

    @Override
    public void unlink(int one, int other) {
        if (ContractViolation.isPair("unlinked", one, other, vertices())) {
            if (!areFriends(one, other)) {
                throw ContractViolation.missingEdge(one, other);
            }
            changes.toggle(one, other);
        }
    }

    @Override
    public void setTrait(String name, int vertex, double value) {
        int trait = declared.indexOf(name);
        if (ContractViolation.hasTraits(vertex, newcomer())) {
            changes.setTrait(
                    trait,
                    vertex,
                    ContractViolation.checkedTrait(declared.traits().get(trait), value));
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
