package foaf.study;

import foaf.io.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A result in the two forms that the commands print. */
public interface Reportable {
    /** The object that the command prints as JSON, in a new map that {@link Json#write} accepts. */
    Map<String, ? extends @Nullable Object> json();

    /** The text that the command prints. It ends in a line break, and its wording may change in a later release. */
    String text();
}
