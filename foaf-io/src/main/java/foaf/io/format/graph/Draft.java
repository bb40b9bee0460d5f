package foaf.io.format.graph;

import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TooLargeException;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Limits;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The network that a reader has found so far, and what it left out. */
public final class Draft {
    private final NetworkBuilder builder = new NetworkBuilder();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable IntFunction<String> names;

    public Draft() {}

    /** Refuses a declared number of vertices that no network can have. */
    public static void requirePossible(long vertices, long line) {
        if (vertices > Network.MAX_VERTICES) {
            throw Faults.pastLimit(
                    line, "the declared size, " + Faults.number(vertices) + ",", Network.MAX_VERTICES, "vertices");
        }
    }

    /** Refuses a declared number of vertices that is out of all proportion to what the file went on to list. */
    public static void requirePlausible(long vertices, long entries, long line) {
        if (vertices > Limits.UNLISTED_VERTICES + Limits.VERTICES_PER_ENTRY * entries) {
            throw new TooLargeException("line " + line + ": the file declares " + Faults.number(vertices)
                    + " vertices but has only " + Faults.counted(entries, "entry", "entries") + "; the limit is "
                    + Faults.number(Limits.UNLISTED_VERTICES) + " vertices and " + Limits.VERTICES_PER_ENTRY
                    + " more for each entry");
        }
    }

    public void edge(int one, int other) {
        builder.addEdge(one, other);
    }

    /** Sets the number of vertices and their names; with no names, each is called by its number from 0. */
    public void vertices(long count, @Nullable IntFunction<String> names) {
        builder.ensureVertices(count);
        this.names = names;
    }

    public void note(String note) {
        notes.add(note);
    }

    public void droppedDirection() {
        note("dropped the direction of the edges");
    }

    public void droppedWeights() {
        note("dropped the weights or other data of the edges");
    }

    public void droppedLaterNetworks(long line) {
        note("read only the first network; another starts on line " + line);
    }

    public Network build() {
        Network network = builder.build();
        return names == null ? network : network.withNames(names);
    }

    public long loopsDropped() {
        return builder.loopsDropped();
    }

    public long duplicatesMerged() {
        return builder.duplicatesMerged();
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
