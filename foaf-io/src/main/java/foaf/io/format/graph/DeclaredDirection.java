package foaf.io.format.graph;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a file says about the direction of its edges, or of one edge. */
public enum DeclaredDirection {
    /** An edge has the direction of its file, and that of a file runs from the first end to the second. */
    UNSTATED,
    DIRECTED,
    UNDIRECTED;

    /** The meaning of a type such as Gephi's, or of the value of an attribute "directed". Null is unstated. */
    public static DeclaredDirection of(@Nullable String word) {
        return switch (word == null ? "" : word.toLowerCase(Locale.ROOT)) {
            case "directed", "true" -> DIRECTED;
            case "undirected", "mutual", "false" -> UNDIRECTED;
            default -> UNSTATED;
        };
    }

    /** From what a file claims to be. A claim to have arcs outranks the other. */
    public static DeclaredDirection of(boolean directed, boolean undirected) {
        return directed ? DIRECTED : undirected ? UNDIRECTED : UNSTATED;
    }

    public DeclaredDirection or(DeclaredDirection fallback) {
        return this == UNSTATED ? fallback : this;
    }
}
