package foaf.io.format.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.TraitWriter;
import foaf.io.format.graph.VertexAttributes;
import foaf.io.format.text.Utf8Output;
import java.io.IOException;
import java.util.List;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes the three dialects of node-link JSON, with a node or an edge on each line. */
public final class NodeLinkWriter {
    private final GraphWriter writer;
    private final TraitWriter traits;
    private final GraphWriter.VertexWriter names;
    private final String quote;

    /** No trait is written under a reserved key, which has a meaning of its own in the dialect. */
    private NodeLinkWriter(GraphWriter writer, boolean quotesNames, List<String> reserved) {
        this.writer = writer;
        traits = new TraitWriter(writer, name -> reserved.contains(name) ? name + "_" : name, NodeLinkWriter::quoted);
        names = writer.names(NodeLinkWriter::escape);
        quote = quotesNames ? "\"" : "";
    }

    /** For NetworkX and D3. Vertices with no names are numbers. */
    public static void networkx(GraphWriter writer) throws IOException {
        NodeLinkWriter json = new NodeLinkWriter(writer, writer.network().hasNames(), List.of());
        writer.put("{\"directed\": " + writer.isDirected() + ", \"multigraph\": false, \"graph\": {"
                + json.traitList("") + "},\n\"nodes\": [");
        json.nodes("{\"id\": ", json.values(", ", ""), "}");
        json.edges("links", "{", "}");
        writer.put("\n]}\n");
    }

    public static void graphology(GraphWriter writer) throws IOException {
        NodeLinkWriter json = new NodeLinkWriter(writer, true, List.of());
        writer.put("{\"options\": {\"type\": \"" + (writer.isDirected() ? "directed" : "undirected")
                + "\", \"multi\": false}, " + json.traitList(", ") + "\"attributes\": {},\n\"nodes\": [");
        json.nodes("{\"key\": ", json.values(", \"attributes\": {", "}"), "}");
        json.edges("edges", "{", "}");
        writer.put("\n]}\n");
    }

    /** NetworkX reads this too, and takes a node's value for its name. */
    public static void cytoscape(GraphWriter writer) throws IOException {
        NodeLinkWriter json = new NodeLinkWriter(writer, true, List.of("value", "parent"));
        writer.put("{\"data\": {}, " + json.traitList(", ") + "\"directed\": " + writer.isDirected()
                + ", \"multigraph\": false, \"elements\": {\n\"nodes\": [");
        json.nodes("{\"data\": {\"id\": |, \"name\": |, \"value\": ", json.values(", ", ""), "}}");
        json.edges("edges", "{\"data\": {", "}}");
        writer.put("\n]}}\n");
    }

    private String traitList(String after) {
        return traits.traitList(quoted(VertexAttributes.TRAIT_LIST) + ": \"", false, '"' + after);
    }

    private GraphWriter.VertexWriter values(String open, String close) {
        return traits.values(open, trait -> quoted(trait.name()) + ": ", value -> value, ", ", close);
    }

    /** The vertex's name is written at each | of the template and at its end. */
    private void nodes(String template, GraphWriter.VertexWriter values, String close) throws IOException {
        String[] parts = template.split("\\|", -1);
        for (int vertex = 0; vertex < writer.network().vertices(); vertex++) {
            writer.put(vertex == 0 ? "\n" : ",\n");
            for (String part : parts) {
                writer.put(part).put(quote);
                names.write(vertex).put(quote);
            }
            values.write(vertex).put(close);
        }
    }

    private void edges(String key, String edge, String close) throws IOException {
        Utf8Output out = writer.put("\n],\n\"" + key + "\": [");
        byte[] opening = ("\n" + edge + "\"source\": " + quote).getBytes(UTF_8);
        byte[] middle = (quote + ", \"target\": " + quote).getBytes(UTF_8);
        byte[] closing = (quote + close).getBytes(UTF_8);
        long[] left = {writer.size()};
        writer.edges((source, target) -> {
            out.put(opening);
            names.write(source).put(middle);
            names.write(target).put(closing);
            if (--left[0] > 0) {
                out.put(',');
            }
        });
    }

    private static String quoted(String text) {
        return '"' + escape(text) + '"';
    }

    private static String escape(String name) {
        StringBuilder escaped = new StringBuilder();
        JsonStringEncoder.getInstance().quoteAsString(name, escaped);
        return escaped.toString();
    }
}
