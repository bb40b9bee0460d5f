package foaf.core.exact;

import foaf.core.contract.ContractViolation;

/**
 * Depth-first search of the tree of a rule's choices, by re-execution, since a rule cannot be suspended and copied.
 * Each pass repeats the last pass's choices up to the deepest one with an option left, takes the next option there, and
 * the first option of every choice after it. The leaves thus come in lexicographic order, once each.
 *
 * <p>Invariant: the same earlier choices lead to a choice with the same number of options. A rule that breaks this is
 * refused.
 */
final class ChoiceTree {
    private static final int MAX_DEPTH = 4096;

    private final int[] taken = new int[MAX_DEPTH];
    private final int[] optionCounts = new int[MAX_DEPTH];
    private int planned;
    private int depth;

    void restart() {
        planned = 0;
        depth = 0;
    }

    /** The option that this pass takes at its next choice. */
    int choose(int options) {
        if (depth < planned) {
            if (optionCounts[depth] != options) {
                throw unrepeatable();
            }
            return taken[depth++];
        }
        if (depth == MAX_DEPTH) {
            throw new ContractViolation(
                    "has a branch that never finished within " + MAX_DEPTH + " choices; a retry loop has no"
                            + " exact law, so use a choice such as distinctFriends or unlinkedVertex, or bound the loop");
        }
        optionCounts[depth] = options;
        taken[depth++] = 0;
        return 0;
    }

    /** Plans the next pass. False when every leaf has been visited. */
    boolean advance() {
        if (depth < planned) {
            throw unrepeatable();
        }
        while (depth > 0 && taken[depth - 1] + 1 == optionCounts[depth - 1]) {
            depth--;
        }
        if (depth == 0) {
            return false;
        }
        taken[depth - 1]++;
        planned = depth;
        depth = 0;
        return true;
    }

    private static ContractViolation unrepeatable() {
        return new ContractViolation(
                "made other choices when replayed, so it keeps hidden state or randomness of its own");
    }
}
