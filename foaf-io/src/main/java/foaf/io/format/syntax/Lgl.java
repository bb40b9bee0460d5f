package foaf.io.format.syntax;

import foaf.core.Network;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The format of Large Graph Layout: a line {@code # vertex}, then a neighbour and perhaps a weight on each line. */
public final class Lgl {
    private static final Pattern HEADING = Pattern.compile("#\\s++\\S++");

    public static void read(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        LineTokenizer words = new LineTokenizer(lines);
        NamedEdges edges = new NamedEdges(lines::number);
        builder.declare(DeclaredDirection.UNDIRECTED);
        Integer vertex = null;
        while (words.nextLine()) {
            if (words.peek() == '#') {
                String name = words.rest().substring(1).trim();
                if (name.isEmpty() || name.contains(" ")) {
                    throw lines.error("expected # and one name but found " + lines.quoted());
                }
                vertex = edges.key(name);
                edges.vertex(vertex);
            } else if (words.hasWord()) {
                int neighbour = edges.key(words.word());
                String weight = words.rest();
                if (vertex == null || !(weight.isEmpty() || LineTokenizer.isNumber(weight))) {
                    throw lines.error("expected " + (vertex == null ? "# and a name" : "a name and perhaps a weight")
                            + " but found " + lines.quoted());
                }
                if (!weight.isEmpty()) {
                    builder.droppedWeights();
                }
                edges.vertex(neighbour);
                if (builder.keepsWeight(weight)) {
                    edges.edge(vertex, neighbour);
                }
            }
        }
        edges.finish(builder);
    }

    /**
     * How surely some lines are LGL and not an edge list with comments: 0 if they cannot be, 1 if they could be either,
     * and 2 if they hold what an edge list would not.
     */
    public static int plausibility(List<String> lines) {
        Set<String> headings = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        Set<String> block = new HashSet<>();
        boolean unlikeEdges = false;
        for (String line : lines) {
            String[] words = line.split("\\s++", 3);
            if (HEADING.matcher(line).matches()) {
                headings.add(words[1]);
                block.clear();
            } else if (headings.isEmpty() || words.length > 2 || !block.add(words[0]) || line.matches(".*[,;|#].*")) {
                return 0;
            } else if (words.length == 1 || LineTokenizer.isNumber(words[1])) {
                neighbours.add(words[0]);
                unlikeEdges |= words.length == 1 || !LineTokenizer.isNumber(words[0]) || words[1].contains(".");
            } else {
                return 0;
            }
        }
        boolean shared = !Collections.disjoint(headings, neighbours);
        return headings.size() < 2 ? 0 : shared && unlikeEdges ? 2 : 1;
    }

    public static void write(GraphWriter writer) throws IOException {
        Network network = writer.network();
        GraphWriter.VertexWriter names = writer.namesWithout("\\p{javaWhitespace}|^[#*]");
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            writer.put("# ");
            names.write(vertex).put('\n');
            for (int i = 0; i < network.degree(vertex) && network.friend(vertex, i) < vertex; i++) {
                names.write(network.friend(vertex, i)).put('\n');
            }
        }
    }
}
