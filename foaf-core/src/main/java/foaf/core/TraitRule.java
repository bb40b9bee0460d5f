package foaf.core;

import java.util.List;

/**
 * A rule whose vertices have traits, which it reads with {@link Step#trait}.
 *
 * <p>Each vertex draws its traits at birth, independently, from a random stream of their own. So they differ between
 * runs, and do not depend on the rule's choices. The vertices of the starting graph draw theirs too, unless it has a
 * {@link TraitColumn} of the same name. Only an {@link EvolvingRule} can change a trait later.
 */
public interface TraitRule extends AttachmentRule {
    /** The traits of every vertex, with distinct names. They may depend on the rule's parameters and nothing else. */
    List<Trait> traits();
}
