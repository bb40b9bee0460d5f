package foaf.core.contract;

import foaf.core.Step;
import foaf.core.Trait;

/** A misuse of {@link Step}, and the checks that find one. A {@link RuleFailure} adds the rule and the step. */
public final class ContractViolation extends RuntimeException {
    private static final long serialVersionUID = 1;
    /** Far above what rounding does to a formula, and far below what a wrong formula does. */
    private static final double ROUNDING = 1e-9;

    public ContractViolation(String message) {
        super(message);
    }

    public static ContractViolation badLink(int vertex, int vertices) {
        return new ContractViolation(
                vertex == vertices
                        ? "linked the newcomer to itself (a loop)"
                        : "linked to the missing vertex " + vertex + "; the vertices are 0 to " + (vertices - 1));
    }

    public static ContractViolation badRead(int vertex, int vertices) {
        return new ContractViolation("read the missing vertex " + vertex + "; the vertices are 0 to " + (vertices - 1)
                + (vertex == vertices ? ", and until the newcomer has joined, only its traits can be read" : ""));
    }

    public static void requireIndex(String neighbour, int vertex, int index, int degree) {
        if (index < 0 || index >= degree) {
            throw new ContractViolation(
                    "asked for " + neighbour + " " + index + " of vertex " + vertex + ", which has " + degree);
        }
    }

    public static ContractViolation missingLink(int one, int other, boolean isArc) {
        return new ContractViolation("unlinked " + one + " and " + other
                + (isArc ? ", but no arc runs from the first to the second" : ", which no edge joins"));
    }

    public static void requireOffset(double offset) {
        if (!(offset >= 0 && offset < Double.POSITIVE_INFINITY)) {
            throw new ContractViolation("added " + offset + " to the in-degree; an offset is finite, and 0 or more");
        }
    }

    public static ContractViolation alwaysRedraws(String evidence) {
        return new ContractViolation(
                "never finished: it called redraw() " + evidence
                        + ". A redraw keeps the network and the newcomer's traits, so the step must be able to succeed with those");
    }

    /** Whether these are two vertices, and not {@link Step#NOBODY}. */
    public static boolean isPair(String verb, int one, int other, int vertices) {
        boolean first = exists(verb, one, vertices);
        boolean both = exists(verb, other, vertices) && first;
        if (both && one == other) {
            throw new ContractViolation(verb + " vertex " + one + " and itself (a loop)");
        }
        return both;
    }

    /** Whether this is the newcomer or an older vertex, and not {@link Step#NOBODY}. */
    public static boolean hasTraits(int vertex, int newcomer) {
        return exists("used a trait of", vertex, newcomer + 1);
    }

    private static boolean exists(String verb, int vertex, int vertices) {
        if ((vertex < 0 || vertex >= vertices) && vertex != Step.NOBODY) {
            throw new ContractViolation(
                    verb + " the missing vertex " + vertex + "; the vertices are 0 to " + (vertices - 1));
        }
        return vertex != Step.NOBODY;
    }

    public static ContractViolation nonTerminating(long calls) {
        return new ContractViolation("never finished: it made over " + calls + " choices or links");
    }

    /** A rule's probability, moved to 0 or 1 if rounding left it just outside. */
    public static double checkedProbability(double probability) {
        if (probability >= 0 && probability <= 1) {
            return probability;
        }
        if (!(probability >= -ROUNDING && probability <= 1 + ROUNDING)) {
            throw new ContractViolation("asked for a chance of " + probability + ", outside 0 to 1");
        }
        return probability < 0 ? 0 : 1;
    }

    /** The probability of going round a loop once more. */
    public static double checkedRepetition(double probability) {
        double checked = checkedProbability(probability);
        if (checked == 1) {
            throw new ContractViolation("never finished: it asked to repeat with a chance of 1");
        }
        return checked;
    }

    /** A declared weight, moved to 0 if rounding left it just below. */
    public static double checkedWeight(double weight, int vertex) {
        if (!(weight >= -ROUNDING && weight < Double.POSITIVE_INFINITY)) {
            throw new ContractViolation(
                    "gave vertex " + vertex + " the weight " + weight + "; weights are finite, and 0 or more");
        }
        return weight > 0 ? weight : 0;
    }

    public static void requireFiniteTotal(double total) {
        if (total == Double.POSITIVE_INFINITY) {
            throw new ContractViolation("gave weights that sum to Infinity; scale them down");
        }
    }

    /** A value that a rule gives to a trait, with -0.0 made 0.0. */
    public static double checkedTrait(Trait trait, double value) {
        if (trait.isDiscrete() ? value != (int) value : !Double.isFinite(value)) {
            throw new ContractViolation("gave the trait " + trait + " the value " + value + "; it must be a "
                    + (trait.isDiscrete() ? "whole" : "finite") + " number");
        }
        return value + 0.0;
    }

    public static void requireOptions(int options) {
        if (options < 1) {
            throw new ContractViolation("asked for one of " + options + " options");
        }
    }

    public static void requireCount(int count) {
        if (count < 0) {
            throw new ContractViolation("asked for " + count + " distinct picks");
        }
    }

    /** The sum of the positive weights. Any that rounding left just below 0 count as 0. */
    public static double checkedTotal(double[] weights) {
        double total = 0;
        double least = 0;
        for (double weight : weights) {
            if (weight >= 0) {
                total += weight;
            } else {
                least = Math.min(least, weight);
            }
        }
        if (!(least >= -ROUNDING * total)) {
            throw new ContractViolation("gave the weight " + least + "; weights are 0 or more");
        }
        if (!(total > 0 && Double.isFinite(total))) {
            throw new ContractViolation(
                    "gave pickWeighted weights that sum to " + total + "; the sum must be positive and finite");
        }
        return total;
    }
}
