package foaf.io.format.syntax;

import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Nodes;
import foaf.io.format.graph.Writing;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** GEXF, the format of Gephi, in any version. Hierarchies are flattened, and a dynamic graph is taken over all time. */
public final class Gexf {
    private final Elements xml;
    private final Draft draft;
    private final Nodes nodes;
    private boolean hasGraph;

    private Gexf(Elements xml, Draft draft) {
        this.xml = xml;
        this.draft = draft;
        nodes = new Nodes(xml::line);
    }

    public static void read(InputStream text, Draft draft) throws IOException {
        new Gexf(new Elements(text, "gexf"), draft).document();
    }

    private void document() {
        children();
        if (!hasGraph) {
            throw xml.fault("there is no <graph> in the file");
        }
        xml.finish();
        nodes.noteUndeclared(draft);
        nodes.finish(draft);
    }

    private void children() {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "graph" -> graph();
                case "nodes", "edges" -> children();
                case "node" -> node();
                case "edge" -> edge();
                default -> xml.skip();
            }
        }
    }

    private void graph() {
        hasGraph = true;
        if ("directed".equals(xml.attribute("defaultedgetype"))) {
            draft.droppedDirection();
        }
        if ("dynamic".equals(xml.attribute("mode"))) {
            draft.note("the graph changes over time; kept every vertex and edge that it ever has");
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
        children();
    }

    private void edge() {
        String weight = Objects.toString(xml.attribute("weight"), "");
        draft.edge(nodes.mention(xml.required("source")), nodes.mention(xml.required("target")), weight);
        if ("directed".equals(xml.attribute("type"))) {
            draft.droppedDirection();
        }
        if (xml.skip() || !weight.isEmpty()) {
            draft.droppedWeights();
        }
    }

    public static void write(Writing to) throws IOException {
        Writing.Vertex names = to.names(Elements::escape);
        to.out().put("""
                <?xml version="1.0" encoding="UTF-8"?>
                <gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
                  <graph mode="static" defaultedgetype="undirected">
                    <nodes>
                """);
        to.vertices(
                "      <node id=\"",
                vertex -> {
                    names.write(vertex).put("\" label=\"");
                    return names.write(vertex);
                },
                "\"/>\n");
        to.out().put("    </nodes>\n    <edges>\n");
        // Version 1.2 asks for an id on every edge.
        int[] edge = {0};
        to.edges((lower, higher) -> {
            to.out().put("      <edge id=\"").number(edge[0]++).put("\" source=\"");
            names.write(lower).put("\" target=\"");
            names.write(higher).put("\"/>\n");
        });
        to.out().put("    </edges>\n  </graph>\n</gexf>\n");
    }
}
