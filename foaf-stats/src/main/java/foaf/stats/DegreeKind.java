package foaf.stats;

import java.util.List;

/** Which of a vertex's links a degree counts. */
public enum DegreeKind {
    /** Its edges in the skeleton. */
    UNDIRECTED(""),
    IN("in-"),
    OUT("out-");

    private final String prefix;

    DegreeKind(String prefix) {
        this.prefix = prefix;
    }

    /** The kinds that a directed or an undirected network has. */
    public static List<DegreeKind> of(boolean directed) {
        return directed ? List.of(values()) : List.of(UNDIRECTED);
    }

    public String label() {
        return prefix + "degree";
    }

    /** The name of a column or key about this degree, such as {@code in_count} for {@code count}. */
    public String key(String name) {
        return prefix.replace('-', '_') + name;
    }
}
