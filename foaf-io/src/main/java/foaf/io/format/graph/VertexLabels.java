package foaf.io.format.graph;

import foaf.io.format.text.ParseErrors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;

/** The labels that a file gives beside its ids. They become the names, with the id added where two are the same. */
public final class VertexLabels {
    private static final Pattern SERIAL = Pattern.compile("n?\\d[\\d:n]*");

    private final LongSupplier line;
    private final NameTable labels;
    private final BitSet shared = new BitSet();
    private int[] owners = new int[16];
    // A vertex in the high half and its label in the low half. A list, since a declared vertex number can be huge.
    private long[] assignments = new long[16];
    private int count;

    public VertexLabels(LongSupplier line) {
        this.line = line;
        labels = new NameTable(line);
    }

    /** Whether an id only numbers its node, as 7 and n7 do, so that a label makes a better name. */
    public static boolean isSerial(String id) {
        return SERIAL.matcher(id).matches();
    }

    public void put(int vertex, String label) {
        if (label.isEmpty()) {
            return;
        }
        if (count == assignments.length) {
            assignments = Arrays.copyOf(assignments, 2 * count);
            owners = Arrays.copyOf(owners, 2 * count);
        }
        int known = labels.size();
        int number = labels.add(label);
        if (number == known) {
            owners[number] = vertex;
        } else if (owners[number] != vertex) {
            shared.set(number);
        }
        assignments[count++] = (long) vertex << 32 | number;
    }

    /** The one vertex with this label, or -1. */
    public int vertexOf(String label) {
        int number = labels.find(label);
        return number < 0 || shared.get(number) ? -1 : owners[number];
    }

    /** Gives a builder its vertices, each named by its label or else by its id. */
    public void assignNames(ParsedGraphBuilder builder, int vertices, IntFunction<String> ids) {
        if (count == 0) {
            builder.vertices(vertices, ids);
            return;
        }
        int[] labelOf = new int[vertices];
        Arrays.fill(labelOf, -1);
        for (int i = 0; i < count; i++) {
            if (assignments[i] >>> 32 < vertices) {
                labelOf[(int) (assignments[i] >>> 32)] = (int) assignments[i];
            }
        }
        NameTable names = new NameTable(line);
        long changed = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int label = labelOf[vertex];
            String name = label < 0 ? ids.apply(vertex) : labels.name(label);
            boolean clashes = label < 0 ? labels.find(name) >= 0 : shared.get(label);
            changed += clashes ? 1 : 0;
            while (clashes || names.add(name) != vertex) {
                name += " (" + ids.apply(vertex) + ")";
                clashes = false;
            }
        }
        if (changed > 0) {
            builder.note("added the id to " + ParseErrors.counted(changed, "name that is", "names that are")
                    + " not unique");
        }
        builder.vertices(vertices, names.names());
    }
}
