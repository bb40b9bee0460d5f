package foaf.io.format.syntax;

import foaf.io.format.graph.DeclaredNodes;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** GEXF, the format of Gephi, in any version. Hierarchies are flattened, and a dynamic graph is taken over all time. */
public final class Gexf {
    private final XmlCursor xml;
    private final ParsedGraphBuilder builder;
    private final DeclaredNodes nodes;
    private boolean hasGraph;

    private Gexf(XmlCursor xml, ParsedGraphBuilder builder) {
        this.xml = xml;
        this.builder = builder;
        nodes = new DeclaredNodes(xml::line);
    }

    public static void read(InputStream text, ParsedGraphBuilder builder) throws IOException {
        new Gexf(new XmlCursor(text, "gexf"), builder).document();
    }

    private void document() {
        children();
        if (!hasGraph) {
            throw xml.error("there is no <graph> in the file");
        }
        xml.finish();
        nodes.noteUndeclared(builder);
        nodes.finish(builder);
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
            builder.droppedDirection();
        }
        if ("dynamic".equals(xml.attribute("mode"))) {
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
        children();
    }

    private void edge() {
        String weight = Objects.toString(xml.attribute("weight"), "");
        builder.edge(nodes.mention(xml.required("source")), nodes.mention(xml.required("target")), weight);
        if ("directed".equals(xml.attribute("type"))) {
            builder.droppedDirection();
        }
        if (xml.skip() || !weight.isEmpty()) {
            builder.droppedWeights();
        }
    }

    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter names = writer.names(XmlCursor::escape);
        writer.out().put("""
                <?xml version="1.0" encoding="UTF-8"?>
                <gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
                  <graph mode="static" defaultedgetype="undirected">
                    <nodes>
                """);
        writer.vertices(
                "      <node id=\"",
                vertex -> {
                    names.write(vertex).put("\" label=\"");
                    return names.write(vertex);
                },
                "\"/>\n");
        writer.out().put("    </nodes>\n    <edges>\n");
        // Version 1.2 asks for an id on every edge.
        int[] edge = {0};
        writer.edges((lower, higher) -> {
            writer.out().put("      <edge id=\"").number(edge[0]++).put("\" source=\"");
            names.write(lower).put("\" target=\"");
            names.write(higher).put("\"/>\n");
        });
        writer.out().put("    </edges>\n  </graph>\n</gexf>\n");
    }
}
