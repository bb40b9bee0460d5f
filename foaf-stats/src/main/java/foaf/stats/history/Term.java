package foaf.stats.history;

import foaf.core.Rule;
import java.io.Serializable;

/**
 * One number about a vertex, which a {@link ChoiceModel} multiplies by a coefficient. Write it as a record under {@link
 * Rule}, with no components and no state.
 *
 * <pre>{@code
 * @Rule(name = "leaf", summary = "having just one friend")
 * public record Leaf() implements VertexTerm {
 *     public double value(Snapshot now, int vertex) {
 *         return now.degree(vertex) == 1 ? 1 : 0;
 *     }
 * }
 * }</pre>
 *
 * <p>Any term is quick to learn. To grow with this general form, every candidate of every choice must be evaluated; a
 * {@link VertexTerm} or a {@link LocalTerm} is much quicker.
 */
public interface Term extends Serializable {
    /** A finite number. In a term of who acts, the snapshot has no actor yet. */
    double value(Snapshot now, int vertex);
}
