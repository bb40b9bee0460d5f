package foaf.io.format.syntax;

import foaf.core.Network;
import foaf.io.format.graph.Attribute;
import foaf.io.format.graph.Attribute.ValueType;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.DeclaredNodes;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.TraitWriter;
import foaf.io.format.graph.VertexLabels;
import foaf.io.format.graph.WrittenTrait;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/**
 * GraphML. Nested graphs are flattened. A node is named by its id, unless that is only a serial number and the node has
 * a name or label, as in the files of igraph, Gephi and yEd.
 */
public final class GraphMl {
    private final XmlCursor xml;
    private final ParsedGraphBuilder builder;
    private final DeclaredNodes nodes;
    private final Set<String> nameKeys = new HashSet<>();
    private final Set<String> weightKeys = new HashSet<>();
    private final Map<String, String> keyNames = new HashMap<>();
    private DeclaredDirection edgeDefault = DeclaredDirection.UNSTATED;

    public GraphMl(InputStream text, ParsedGraphBuilder builder) throws IOException {
        this.builder = builder;
        xml = new XmlCursor(text, "graphml");
        nodes = new DeclaredNodes(xml::line, builder);
    }

    public void read() {
        int graphs = 0;
        boolean outsideGraph = false;
        while (xml.nextChild()) {
            if (xml.name().equals("key")) {
                key();
            } else if (!xml.name().equals("graph")) {
                outsideGraph |= xml.name().equals("node") || xml.name().equals("edge");
                member();
            } else if (++graphs == 1) {
                graph();
            } else {
                if (graphs == 2) {
                    builder.droppedLaterNetworks(xml.line());
                }
                xml.skip();
            }
        }
        if (graphs == 0 && !outsideGraph) {
            throw xml.error("there is no <graph> in the file");
        }
        xml.finish();
        nodes.finish();
    }

    private void key() {
        String name = xml.attribute("attr.name");
        if ("name".equalsIgnoreCase(name) || "label".equalsIgnoreCase(name)) {
            nameKeys.add(xml.required("id"));
        } else if ("weight".equalsIgnoreCase(name) || "value".equalsIgnoreCase(name)) {
            weightKeys.add(xml.required("id"));
        }
        String owner = xml.attribute("for", "all");
        String id = xml.attribute("id", "");
        // The drawing instructions of yEd get no name, and so make no trait.
        Attribute key = new Attribute(
                xml.attribute("attr.name", xml.attribute("yfiles.type") == null ? id : ""),
                ValueType.declared(xml.attribute("attr.type", "")),
                xml.declaredDefault());
        if (owner.equals("node") || owner.equals("all")) {
            builder.attributes().declare(id, key);
        }
        if (owner.equals("edge") || owner.equals("all")) {
            keyNames.put(id, key.name());
            builder.edgeAttributes().putDefault(key.name(), key.text());
        }
    }

    private void graph() {
        DeclaredDirection outer = edgeDefault;
        edgeDefault = DeclaredDirection.of(xml.attribute("edgedefault")).or(outer);
        builder.declare(edgeDefault);
        while (xml.nextChild()) {
            member();
        }
        edgeDefault = outer;
    }

    private void member() {
        switch (xml.name()) {
            case "node" -> node();
            case "edge" -> edge();
            case "hyperedge" -> hyperedge();
            case "locator" -> throw xml.error("the graph is kept in another file, which is not loaded");
            default -> xml.skip();
        }
    }

    private void node() {
        String id = xml.required("id");
        int vertex = nodes.mention(id);
        nodes.declare(vertex);
        String label = "";
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                graph();
            } else if (xml.name().equals("data")) {
                String found = data(vertex);
                label = label.isEmpty() ? found : label;
            } else {
                xml.skip();
            }
        }
        if (!label.isEmpty() && VertexLabels.isSerial(id)) {
            nodes.label(vertex, label);
        }
    }

    /** Gives a vertex the value of a data element, and returns any label that it holds. */
    private String data(int vertex) {
        String id = xml.attribute("key", "");
        if (nameKeys.contains(id)) {
            return xml.text();
        }
        Attribute key = builder.attributes().declared(id);
        List<String> childLabels = new ArrayList<>();
        String text = xml.text(() -> childLabels.add(drawnLabel()));
        builder.attributes().put(vertex, childLabels.isEmpty() ? key.withText(text) : Attribute.compound(key.name()));
        childLabels.removeIf(String::isEmpty);
        return childLabels.isEmpty() ? "" : childLabels.get(0);
    }

    /** The first label in an element of the drawing instructions of yEd. */
    private String drawnLabel() {
        if (xml.name().equals("NodeLabel")) {
            return xml.text().strip();
        }
        String label = "";
        while (xml.nextChild()) {
            String found = drawnLabel();
            label = label.isEmpty() ? found : label;
        }
        return label;
    }

    private void edge() {
        int one = nodes.mention(xml.required("source"));
        int other = nodes.mention(xml.required("target"));
        DeclaredDirection direction =
                DeclaredDirection.of(xml.attribute("directed")).or(edgeDefault);
        String weight = "";
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                graph();
            } else {
                builder.droppedWeights();
                String key = xml.attribute("key", "");
                String value = xml.text().strip();
                weight = weight.isEmpty() && weightKeys.contains(key) ? value : weight;
                builder.edgeAttributes().put(keyNames.getOrDefault(key, key), value);
            }
        }
        builder.edge(one, other, weight, direction);
    }

    private void hyperedge() {
        List<Integer> ends = new ArrayList<>();
        while (xml.nextChild()) {
            if (xml.name().equals("endpoint")) {
                ends.add(nodes.mention(xml.required("node")));
            }
            member();
        }
        if (ends.size() != 2) {
            throw xml.error("a hyperedge joins " + ends.size() + " nodes, and only edges between two can be read");
        }
        builder.edge(ends.get(0), ends.get(1), "", DeclaredDirection.UNDIRECTED);
    }

    /** Names are the ids, unless the schema forbids one of them. Then the nodes are numbered, as igraph's are. */
    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter names = writer.names(XmlCursor::escape);
        Optional<String> invalidId = firstInvalidId(writer.network());
        writer.put("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                """);
        GraphWriter.VertexWriter ids =
                invalidId.isEmpty() ? names : vertex -> writer.out().put('n').number(vertex);
        if (invalidId.isPresent()) {
            writer.warn("a GraphML id cannot be " + ParseErrors.quote(invalidId.get())
                    + ", so the nodes are n0, n1 and so on, with their names in the attribute 'name'");
            writer.put("  <key id=\"name\" for=\"node\" attr.name=\"name\" attr.type=\"string\"/>\n");
        }
        TraitWriter traits = new TraitWriter(writer, name -> name, XmlCursor::escape);
        for (WrittenTrait trait : traits.all()) {
            writer.put("  <key id=\"" + traits.id(trait) + "\" for=\"node\" attr.name=\""
                    + XmlCursor.escape(trait.name()) + "\" attr.type=\"" + trait.type("int") + "\"/>\n");
        }
        GraphWriter.VertexWriter values = traits.values(trait -> "<data key=\"" + traits.id(trait) + "\">", "</data>");
        boolean bare = invalidId.isEmpty() && traits.all().isEmpty();
        writer.put("  <graph id=\"G\" edgedefault=\"" + (writer.isDirected() ? "directed" : "undirected") + "\">\n");
        GraphWriter.VertexWriter node = invalidId.isEmpty()
                ? ids.then("\">", values)
                : ids.then("\"><data key=\"name\">", names).then("</data>", values);
        writer.vertices("    <node id=\"", bare ? ids : node, bare ? "\"/>\n" : "</node>\n");
        writer.edges("    <edge source=\"", ids, "\" target=\"", "\"/>\n");
        writer.put("  </graph>\n</graphml>\n");
    }

    /** A name that is no NMTOKEN. The JDK shows its table of name characters only by refusing to make an element. */
    private static Optional<String> firstInvalidId(Network network) {
        if (!network.hasNames()) {
            return Optional.empty();
        }
        Document document;
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            try {
                document.createElement("_" + network.name(vertex));
            } catch (DOMException e) {
                return Optional.of(network.name(vertex));
            }
        }
        return Optional.empty();
    }
}
