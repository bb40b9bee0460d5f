package foaf.io.format.graph;

import foaf.io.format.text.Faults;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongSupplier;

/** The vertices of a format that declares them by id, in order of first mention. An edge may come before its ends. */
public final class Nodes {
    private final LongSupplier line;
    private final NameTable ids;
    private final Labels labels;
    private final BitSet declared = new BitSet();
    private long[] firstLines = new long[16];

    public Nodes(LongSupplier line) {
        this.line = line;
        ids = new NameTable(line);
        labels = new Labels(line);
    }

    public int mention(String id) {
        int known = ids.size();
        int vertex = ids.add(id);
        if (vertex == known) {
            if (vertex == firstLines.length) {
                firstLines = Arrays.copyOf(firstLines, 2 * vertex);
            }
            firstLines[vertex] = line.getAsLong();
        }
        return vertex;
    }

    /** Marks a vertex as declared, and tells whether this is the first time. */
    public boolean declare(int vertex) {
        boolean first = !declared.get(vertex);
        declared.set(vertex);
        return first;
    }

    public void label(int vertex, String label) {
        labels.put(vertex, label);
    }

    public void requireDeclared() {
        int vertex = declared.nextClearBit(0);
        if (vertex < ids.size()) {
            throw Faults.at(
                    firstLines[vertex],
                    "an edge ends at " + Faults.quote(ids.name(vertex)) + ", which is the id of no node");
        }
    }

    public void noteUndeclared(Draft draft) {
        int vertex = declared.nextClearBit(0);
        if (vertex < ids.size()) {
            draft.note("added " + Faults.counted(ids.size() - declared.cardinality(), "vertex", "vertices")
                    + " that only edges mention, such as " + Faults.quote(ids.name(vertex)) + " on line "
                    + firstLines[vertex]);
        }
    }

    public void finish(Draft draft) {
        labels.name(draft, ids.size(), ids.names());
    }
}
