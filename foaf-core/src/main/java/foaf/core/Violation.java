package foaf.core;

/** A misuse of {@link Step}. Whoever runs the rule adds its name and the step, as a {@link RuleException}. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;
    /** Far above what rounding does to a formula, and far below what a wrong formula does. */
    private static final double ROUNDING = 1e-9;

    Violation(String message) {
        super(message);
    }

    static Violation badLink(int vertex, int vertices) {
        return new Violation(
                vertex == vertices
                        ? "linked the newcomer to itself (a loop)"
                        : "linked to the missing vertex " + vertex + "; the vertices are 0 to " + (vertices - 1));
    }

    static Violation badRead(int vertex, int vertices) {
        return new Violation("read the missing vertex " + vertex + "; the vertices are 0 to " + (vertices - 1));
    }

    static Violation badIndex(int vertex, int index, int degree) {
        return new Violation("asked for friend " + index + " of vertex " + vertex + ", which has " + degree);
    }

    static Violation endless(long calls) {
        return new Violation("never finished: it made over " + calls + " choices or links");
    }

    /** A rule's probability, moved to 0 or 1 if rounding left it just outside. */
    static double checkedProbability(double probability) {
        if (probability >= 0 && probability <= 1) {
            return probability;
        }
        if (!(probability >= -ROUNDING && probability <= 1 + ROUNDING)) {
            throw new Violation("asked for a chance of " + probability + ", outside 0 to 1");
        }
        return probability < 0 ? 0 : 1;
    }

    static void requireOptions(int options) {
        if (options < 1) {
            throw new Violation("asked for one of " + options + " options");
        }
    }

    static void requireCount(int count) {
        if (count < 0) {
            throw new Violation("asked for " + count + " distinct picks");
        }
    }

    /** The sum of the positive weights. Any that rounding left just below 0 count as 0. */
    static double totalOf(double[] weights) {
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
            throw new Violation("gave the weight " + least + "; weights are 0 or more");
        }
        if (!(total > 0 && Double.isFinite(total))) {
            throw new Violation("gave weights that sum to " + total + "; the sum must be positive and finite");
        }
        return total;
    }
}
