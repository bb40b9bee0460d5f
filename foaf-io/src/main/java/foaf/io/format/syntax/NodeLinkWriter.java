package foaf.io.format.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.io.format.graph.Writing;
import foaf.io.format.text.Output;
import java.io.IOException;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes the three dialects of node-link JSON, with a node or an edge on each line. */
public final class NodeLinkWriter {
    private NodeLinkWriter() {}

    /** For NetworkX and D3. Vertices with no names are numbers. */
    public static void networkx(Writing to) throws IOException {
        String quote = to.network().hasNames() ? "\"" : "";
        to.out().put("{\"directed\": false, \"multigraph\": false, \"graph\": {},\n\"nodes\": [");
        lists(to, "{\"id\": ", "links", "{", quote, "}");
        to.out().put("}\n");
    }

    public static void graphology(Writing to) throws IOException {
        to.out().put("{\"options\": {\"type\": \"undirected\", \"multi\": false}, \"attributes\": {},\n\"nodes\": [");
        lists(to, "{\"key\": ", "edges", "{", "\"", "}");
        to.out().put("}\n");
    }

    /** NetworkX reads this too, and takes a node's value for its name. */
    public static void cytoscape(Writing to) throws IOException {
        to.out().put("{\"data\": {}, \"directed\": false, \"multigraph\": false, \"elements\": {\n\"nodes\": [");
        lists(to, "{\"data\": {\"id\": |, \"name\": |, \"value\": ", "edges", "{\"data\": {", "\"", "}}");
        to.out().put("}}\n");
    }

    /** A node's name follows each part of its opening, which | divides. */
    private static void lists(Writing to, String node, String edgesKey, String edge, String quote, String close)
            throws IOException {
        Writing.Vertex names = to.names(NodeLinkWriter::escape);
        Output out = to.out();
        String[] parts = node.split("\\|", -1);
        for (int vertex = 0; vertex < to.network().vertices(); vertex++) {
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
        long[] left = {to.network().edges()};
        to.edges((lower, higher) -> {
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
