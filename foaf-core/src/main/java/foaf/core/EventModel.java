package foaf.core;

import java.util.List;
import java.util.Map;

/**
 * A model that makes a whole history, event by event, and so need not go through a {@link Step}. It stands wherever a rule
 * does, except that it has no exact law, takes no other starting graph, and may depend on the final size.
 *
 * <p>Its parameters are known only at run time, so it describes them itself, in place of a record under {@link Rule}.
 * Only the framework implements this interface, and it may gain methods.
 */
public interface EventModel extends AttachmentRule {
    /** What stands before the parameters in the text of this model. */
    String name();

    List<Parameter> parameters();

    /** The value of each parameter, in their order. */
    Map<String, Double> values();

    /** The same model with a value for each parameter. */
    EventModel with(Map<String, Double> values);

    /** A checksum of all that decides its networks, apart from its name and values. */
    String checksum();

    /** One edge, or for a directed model one arc from vertex 0 to vertex 1. It is the first event of every history. */
    @Override
    Network start();

    /** About how many edges a network of this size has. */
    long edges(int vertices);

    /** A history with just this many vertices. */
    History history(int vertices, Draws draws);

    /** Always throws, since a single step cannot be taken on its own. */
    @Override
    default void attach(Step step) {
        throw new UnsupportedOperationException(name() + " makes whole histories; grow it with Growth");
    }
}
