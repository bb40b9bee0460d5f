package foaf.io.format.syntax;

import foaf.io.format.graph.DeclaredNodes;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The Trivial Graph Format: lines of an id and a label, a line with only #, then lines of two ids and a label. */
public final class Tgf {
    public static void read(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        LineTokenizer words = new LineTokenizer(lines);
        DeclaredNodes nodes = new DeclaredNodes(lines::number, builder);
        boolean inEdges = false;
        while (words.nextLine()) {
            String id = words.word();
            if (id.isEmpty()) {
                continue;
            }
            if (id.equals("#") && !inEdges) {
                inEdges = true;
            } else if (!inEdges) {
                nodes.label(nodes.declareOnce(id, lines.number()), words.rest());
            } else if (!words.hasWord()) {
                throw lines.error("an edge needs two ids, but " + lines.quoted() + " has one; the file may be cut off");
            } else {
                int one = nodes.mention(id);
                int other = nodes.mention(words.word());
                if (words.hasWord()) {
                    builder.droppedWeights();
                }
                builder.edge(one, other, words.rest());
            }
        }
        if (!inEdges) {
            throw lines.error("no line holds the # that ends the nodes; the file may be cut off");
        }
        nodes.finish();
    }

    /** As {@link Lgl#plausibility}: distinct ids, a lone #, and then pairs of those ids. */
    public static int plausibility(List<String> lines) {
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

    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter names = writer.namesWithout("\\n|^\\p{javaWhitespace}|\\p{javaWhitespace}\\z");
        GraphWriter.VertexWriter ids = vertex -> writer.out().number(vertex + 1);
        writer.vertices("", ids.then(" ", names), "\n");
        writer.put("#\n");
        writer.edges("", ids, " ", "\n");
    }
}
