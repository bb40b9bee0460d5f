package foaf.io.format.syntax;

import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Nodes;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Limits;
import foaf.io.format.text.Lines;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The Graph Modelling Language: nested lists of keys and values. A node is named by its label, name or id. */
public final class Gml {
    private final Lines lines;
    private final Symbols symbols;
    private final Draft draft;
    private final Nodes nodes;
    private boolean edgeData;

    private Gml(Lines lines, Draft draft) throws IOException {
        this.lines = lines;
        this.draft = draft;
        symbols = new Symbols(lines);
        nodes = new Nodes(lines::number);
    }

    public static void read(Lines lines, Draft draft) throws IOException {
        new Gml(lines, draft).file();
    }

    private void file() throws IOException {
        boolean found = false;
        while (peek() != Symbols.END) {
            boolean graph = key().equals("graph") && peek() == '[';
            if (graph && !found) {
                graph();
                found = true;
            } else {
                if (graph) {
                    draft.droppedLaterNetworks(lines.number());
                }
                skipValue(0);
            }
        }
        if (!found) {
            throw lines.fault("there is no 'graph [' in the file");
        }
        if (edgeData) {
            draft.droppedWeights();
        }
        nodes.requireDeclared();
        nodes.finish(draft);
    }

    private void graph() throws IOException {
        long line = open();
        while (inList(line)) {
            switch (key()) {
                case "node" -> node();
                case "edge" -> edge();
                case "directed" -> {
                    if (!scalar().equals("0")) {
                        draft.droppedDirection();
                    }
                }
                default -> skipValue(1);
            }
        }
    }

    private void node() throws IOException {
        long line = open();
        String id = null;
        String label = null;
        while (inList(line)) {
            String key = key();
            if (key.equals("id") && id == null) {
                id = id();
            } else if (peek() != '[' && (key.equals("label") || (key.equals("name") && label == null))) {
                label = scalar();
            } else {
                skipValue(2);
            }
        }
        int vertex = nodes.mention(required(id == null ? label : id, "a node has no id", line));
        if (!nodes.declare(vertex)) {
            throw Faults.at(line, "a second node has the id " + Faults.quote(String.valueOf(id == null ? label : id)));
        }
        if (label != null) {
            nodes.label(vertex, label);
        }
    }

    private void edge() throws IOException {
        long line = open();
        String source = null;
        String target = null;
        String weight = "";
        while (inList(line)) {
            String key = key();
            if (key.equals("source") && source == null) {
                source = id();
            } else if (key.equals("target") && target == null) {
                target = id();
            } else if (peek() != '[' && (key.equals("weight") || (key.equals("value") && weight.isEmpty()))) {
                edgeData = true;
                weight = scalar();
            } else {
                edgeData |= !key.equals("id");
                skipValue(2);
            }
        }
        draft.edge(
                nodes.mention(required(source, "an edge has no source", line)),
                nodes.mention(required(target, "an edge has no target", line)),
                weight);
    }

    private static String required(@Nullable String value, String fault, long line) {
        if (value == null) {
            throw Faults.at(line, fault);
        }
        return value;
    }

    /** A bare id is an integer, so 01, +1 and 1.0 are all 1. */
    private String id() throws IOException {
        boolean bare = peek() != '"';
        String id = scalar();
        return bare && id.length() > 1 && (id.charAt(0) < '1' || id.endsWith(".0"))
                ? id.replaceFirst("^\\+?0*(\\d{1,18})(\\.0)?$", "$1")
                : id;
    }

    private void skipValue(int depth) throws IOException {
        if (peek() != '[') {
            scalar();
            return;
        }
        if (depth >= Limits.NESTING) {
            throw Faults.pastLimit(lines.number(), "the nesting", Limits.NESTING, "levels");
        }
        long line = open();
        while (inList(line)) {
            key();
            skipValue(depth + 1);
        }
    }

    private long open() throws IOException {
        if (peek() != '[') {
            throw lines.fault("expected [ in " + lines.quoted() + "; the file may be damaged or cut off");
        }
        long line = lines.number();
        symbols.skip();
        return line;
    }

    private boolean inList(long openedOn) throws IOException {
        if (peek() == ']') {
            symbols.skip();
            return false;
        }
        symbols.requireMore("a list", openedOn);
        return true;
    }

    private String key() throws IOException {
        int first = peek();
        if (!Character.isLetter(first) && first != '_' && first < 0x80) {
            throw lines.fault("expected a key in " + lines.quoted());
        }
        return scalar().toLowerCase(Locale.ROOT);
    }

    private String scalar() throws IOException {
        int next = peek();
        if (next == Symbols.END || next == '[' || next == ']') {
            throw lines.fault(
                    next == Symbols.END
                            ? "a key has no value; the file may be cut off"
                            : "expected a value in " + lines.quoted());
        }
        if (next != '"') {
            for (; next > ' ' && next != '[' && next != ']' && next != '"'; next = symbols.peek()) {
                symbols.keep();
            }
            return symbols.token();
        }
        long line = lines.number();
        symbols.skip();
        while (symbols.peek() != '"') {
            symbols.requireMore("a string", line);
            if (symbols.atEscapedQuote()) {
                symbols.skip();
            }
            symbols.keep();
        }
        symbols.skip();
        return Entities.decode(symbols.token());
    }

    /** The first byte of the next token. */
    private int peek() throws IOException {
        while (true) {
            int next = symbols.peek();
            if (next == '#') {
                symbols.skipLine();
            } else if (next != Symbols.END && next <= ' ') {
                symbols.skip();
            } else {
                return next;
            }
        }
    }

    public static void write(Writing to) throws IOException {
        // GML is seven-bit text.
        Writing.Vertex names = to.names(name -> Entities.encode(name, code -> code > '~' || code == '\\'));
        to.out().put("graph [\n  directed 0\n");
        to.vertices(
                "  node [ id ",
                vertex -> {
                    to.out().number(vertex).put(" label \"");
                    return names.write(vertex);
                },
                "\" ]\n");
        to.edges("  edge [ source ", to.out()::number, " target ", " ]\n");
        to.out().put("]\n");
    }
}
