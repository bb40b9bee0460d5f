package foaf.core.exact;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.DirectedRule;
import foaf.core.EventModel;
import foaf.core.EvolvingRule;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.TooLargeException;
import foaf.core.Trait;
import foaf.core.contract.Declarations;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best law that the limits allow. It first tries the whole tree of choices. If that is too large and the rule
 * loops, it turns to iterative deepening: it enumerates with unlikely branches cut off, and lowers the threshold until
 * the loss is below rounding or the budget is spent.
 */
public final class LawSearch {
    private static final double FIRST_THRESHOLD = 1e-3;
    private static final double LAST_THRESHOLD = 1e-40;
    private static final double LEAST_FACTOR = 4;
    private static final int MAX_EVOLVING_VERTICES = 11;
    private static final double ROUNDING = 1e-15;

    public static EnumeratedLaw of(AttachmentRule rule, Network start, int size, LawLimits limits) {
        requireEnumerable(rule, start.vertices(), size);
        WorkBudget budget = new WorkBudget(rule);
        try {
            return new Enumeration(rule, start, limits, budget, 0).lawAt(size);
        } catch (TooLargeException e) {
            EnumeratedLaw law = budget.sawLoop() ? deepen(rule, start, size, limits, budget) : null;
            if (law == null) {
                throw e;
            }
            if (law.cutOff() > limits.cutOff()) {
                throw budget.refusal(String.format(
                        Locale.ROOT,
                        "would lack a probability of %.2g within the budget, past the limit of %s: its loops have too"
                                + " many branches, or no end. Choices among the unlinked, redraw() and repeatWhile() make far fewer",
                        law.cutOff(),
                        limits.cutOff()));
            }
            return law;
        }
    }

    private static void requireEnumerable(AttachmentRule rule, int from, int size) {
        if (rule instanceof EventModel) {
            throw new BadInputException(RuleType.describe(rule)
                    + " makes whole histories and not single steps, so it has no exact law; simulate it instead");
        }
        for (Trait trait : Declarations.of(rule).traits()) {
            if (!trait.isDiscrete()) {
                throw new BadInputException(RuleType.describe(rule) + " has no exact law, since its trait '" + trait
                        + "' is continuous and cannot be enumerated; simulate it instead");
            }
        }
        int most = rule instanceof DirectedRule ? BitGraph.MAX_VERTICES_WITH_ARCS : MAX_EVOLVING_VERTICES;
        if (rule instanceof EvolvingRule && size > most) {
            throw new TooLargeException(
                    "the exact law is for small networks: at most " + most + " vertices under a rule that"
                            + " changes old " + (rule instanceof DirectedRule ? "arcs" : "links") + ", not " + size
                            + ". Use a smaller n, or simulate");
        }
        if (!BitGraph.fitsCode(from, size)) {
            throw new TooLargeException("the exact law is for small networks: at most " + BitGraph.MAX_VERTICES
                    + " vertices, and at most 64 possible links for the newcomers in all; growing from " + from
                    + " to " + size + " vertices has " + BitGraph.codeBits(from, size)
                    + ". Use a smaller n, or simulate");
        }
    }

    private static @Nullable EnumeratedLaw deepen(
            AttachmentRule rule, Network start, int size, LawLimits limits, WorkBudget budget) {
        budget.allow(limits.work());
        long end = budget.spent() + limits.work();
        EnumeratedLaw best = null;
        long lastWork = 1;
        double factor = LEAST_FACTOR;
        for (double threshold = FIRST_THRESHOLD; threshold > LAST_THRESHOLD; threshold /= factor) {
            long before = budget.spent();
            try {
                best = new Enumeration(rule, start, limits, budget, threshold).lawAt(size);
            } catch (TooLargeException e) {
                break;
            }
            long work = budget.spent() - before;
            if (best.cutOff() < ROUNDING || work > end - budget.spent()) {
                break;
            }
            // While the work grows slowly, longer strides keep the repeated work small.
            factor = work < 2 * lastWork ? 2 * factor : Math.max(LEAST_FACTOR, factor / 2);
            lastWork = work;
        }
        return best;
    }
}
