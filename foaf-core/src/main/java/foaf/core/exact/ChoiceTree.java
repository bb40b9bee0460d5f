package foaf.core.exact;

import foaf.core.contract.AbandonedStep;
import foaf.core.contract.ContractViolation;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search of the tree of a rule's choices, by re-execution, since a rule cannot be suspended and copied.
 * Each pass repeats the last pass's choices up to the deepest one with an option left, takes the next option there, and
 * the first option of every choice after it. The leaves thus come in lexicographic order, once each.
 *
 * <p>With a positive threshold, a choice whose options would on average be less likely than that is not made: the branch
 * is cut off there, and its probability is added to {@link #cutOff}.
 *
 * <p>Invariant: the same earlier choices lead to a choice with the same number of options. A rule that breaks this is
 * refused.
 */
final class ChoiceTree {
    private static final int MAX_DEPTH = 4096;
    private static final long MAX_BRANCHES = 1 << 22;
    private static final int SHORT_BRANCH = 12;
    private static final int COST_OF_UNWINDING = 150;

    private final WorkBudget budget;
    private final boolean inLoop;
    private int[] taken = new int[16];
    private int[] optionCounts = new int[16];
    private @Nullable CodeDistribution[] laws = new CodeDistribution[16];
    private int planned;
    private int depth;
    private double threshold;
    private double probability;
    private double cutOff;
    private boolean abandoned;

    /** The search of a whole step, or of the action in a {@link GeometricLoop}. */
    ChoiceTree(WorkBudget budget, boolean inLoop) {
        this.inLoop = inLoop;
        this.budget = budget;
    }

    /** Runs a pass down every branch, and after each that is neither cut off nor abandoned runs {@code atLeaf}. */
    void explore(double cutBelow, Runnable pass, Runnable atLeaf) {
        budget.requireUninterrupted();
        threshold = cutBelow;
        cutOff = 0;
        planned = 0;
        for (long branches = 1; ; branches++) {
            if (follow(pass)) {
                atLeaf.run();
            }
            if (depth > SHORT_BRANCH) {
                budget.noteLoop();
            }
            budget.spend(depth > SHORT_BRANCH ? depth : 1);
            if (!advance()) {
                return;
            }
            if (branches == MAX_BRANCHES) {
                throw budget.refusal((double) branches, "branches in one step", MAX_BRANCHES);
            }
        }
    }

    private boolean follow(Runnable pass) {
        depth = 0;
        probability = 1;
        abandoned = false;
        try {
            pass.run();
        } catch (RuntimeException | Error e) {
            budget.rethrowStop();
            if (!abandoned) {
                throw e;
            }
            budget.spend(COST_OF_UNWINDING);
        }
        return !abandoned;
    }

    /** The probability of this pass's choices so far. */
    double probability() {
        return probability;
    }

    void scale(double numerator, double denominator) {
        probability = probability * numerator / denominator;
    }

    /** The probability of the branches that were cut off since the search began. */
    double cutOff() {
        return cutOff;
    }

    void cut(double fraction) {
        cutOff += probability * fraction;
    }

    /** The threshold for a search that starts here, with probability 1. */
    double thresholdFromHere() {
        return threshold == 0 ? 0 : threshold / probability;
    }

    /** Drops this branch. Its code may go on, but makes no more choices. */
    void abandon() {
        requireLive();
        abandoned = true;
    }

    void requireLive() {
        if (abandoned) {
            throw new AbandonedStep();
        }
    }

    /** The option that this pass takes at its next choice. The caller then calls {@link #scale}. */
    int choose(int options) {
        requireLive();
        if (depth >= planned && (depth >= MAX_DEPTH || probability < threshold * options)) {
            if (threshold == 0) {
                budget.noteLoop();
                throw budget.refusal("has a branch of over " + MAX_DEPTH + " choices");
            }
            cut(1);
            abandoned = true;
            requireLive();
        }
        return chooseFurther(options);
    }

    /** A later part of a choice. It is never cut off, since the probability is only right once the choice is whole. */
    int chooseFurther(int options) {
        if (depth < planned) {
            if (optionCounts[depth] != options) {
                throw unrepeatable();
            }
            return taken[depth++];
        }
        if (depth + 1 == taken.length) {
            taken = Arrays.copyOf(taken, 2 * depth);
            optionCounts = Arrays.copyOf(optionCounts, 2 * depth);
            laws = Arrays.copyOf(laws, 2 * depth);
        }
        optionCounts[depth] = options;
        taken[depth++] = 0;
        return 0;
    }

    /** The law of the next choice, computed by the first pass that gets here. */
    CodeDistribution lawOfNextChoice(Supplier<CodeDistribution> computation) {
        requireLive();
        if (depth >= planned) {
            laws[depth] = computation.get();
        }
        CodeDistribution law = laws[depth];
        if (law == null) {
            throw unrepeatable();
        }
        return law;
    }

    /** Plans the next pass. False when every leaf has been visited. */
    private boolean advance() {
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
        return true;
    }

    private ContractViolation unrepeatable() {
        return new ContractViolation(
                "made other choices when replayed, so it keeps hidden state or randomness of its own"
                        + (inLoop || Arrays.stream(laws).anyMatch(Objects::nonNull)
                                ? "; an action of repeatWhile may change nothing but the network"
                                : ""));
    }
}
