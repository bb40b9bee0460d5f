package foaf.core.contract;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.Step;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Refuses a rule that chooses by degree or weight in a network with no edges, and so never makes a first edge.
 *
 * <p>Such a choice alone is no fault: it gives {@link Step#NOBODY}, and many rules get their first edge in another way.
 * One edgeless network is no fault either: those rules can grow one by chance, and an ensemble that dropped it would be
 * biased.
 */
public final class EdgelessStart {
    private static final int TRIAL_STEPS = 100_000;
    private static final int TRIAL_VERTICES = 100_000_000;

    /** Called once a run has ended with no edge. It passes if a trial run of the same size makes one. */
    public static void requireFirstEdge(AttachmentRule rule, int from, int to, IntPredicate trialMakesEdge) {
        int trials = Math.min(TRIAL_STEPS / (to - from), TRIAL_VERTICES / to);
        if (IntStream.range(0, trials).noneMatch(trialMakesEdge)) {
            throw refusal(rule);
        }
    }

    public static BadInputException refusal(AttachmentRule rule) {
        return new BadInputException("rule " + RuleType.describe(rule)
                + " chooses by degree or weight, but the starting graph has no edges, so no newcomer finds a vertex to link to;"
                + " start from a graph with at least one edge");
    }
}
