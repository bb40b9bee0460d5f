package foaf.stats.history;

import foaf.core.BadInputException;
import foaf.core.contract.RuleFailure;
import java.io.Serializable;

/**
 * A named term, with what must be known of it to evaluate it quickly and to put its coefficient into words.
 *
 * @param change a rise of the term in words, such as "twice the degree"
 * @param step how much the term rises by that change
 */
record Factor(String name, Term term, Scope scope, String change, double step) implements Serializable {
    /** What a term depends on. */
    enum Scope {
        /** The vertex alone, as for a {@link VertexTerm}. */
        VERTEX,
        /** The logarithm of the number of events since one of the vertex's own. */
        CLOCK,
        /** It is 0 except at the two ends of the previous event. */
        PREVIOUS,
        /** It is 0 except within two steps of the actor. */
        LOCAL,
        /** The traits of the vertex and of the actor. */
        PAIR,
        /** It is the same for all vertices, so it counts only in a product. */
        ACTOR,
        GENERAL
    }

    boolean needsArcs() {
        return term instanceof BuiltInTerm builtIn && builtIn.needsArcs();
    }

    void values(Snapshot now, int[] vertices, int from, int count, double[] into) {
        if (term instanceof BuiltInTerm builtIn) {
            builtIn.values(now, vertices, from, count, into);
            return;
        }
        for (int i = 0; i < count; i++) {
            into[i] = value(now, vertices[from + i]);
        }
    }

    double value(Snapshot now, int vertex) {
        double value;
        try {
            value = term.value(now, vertex);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new BadInputException(place(now) + RuleFailure.explain(term.getClass(), e), e);
        }
        if (!Float.isFinite((float) value)) {
            throw new BadInputException(place(now) + "gave " + value + " to vertex " + now.name(vertex)
                    + "; a term must be a finite number");
        }
        return value;
    }

    private String place(Snapshot now) {
        return "term " + name + ", in event " + now.event() + ", ";
    }
}
