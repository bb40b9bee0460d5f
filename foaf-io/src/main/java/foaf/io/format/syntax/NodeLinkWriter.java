package foaf.io.format.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.io.format.graph.GraphWriter;
import foaf.io.format.text.Utf8Output;
import java.io.IOException;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes the three dialects of node-link JSON, with a node or an edge on each line. */
public final class NodeLinkWriter {
    private NodeLinkWriter() {}

    /** For NetworkX and D3. Vertices with no names are numbers. */
    public static void networkx(GraphWriter writer) throws IOException {
        String quote = writer.network().hasNames() ? "\"" : "";
        writer.out().put("{\"directed\": false, \"multigraph\": false, \"graph\": {},\n\"nodes\": [");
        lists(writer, "{\"id\": ", "links", "{", quote, "}");
        writer.out().put("}\n");
    }

    public static void graphology(GraphWriter writer) throws IOException {
        writer.out()
                .put("{\"options\": {\"type\": \"undirected\", \"multi\": false}, \"attributes\": {},\n\"nodes\": [");
        lists(writer, "{\"key\": ", "edges", "{", "\"", "}");
        writer.out().put("}\n");
    }

    /** NetworkX reads this too, and takes a node's value for its name. */
    public static void cytoscape(GraphWriter writer) throws IOException {
        writer.out().put("{\"data\": {}, \"directed\": false, \"multigraph\": false, \"elements\": {\n\"nodes\": [");
        lists(writer, "{\"data\": {\"id\": |, \"name\": |, \"value\": ", "edges", "{\"data\": {", "\"", "}}");
        writer.out().put("}}\n");
    }

    /** In the template {@code node}, the vertex's name is written at each | and at the end. */
    private static void lists(GraphWriter writer, String node, String edgesKey, String edge, String quote, String close)
            throws IOException {
        GraphWriter.VertexWriter names = writer.names(NodeLinkWriter::escape);
        Utf8Output out = writer.out();
        String[] parts = node.split("\\|", -1);
        for (int vertex = 0; vertex < writer.network().vertices(); vertex++) {
            out.put(vertex == 0 ? "\n" : ",\n");
            for (String part : parts) {
                out.put(part).put(quote);
                names.write(vertex).put(quote);
            }
            out.put(close);
        }
        out.put("\n],\n\"" + edgesKey + "\": [");
        byte[] opening = ("\n" + edge + "\"source\": " + quote).getBytes(UTF_8);
        byte[] middle = (quote + ", \"target\": " + quote).getBytes(UTF_8);
        byte[] closing = (quote + close).getBytes(UTF_8);
        long[] left = {writer.network().edges()};
        writer.edges((lower, higher) -> {
            out.put(opening);
            names.write(lower).put(middle);
            names.write(higher).put(closing);
            if (--left[0] > 0) {
                out.put(',');
            }
        });
        out.put("\n]");
    }

    private static String escape(String name) {
        StringBuilder escaped = new StringBuilder();
        JsonStringEncoder.getInstance().quoteAsString(name, escaped);
        return escaped.toString();
    }
}
