package foaf.io.format.syntax;

import foaf.core.Network;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Labels;
import foaf.io.format.graph.Nodes;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/**
 * GraphML. Nested graphs are flattened. A node is named by its id, unless that is only a serial number and the node has a
 * name or label, as in the files of igraph, Gephi and yEd.
 */
public final class GraphMl {
    private final Elements xml;
    private final Draft draft;
    private final Nodes nodes;
    private final Set<String> nameKeys = new HashSet<>();
    private final Set<String> weightKeys = new HashSet<>();

    private GraphMl(Elements xml, Draft draft) {
        this.xml = xml;
        this.draft = draft;
        nodes = new Nodes(xml::line);
    }

    public static void read(InputStream text, Draft draft) throws IOException {
        new GraphMl(new Elements(text, "graphml"), draft).document();
    }

    private void document() {
        int graphs = 0;
        boolean loose = false;
        while (xml.nextChild()) {
            if (xml.name().equals("key")) {
                key();
            } else if (!xml.name().equals("graph")) {
                loose |= xml.name().equals("node") || xml.name().equals("edge");
                member();
            } else if (++graphs == 1) {
                graph();
            } else {
                if (graphs == 2) {
                    draft.droppedLaterNetworks(xml.line());
                }
                xml.skip();
            }
        }
        if (graphs == 0 && !loose) {
            throw xml.fault("there is no <graph> in the file");
        }
        xml.finish();
        nodes.noteUndeclared(draft);
        nodes.finish(draft);
    }

    private void key() {
        String name = xml.attribute("attr.name");
        if ("name".equalsIgnoreCase(name) || "label".equalsIgnoreCase(name)) {
            nameKeys.add(xml.required("id"));
        } else if ("weight".equalsIgnoreCase(name) || "value".equalsIgnoreCase(name)) {
            weightKeys.add(xml.required("id"));
        }
        xml.skip();
    }

    private void graph() {
        if ("directed".equals(xml.attribute("edgedefault"))) {
            draft.droppedDirection();
        }
        while (xml.nextChild()) {
            member();
        }
    }

    private void member() {
        switch (xml.name()) {
            case "node" -> node();
            case "edge" -> edge();
            case "hyperedge" -> hyperedge();
            case "locator" -> throw xml.fault("the graph is kept in another file, which is not loaded");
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
            } else if (xml.name().equals("data") && label.isEmpty()) {
                label = nameKeys.contains(xml.attribute("key")) ? xml.text() : drawnLabel();
            } else {
                xml.skip();
            }
        }
        if (!label.isEmpty() && Labels.isSerial(id)) {
            nodes.label(vertex, label);
        }
    }

    /** The first label among the drawing instructions of yEd. */
    private String drawnLabel() {
        String label = "";
        while (xml.nextChild()) {
            String found = xml.name().equals("NodeLabel") ? xml.text().strip() : drawnLabel();
            label = label.isEmpty() ? found : label;
        }
        return label;
    }

    private void edge() {
        int one = nodes.mention(xml.required("source"));
        int other = nodes.mention(xml.required("target"));
        if ("true".equals(xml.attribute("directed"))) {
            draft.droppedDirection();
        }
        String weight = "";
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                graph();
            } else if (weight.isEmpty() && weightKeys.contains(xml.attribute("key"))) {
                draft.droppedWeights();
                weight = xml.text().strip();
            } else {
                draft.droppedWeights();
                xml.skip();
            }
        }
        draft.edge(one, other, weight);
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
            throw xml.fault("a hyperedge joins " + ends.size() + " nodes, and only edges between two can be read");
        }
        draft.edge(ends.get(0), ends.get(1));
    }

    /** Names are the ids, unless the schema forbids one of them. Then the nodes are numbered, as igraph's are. */
    public static void write(Writing to) throws IOException {
        Writing.Vertex names = to.names(Elements::escape);
        Optional<String> unfit = unfitId(to.network());
        to.out().put("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                """);
        Writing.Vertex ids =
                unfit.isEmpty() ? names : vertex -> to.out().put('n').number(vertex);
        if (unfit.isPresent()) {
            to.warn("a GraphML id cannot be " + Faults.quote(unfit.get())
                    + ", so the nodes are n0, n1 and so on, with their names in the attribute 'name'");
            to.out().put("  <key id=\"name\" for=\"node\" attr.name=\"name\" attr.type=\"string\"/>\n");
        }
        to.out().put("  <graph id=\"G\" edgedefault=\"undirected\">\n");
        to.vertices(
                "    <node id=\"",
                vertex -> {
                    if (unfit.isPresent()) {
                        ids.write(vertex).put("\"><data key=\"name\">");
                    }
                    return names.write(vertex);
                },
                unfit.isEmpty() ? "\"/>\n" : "</data></node>\n");
        to.edges("    <edge source=\"", ids, "\" target=\"", "\"/>\n");
        to.out().put("  </graph>\n</graphml>\n");
    }

    /** A name that is no NMTOKEN. The JDK shows its table of name characters only by refusing to make an element. */
    private static Optional<String> unfitId(Network network) {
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
