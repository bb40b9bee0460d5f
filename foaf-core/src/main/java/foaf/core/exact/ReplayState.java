package foaf.core.exact;

import foaf.core.contract.Declarations;

/** What the two parts of a replayed step read and change. */
final class ReplayState {
    final Declarations declared;
    final BitGraph graph;
    final TraitAssignments assignments;
    final WorkBudget budget;
    /** The search that makes the choices. A loop puts its own here while it explores its action. */
    ChoiceTree tree;

    int newcomer;
    /** The number of the present assignment of traits. */
    int traits;
    /** The links of the newcomer until it joins, as a set of bits. */
    long links;
    /** Whether any branch of this step was drawn again. */
    boolean redrawn;
    /** Whether a choice by degree or weight ever found nobody in a network with no edges. */
    boolean choseWithoutEdges;

    ReplayState(Declarations declared, BitGraph graph, WorkBudget budget) {
        this.declared = declared;
        this.graph = graph;
        this.budget = budget;
        assignments = new TraitAssignments(declared.traits().size());
        tree = new ChoiceTree(budget, false);
    }

    /** Becomes a state of an evolving rule in which the newcomer has joined. */
    void restore(long code, int assignment) {
        graph.decode(code, newcomer + 1);
        traits = assignment;
    }
}
