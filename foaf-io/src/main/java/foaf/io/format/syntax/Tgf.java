package foaf.io.format.syntax;

import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Nodes;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The Trivial Graph Format: lines of an id and a label, a line with only #, then lines of two ids and a label. */
public final class Tgf {
    private Tgf() {}

    public static void read(Lines lines, Draft draft) throws IOException {
        Words words = new Words(lines);
        Nodes nodes = new Nodes(lines::number);
        boolean inEdges = false;
        while (words.nextLine()) {
            String id = words.word();
            if (id.isEmpty()) {
                continue;
            }
            if (id.equals("#") && !inEdges) {
                inEdges = true;
            } else if (!inEdges) {
                int vertex = nodes.mention(id);
                if (!nodes.declare(vertex)) {
                    throw lines.fault("a second node has the id " + Faults.quote(id));
                }
                nodes.label(vertex, words.rest());
            } else if (!words.hasWord()) {
                throw lines.fault("an edge needs two ids, but " + lines.quoted() + " has one; the file may be cut off");
            } else {
                int one = nodes.mention(id);
                int other = nodes.mention(words.word());
                if (words.hasWord()) {
                    draft.droppedWeights();
                }
                draft.edge(one, other, words.rest());
            }
        }
        if (!inEdges) {
            throw lines.fault("no line holds the # that ends the nodes; the file may be cut off");
        }
        nodes.noteUndeclared(draft);
        nodes.finish(draft);
    }

    /** As {@link Lgl#likeness}: distinct ids, a lone #, and then pairs of those ids. */
    public static int likeness(List<String> lines) {
        int mark = lines.indexOf("#");
        Set<String> ids = new HashSet<>();
        boolean idsAsLabels = true;
        for (int i = 0; i < lines.size() && mark > 0; i++) {
            String[] words = lines.get(i).split("\\s++", 3);
            boolean pair = words.length > 1 && ids.contains(words[0]) && ids.contains(words[1]);
            if (i < mark ? words[0].startsWith("#") || !ids.add(words[0]) : i > mark && !pair) {
                return 0;
            }
        }
        for (String line : lines.subList(0, Math.max(mark, 0))) {
            String[] words = line.split("\\s++", 3);
            idsAsLabels &= words.length > 1 && ids.contains(words[1]);
        }
        return mark <= 0 || mark == lines.size() - 1 ? 0 : idsAsLabels ? 1 : 2;
    }

    public static void write(Writing to) throws IOException {
        Writing.Vertex names = to.namesWithout("\\n|^\\p{javaWhitespace}|\\p{javaWhitespace}\\z");
        Writing.Vertex ids = vertex -> to.out().number(vertex + 1);
        to.vertices(
                "",
                vertex -> {
                    ids.write(vertex).put(' ');
                    return names.write(vertex);
                },
                "\n");
        to.out().put("#\n");
        to.edges("", ids, " ", "\n");
    }
}
