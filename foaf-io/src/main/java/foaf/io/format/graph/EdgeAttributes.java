package foaf.io.format.graph;

import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;

/** Takes what a file says about each edge. A history finds its times there, and a network {@link #IGNORED ignores} it. */
public interface EdgeAttributes {
    /** The start of what has always existed, as Gephi writes it. */
    String NO_START = "-Infinity";

    EdgeAttributes IGNORED = new EdgeAttributes() {};

    /** Tells where the reader is, for messages about an edge. */
    default void countLinesBy(LongSupplier line) {}

    /** An attribute of the next edge. It may be given several times, or hold a list. */
    default void put(String name, String value) {}

    default void putDefault(String name, String value) {}

    /** A time from which the next edge exists, in the format's own syntax for that. It may be given several times. */
    default void putStart(String time) {}

    /** The same for a vertex. An edge with no start of its own exists once both its ends do. */
    default void putStart(int vertex, String time) {}

    /** Ends the next edge. */
    default void add(int source, int target, DeclaredDirection direction) {}

    /** Forgets the attributes of what turned out to be no edge. */
    default void discard() {}

    /** Replaces the ends so far, where a reader learns only at the end which vertices they are. */
    default void renumber(IntUnaryOperator vertexOfEnd) {}
}
