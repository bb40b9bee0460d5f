package foaf.core;

import java.util.List;

/**
 * A rule that chooses vertices in proportion to a weight, with {@link Step#anyVertexByWeight()} and its kin. A choice,
 * and each change to a vertex, takes logarithmic time; a weight that is used takes 9 bytes a vertex.
 */
public interface WeightedRule extends AttachmentRule {
    /** The weights, which a step names by their index. */
    List<Weight> weights();
}
