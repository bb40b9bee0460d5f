package foaf.io.format.syntax;

import foaf.io.format.graph.Attribute;
import foaf.io.format.graph.Attribute.ValueType;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.DeclaredNodes;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.TraitWriter;
import foaf.io.format.graph.VertexAttributes;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The Graph Modelling Language: nested lists of keys and values. A node is named by its label, name or id. */
public final class Gml {
    /** What NetworkX writes before the only item of a list. */
    private static final String LIST_START = "_networkx_list_start";

    private final LineReader lines;
    private final ByteScanner scanner;
    private final ParsedGraphBuilder builder;
    private final DeclaredNodes nodes;

    private boolean edgeData;

    public Gml(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        this.lines = lines;
        this.builder = builder;
        scanner = new ByteScanner(lines);
        nodes = new DeclaredNodes(lines::number, builder);
    }

    public void read() throws IOException {
        boolean found = false;
        while (scanner.peekToken() != ByteScanner.END) {
            boolean graph = key().equals("graph") && scanner.peekToken() == '[';
            if (graph && !found) {
                graph();
                found = true;
            } else {
                if (graph) {
                    builder.droppedLaterNetworks(lines.number());
                }
                value("", 0);
            }
        }
        if (!found) {
            throw lines.error("there is no 'graph [' in the file");
        }
        if (edgeData) {
            builder.droppedWeights();
        }
        nodes.requireDeclared();
        nodes.finish();
    }

    private void graph() throws IOException {
        builder.declare(DeclaredDirection.UNDIRECTED);
        long line = open();
        while (inList(line)) {
            switch (key()) {
                case "node" -> node();
                case "edge" -> edge();
                case "directed" ->
                    builder.declare(scalar().equals("0") ? DeclaredDirection.UNDIRECTED : DeclaredDirection.DIRECTED);
                case VertexAttributes.TRAIT_LIST ->
                    builder.attributes().listTraits(value("", 1).text());
                default -> value("", 1);
            }
        }
    }

    private void node() throws IOException {
        long line = open();
        String id = null;
        String label = null;
        // These wait for the id, which may come last.
        List<Attribute> attributes = new ArrayList<>();
        while (inList(line)) {
            String spelled = spelledKey();
            String key = spelled.toLowerCase(Locale.ROOT);
            if (key.equals("id") && id == null) {
                id = id();
            } else if (scanner.peekToken() != '[' && (key.equals("label") || (key.equals("name") && label == null))) {
                label = scalar();
            } else {
                attributes.add(value(spelled, 2));
            }
        }
        int vertex = nodes.declareOnce(required(id == null ? label : id, "a node has no id", line), line);
        if (label != null) {
            nodes.label(vertex, label);
        }
        attributes.forEach(attribute -> builder.attributes().put(vertex, attribute));
    }

    /** Reads the value of a key. What a list holds is skipped. */
    private Attribute value(String key, int depth) throws IOException {
        if (scanner.peekToken() != '[') {
            return new Attribute(key, scanner.peekToken() == '"' ? ValueType.TEXT : ValueType.NUMBER, scalar());
        }
        if (depth >= ReadLimits.NESTING) {
            throw ParseErrors.pastLimit(lines.number(), "the nesting", ReadLimits.NESTING, "levels");
        }
        long line = open();
        while (inList(line)) {
            value(spelledKey(), depth + 1);
        }
        return Attribute.compound(key);
    }

    private void edge() throws IOException {
        long line = open();
        String source = null;
        String target = null;
        String weight = "";
        while (inList(line)) {
            String spelled = spelledKey();
            String key = spelled.toLowerCase(Locale.ROOT);
            if (key.equals("source") && source == null) {
                source = id();
            } else if (key.equals("target") && target == null) {
                target = id();
            } else {
                edgeData |= !key.equals("id");
                Attribute attribute = value(spelled, 2);
                if (attribute.type() != ValueType.COMPOUND && !attribute.text().equals(LIST_START)) {
                    boolean isWeight = key.equals("weight") || (key.equals("value") && weight.isEmpty());
                    weight = isWeight ? attribute.text() : weight;
                    builder.edgeAttributes().put(spelled, attribute.text());
                }
            }
        }
        int one = nodes.mention(required(source, "an edge has no source", line));
        int other = nodes.mention(required(target, "an edge has no target", line));
        builder.edge(one, other, weight);
    }

    private static String required(@Nullable String value, String error, long line) {
        if (value == null) {
            throw ParseErrors.at(line, error);
        }
        return value;
    }

    /** A bare id is an integer, so 01, +1 and 1.0 are all 1. */
    private String id() throws IOException {
        boolean bare = scanner.peekToken() != '"';
        String id = scalar();
        return bare && id.length() > 1 && (id.charAt(0) < '1' || id.endsWith(".0"))
                ? id.replaceFirst("^\\+?0*(\\d{1,18})(\\.0)?$", "$1")
                : id;
    }

    private long open() throws IOException {
        if (scanner.peekToken() != '[') {
            throw lines.error("expected [ in " + lines.quoted() + "; the file may be damaged or cut off");
        }
        long line = lines.number();
        scanner.skip();
        return line;
    }

    private boolean inList(long openedOn) throws IOException {
        if (scanner.peekToken() == ']') {
            scanner.skip();
            return false;
        }
        scanner.requireMore("a list", openedOn);
        return true;
    }

    private String key() throws IOException {
        return spelledKey().toLowerCase(Locale.ROOT);
    }

    private String spelledKey() throws IOException {
        int first = scanner.peekToken();
        if (!Character.isLetter(first) && first != '_' && first < 0x80) {
            throw lines.error("expected a key in " + lines.quoted());
        }
        return scalar();
    }

    private String scalar() throws IOException {
        int next = scanner.peekToken();
        if (next == ByteScanner.END) {
            throw lines.error("a key has no value; the file may be cut off");
        }
        if (next == '[' || next == ']') {
            throw lines.error("expected a value in " + lines.quoted());
        }
        if (next != '"') {
            for (; next > ' ' && next != '[' && next != ']' && next != '"'; next = scanner.peek()) {
                scanner.keep();
            }
            return scanner.token();
        }
        long line = lines.number();
        scanner.skip();
        while (scanner.peek() != '"') {
            scanner.requireMore("a string", line);
            if (scanner.atEscapedQuote()) {
                scanner.skip();
            }
            scanner.keep();
        }
        scanner.skip();
        return CharacterReferences.decode(scanner.token());
    }

    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter ids = writer.out()::number;
        GraphWriter.VertexWriter names = writer.names(Gml::escape);
        TraitWriter traits = new TraitWriter(writer, Gml::nearestKey, Gml::quotedLabel);
        GraphWriter.VertexWriter values = traits.values(trait -> " " + trait.name() + " ", "");
        writer.put("graph [\n  directed " + (writer.isDirected() ? 1 : 0) + "\n");
        writer.put(traits.traitList("  " + VertexAttributes.TRAIT_LIST + " \"", false, "\"\n"));
        writer.vertices("  node [ id ", ids.then(" label \"", names).then("\"", values), " ]\n");
        writer.edges("  edge [ source ", ids, " target ", " ]\n");
        writer.put("]\n");
    }

    /** GML is seven-bit text. */
    private static String escape(String text) {
        return CharacterReferences.encode(text, code -> code > '~' || code == '\\');
    }

    /** igraph decodes entities by name, but not by number. */
    private static String quotedLabel(String label) {
        return '"' + escape(label).replace("&#34;", "&quot;").replace("&#38;", "&amp;") + '"';
    }

    private static String nearestKey(String name) {
        return name.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "trait_");
    }
}
