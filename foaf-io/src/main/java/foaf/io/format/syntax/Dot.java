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
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;

/** The DOT language of Graphviz. An edge to a subgraph is an edge to each of its nodes; ports are dropped. */
public final class Dot {
    /** A subgraph, whose name is known only inside its parent, and which may be opened again to add nodes. */
    private record Subgraph(Set<Integer> members, Map<String, Subgraph> children, Map<String, String> nodeDefaults) {
        Subgraph() {
            this(new LinkedHashSet<>(), new HashMap<>(), new LinkedHashMap<>());
        }
    }

    private final DotLexer tokens;
    private final ParsedGraphBuilder builder;
    private final DeclaredNodes nodes;
    private final Subgraph root = new Subgraph();
    private final Deque<Subgraph> open = new ArrayDeque<>();
    /** What a node gets at its first mention, from the node statements of the open subgraphs. Never changed in place. */
    private Map<String, String> nodeDefaults = Map.of();

    private Map<String, String> edgeDefaults = Map.of();

    private long implied;
    private boolean edgeData;

    public Dot(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        this.builder = builder;
        tokens = new DotLexer(lines);
        nodes = new DeclaredNodes(tokens::line, builder);
        builder.attributes().expectGraphviz();
    }

    public void read() throws IOException {
        tokens.accept("strict");
        if (tokens.accept("digraph")) {
            builder.declare(DeclaredDirection.DIRECTED);
        } else if (tokens.accept("graph")) {
            builder.declare(DeclaredDirection.UNDIRECTED);
        } else {
            throw tokens.unexpected("graph or digraph");
        }
        if (tokens.atId()) {
            tokens.id();
        }
        statements();
        tokens.accept(";");
        if (tokens.at("strict") || tokens.at("graph") || tokens.at("digraph")) {
            builder.droppedLaterNetworks(tokens.line());
        } else if (!tokens.atEnd()) {
            throw tokens.unexpected("the end of the file");
        }
        if (edgeData) {
            builder.droppedWeights();
        }
        nodes.finish();
    }

    private void statements() throws IOException {
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.accept("graph")) {
                attributes().forEach(this::graphAttribute);
            } else if (tokens.accept("node")) {
                Map<String, String> given = attributes();
                (open.isEmpty() ? root : open.element()).nodeDefaults().putAll(given);
                nodeDefaults = merged(nodeDefaults, given);
            } else if (tokens.accept("edge")) {
                edgeDefaults = merged(edgeDefaults, attributes());
            } else if (tokens.atEnd()) {
                throw tokens.unexpected("}");
            } else if (atSubgraph()) {
                edges(subgraph());
            } else if (!tokens.accept(";")) {
                nodeStatement(tokens.id());
            }
        }
    }

    private void graphAttribute(String key, String value) {
        if (key.equals(VertexAttributes.TRAIT_LIST)) {
            builder.attributes().listTraits(value);
        }
    }

    private static Map<String, String> merged(Map<String, String> defaults, Map<String, String> more) {
        Map<String, String> merged = more.isEmpty() ? defaults : new LinkedHashMap<>(defaults);
        more.forEach((key, value) -> keep(merged, key, value));
        return merged;
    }

    private void assign(int vertex, Map<String, String> attributes) {
        attributes.forEach(
                (key, value) -> builder.attributes().replace(vertex, new Attribute(key, ValueType.UNTYPED, value)));
    }

    private void nodeStatement(String id) throws IOException {
        if (tokens.accept("=")) {
            graphAttribute(id, tokens.id());
            return;
        }
        Collection<Integer> listed = nodeList(id);
        if (!tokens.at("[")) {
            edges(listed);
            return;
        }
        Map<String, String> attributes = attributes();
        listed.forEach(vertex -> assign(vertex, attributes));
        // Programs that number their nodes keep the names in an attribute.
        String name = attributes.getOrDefault("name", attributes.getOrDefault("label", ""));
        if (listed.size() == 1 && id.chars().allMatch(Character::isDigit) && !name.equals("\\N")) {
            nodes.label(listed.iterator().next(), name);
        }
    }

    private void edges(Collection<Integer> first) throws IOException {
        Collection<Integer> tails = first;
        boolean joined = false;
        // The weight comes after the whole chain.
        IntStream.Builder ends = IntStream.builder();
        while (tokens.at("--") || tokens.at("->")) {
            int arrow = tokens.at("->") ? 1 : 0;
            tokens.expect(arrow == 1 ? "->" : "--");
            Collection<Integer> heads = atSubgraph() ? subgraph() : nodeList(tokens.id());
            long count = (long) tails.size() * heads.size();
            implied += Math.max(0, count - 1);
            if (implied > ReadLimits.IMPLIED_EDGES) {
                throw ParseErrors.pastLimit(
                        tokens.line(), "joining these subgraphs", ReadLimits.IMPLIED_EDGES, "edges");
            }
            for (int tail : tails) {
                for (int head : heads) {
                    ends.add(tail).add(head).add(arrow);
                }
            }
            tails = heads;
            joined = true;
        }
        edgeData |= joined && tokens.at("[");
        Map<String, String> attributes = attributes();
        String dir = builder.options().directed()
                ? attributes.getOrDefault("dir", edgeDefaults.getOrDefault("dir", ""))
                : "";
        boolean back = dir.equals("back");
        for (PrimitiveIterator.OfInt end = ends.build().iterator(); end.hasNext(); ) {
            attributes.forEach(builder.edgeAttributes()::put);
            edgeDefaults.forEach(
                    (key, value) -> builder.edgeAttributes().put(key, attributes.getOrDefault(key, value)));
            int tail = end.nextInt();
            int head = end.nextInt();
            boolean arrow =
                    end.nextInt() == 1 ? !dir.equals("both") && !dir.equals("none") : back || dir.equals("forward");
            builder.edge(
                    back ? head : tail,
                    back ? tail : head,
                    attributes.getOrDefault("weight", ""),
                    arrow ? DeclaredDirection.DIRECTED : DeclaredDirection.UNDIRECTED);
        }
    }

    private Collection<Integer> nodeList(String firstId) throws IOException {
        int first = node(firstId);
        if (!tokens.at(",")) {
            return List.of(first);
        }
        Set<Integer> listed = new LinkedHashSet<>(List.of(first));
        while (tokens.accept(",")) {
            listed.add(node(tokens.id()));
        }
        return listed;
    }

    private int node(String id) throws IOException {
        int vertex = nodes.mention(id);
        if (nodes.declare(vertex)) {
            assign(vertex, nodeDefaults);
        }
        while (tokens.accept(":")) {
            tokens.id();
        }
        open.forEach(subgraph -> subgraph.members().add(vertex));
        return vertex;
    }

    private boolean atSubgraph() {
        return tokens.at("{") || tokens.at("subgraph");
    }

    private Set<Integer> subgraph() throws IOException {
        if (open.size() == ReadLimits.NESTING) {
            throw ParseErrors.pastLimit(tokens.line(), "the nesting", ReadLimits.NESTING, "levels");
        }
        Subgraph parent = open.isEmpty() ? root : open.element();
        boolean named = tokens.accept("subgraph") && tokens.atId();
        Subgraph subgraph =
                named ? parent.children().computeIfAbsent(tokens.id(), name -> new Subgraph()) : new Subgraph();
        if (!named || tokens.at("{")) {
            Map<String, String> outerDefaults = nodeDefaults;
            Map<String, String> outerEdgeDefaults = edgeDefaults;
            nodeDefaults = merged(nodeDefaults, subgraph.nodeDefaults());
            open.push(subgraph);
            statements();
            open.pop();
            nodeDefaults = outerDefaults;
            edgeDefaults = outerEdgeDefaults;
        }
        return subgraph.members();
    }

    /** Reads any attribute lists. The last value of a key counts, but the first label. */
    private Map<String, String> attributes() throws IOException {
        Map<String, String> kept = new LinkedHashMap<>();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                String key = tokens.id();
                String value = tokens.accept("=") ? tokens.value() : "";
                if (!key.equals("label") || !kept.containsKey(key)) {
                    keep(kept, key, value);
                }
                if (!tokens.accept(",")) {
                    tokens.accept(";");
                }
            }
        }
        return kept;
    }

    /** Keeps no more attributes than it takes to pass the limit on them, and always those that shape the network. */
    private static void keep(Map<String, String> attributes, String key, String value) {
        if (attributes.size() < 2 * ReadLimits.ATTRIBUTES
                || attributes.containsKey(key)
                || List.of("name", "label", "weight", "dir").contains(key)) {
            attributes.put(key, value);
        }
    }

    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter names = writer.names(Dot::quoted);
        TraitWriter traits = new TraitWriter(writer, name -> name, Dot::quoted);
        GraphWriter.VertexWriter values =
                traits.values(" [", trait -> asKey(trait.name()) + "=", Dot::asValue, ", ", "]");
        writer.put(writer.isDirected() ? "digraph {\n" : "graph {\n");
        writer.put(traits.traitList("  " + VertexAttributes.TRAIT_LIST + "=\"", true, "\";\n"));
        writer.vertices("  ", names.then("", values), ";\n");
        writer.edges("  ", names, writer.isDirected() ? " -> " : " -- ", ";\n");
        writer.put("}\n");
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String asKey(String name) {
        return name.matches("(?i)(?!(node|edge|(di|sub)?graph|strict)$)[a-z]\\w*") ? name : quoted(name);
    }

    /** A number with an exponent needs quotes. */
    private static String asValue(String value) {
        return value.startsWith("\"") || !value.contains("E") ? value : quoted(value);
    }
}
