package foaf.io.format.syntax;

import foaf.io.format.graph.Attribute;
import foaf.io.format.graph.Attribute.ValueType;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.DeclaredNodes;
import foaf.io.format.graph.EdgeAttributes;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.TraitWriter;
import foaf.io.format.graph.VertexAttributes;
import foaf.io.format.graph.WrittenTrait;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** GEXF, the format of Gephi, in any version. Hierarchies are flattened. A dynamic graph is taken over all time, or as a history by the start of each edge. */
public final class Gexf {
    private static final List<String> STARTS = List.of("start", "startopen", "timestamp", "timestamps", "intervals");

    /** Version 1.1 has slices in place of spells. */
    private static final List<String> SPELLS = List.of("spells", "slices");

    private final XmlCursor xml;
    private final ParsedGraphBuilder builder;
    private final DeclaredNodes nodes;
    private final Map<String, String> edgeTitles = new HashMap<>();
    private final EdgeAttributes edgeAttributes;
    private boolean hasGraph;

    public Gexf(InputStream text, ParsedGraphBuilder builder) throws IOException {
        this.builder = builder;
        xml = new XmlCursor(text, "gexf");
        nodes = new DeclaredNodes(xml::line, builder);
        edgeAttributes = builder.edgeAttributes();
    }

    public void read() {
        children();
        if (!hasGraph) {
            throw xml.error("there is no <graph> in the file");
        }
        xml.finish();
        nodes.finish();
    }

    private void children() {
        while (xml.nextChild()) {
            child();
        }
    }

    private void child() {
        switch (xml.name()) {
            case "graph" -> graph();
            case "attributes" -> declarations();
            case "nodes", "edges" -> children();
            case "node" -> node();
            case "edge" -> edge();
            default -> xml.skip();
        }
    }

    private void declarations() {
        String owner = xml.attribute("class", "node");
        while (xml.nextChild()) {
            String id = xml.attribute("id", "");
            Attribute attribute = new Attribute(
                    xml.attribute("title", id), ValueType.declared(xml.attribute("type", "")), xml.declaredDefault());
            if (owner.equalsIgnoreCase("node")) {
                builder.attributes().declare(id, attribute);
            } else if (owner.equalsIgnoreCase("edge")) {
                edgeTitles.put(id, attribute.name());
                edgeAttributes.putDefault(attribute.name(), attribute.text());
            }
        }
    }

    private void graph() {
        hasGraph = true;
        builder.declare(DeclaredDirection.of(xml.attribute("defaultedgetype", "undirected")));
        if ("dynamic".equals(xml.attribute("mode")) && !builder.isHistory()) {
            builder.note("the graph changes over time; kept every vertex and edge that it ever has");
        }
        children();
    }

    private void node() {
        String id = xml.required("id");
        String label = xml.attribute("label");
        int vertex = nodes.mention(id);
        if (nodes.declare(vertex) && label != null) {
            nodes.label(vertex, label);
        }
        ownStart().ifPresent(start -> edgeAttributes.putStart(vertex, start));
        while (xml.nextChild()) {
            if (xml.name().equals("attvalues")) {
                VertexAttributes attributes = builder.attributes();
                values((key, value) ->
                        attributes.put(vertex, attributes.declared(key).withText(value)));
            } else if (SPELLS.contains(xml.name())) {
                spells(start -> edgeAttributes.putStart(vertex, start));
            } else {
                child();
            }
        }
    }

    private void values(BiConsumer<String, String> byId) {
        for (; xml.nextChild(); xml.skip()) {
            // Version 1.0 has id in place of for.
            byId.accept(xml.attribute("for", xml.attribute("id", "")), xml.attribute("value", ""));
        }
    }

    private void edge() {
        String weight = xml.attribute("weight", "");
        int source = nodes.mention(xml.required("source"));
        int target = nodes.mention(xml.required("target"));
        DeclaredDirection direction = DeclaredDirection.of(xml.attribute("type"));
        ownStart().ifPresent(edgeAttributes::putStart);
        for (String name : List.of("weight", "label")) {
            Optional.ofNullable(xml.attribute(name)).ifPresent(value -> edgeAttributes.put(name, value));
        }
        boolean data = !weight.isEmpty();
        for (; xml.nextChild(); data = true) {
            if (SPELLS.contains(xml.name())) {
                spells(edgeAttributes::putStart);
            } else if (xml.name().equals("attvalues")) {
                values((id, value) -> edgeAttributes.put(edgeTitles.getOrDefault(id, id), value));
            } else {
                xml.skip();
            }
        }
        builder.edge(source, target, weight, direction);
        if (data) {
            builder.droppedWeights();
        }
    }

    /** The time from which the current element exists, if it says and a history is read. */
    private Optional<String> ownStart() {
        return builder.isHistory()
                ? STARTS.stream()
                        .map(name -> xml.attribute(name, ""))
                        .filter(time -> !time.isBlank())
                        .findFirst()
                : Optional.empty();
    }

    private void spells(Consumer<String> starts) {
        for (; xml.nextChild(); xml.skip()) {
            starts.accept(ownStart().orElse(EdgeAttributes.NO_START));
        }
    }

    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter names = writer.names(XmlCursor::escape);
        writer.put("""
                <?xml version="1.0" encoding="UTF-8"?>
                <gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
                """);
        writer.put("  <graph mode=\"static\" defaultedgetype=\"" + (writer.isDirected() ? "directed" : "undirected")
                + "\">\n");
        TraitWriter traits = new TraitWriter(writer, name -> name, XmlCursor::escape);
        boolean bare = traits.all().isEmpty();
        if (!bare) {
            writer.put("    <attributes class=\"node\" mode=\"static\">\n");
            for (WrittenTrait trait : traits.all()) {
                writer.put("      <attribute id=\"" + traits.id(trait) + "\" title=\"" + XmlCursor.escape(trait.name())
                        + "\" type=\"" + trait.type("integer") + "\"/>\n");
            }
            writer.put("    </attributes>\n");
        }
        GraphWriter.VertexWriter values = traits.values(
                "<attvalues>",
                trait -> "<attvalue for=\"" + traits.id(trait) + "\" value=\"",
                value -> value + "\"/>",
                "",
                "</attvalues>");
        writer.put("    <nodes>\n");
        GraphWriter.VertexWriter node = names.then("\" label=\"", names).then(bare ? "\"/>" : "\">", values);
        writer.vertices("      <node id=\"", node, bare ? "\n" : "</node>\n");
        writer.put("    </nodes>\n    <edges>\n");
        // Version 1.2 asks for an id on every edge.
        int[] edge = {0};
        writer.edges((source, target) -> {
            writer.put("      <edge id=\"").number(edge[0]++).put("\" source=\"");
            names.write(source).put("\" target=\"");
            names.write(target).put("\"/>\n");
        });
        writer.put("    </edges>\n  </graph>\n</gexf>\n");
    }
}
