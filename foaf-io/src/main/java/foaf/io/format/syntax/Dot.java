package foaf.io.format.syntax;

import foaf.io.format.graph.DeclaredNodes;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;

/** The DOT language of Graphviz. An edge to a subgraph is an edge to each of its nodes; ports are dropped. */
public final class Dot {
    /** A subgraph, whose name is known only inside its parent, and which may be opened again to add nodes. */
    private record Subgraph(Set<Integer> members, Map<String, Subgraph> children) {
        Subgraph() {
            this(new LinkedHashSet<>(), new HashMap<>());
        }
    }

    private final DotLexer tokens;
    private final ParsedGraphBuilder builder;
    private final DeclaredNodes nodes;
    private final Subgraph root = new Subgraph();
    private final Deque<Subgraph> open = new ArrayDeque<>();
    private long implied;
    private boolean edgeData;

    private Dot(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        this.builder = builder;
        tokens = new DotLexer(lines);
        nodes = new DeclaredNodes(tokens::line);
    }

    public static void read(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        new Dot(lines, builder).graph();
    }

    private void graph() throws IOException {
        tokens.accept("strict");
        if (tokens.accept("digraph")) {
            builder.droppedDirection();
        } else if (!tokens.accept("graph")) {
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
        nodes.finish(builder);
    }

    private void statements() throws IOException {
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.accept("graph") || tokens.accept("node") || tokens.accept("edge")) {
                attributes();
            } else if (tokens.atEnd()) {
                throw tokens.unexpected("}");
            } else if (atSubgraph()) {
                edges(subgraph());
            } else if (!tokens.accept(";")) {
                nodeStatement(tokens.id());
            }
        }
    }

    private void nodeStatement(String id) throws IOException {
        if (tokens.accept("=")) {
            tokens.id();
            return;
        }
        Collection<Integer> listed = nodeList(id);
        if (!tokens.at("[") || listed.size() > 1) {
            edges(listed);
            return;
        }
        // Programs that number their nodes keep the names in an attribute.
        Map<String, String> attributes = attributes();
        String name = attributes.getOrDefault("name", attributes.getOrDefault("label", ""));
        if (id.chars().allMatch(Character::isDigit) && !name.equals("\\N")) {
            nodes.label(listed.iterator().next(), name);
        }
    }

    private void edges(Collection<Integer> first) throws IOException {
        Collection<Integer> tails = first;
        boolean joined = false;
        // The weight comes after the whole chain.
        IntStream.Builder ends = IntStream.builder();
        while (tokens.accept("--") || tokens.accept("->")) {
            Collection<Integer> heads = atSubgraph() ? subgraph() : nodeList(tokens.id());
            long count = (long) tails.size() * heads.size();
            implied += Math.max(0, count - 1);
            if (implied > ReadLimits.IMPLIED_EDGES) {
                throw ParseErrors.pastLimit(
                        tokens.line(), "joining these subgraphs", ReadLimits.IMPLIED_EDGES, "edges");
            }
            for (int tail : tails) {
                for (int head : heads) {
                    ends.add(tail).add(head);
                }
            }
            tails = heads;
            joined = true;
        }
        edgeData |= joined && tokens.at("[");
        String weight = attributes().getOrDefault("weight", "");
        for (PrimitiveIterator.OfInt end = ends.build().iterator(); end.hasNext(); ) {
            builder.edge(end.nextInt(), end.nextInt(), weight);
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
        while (tokens.accept(":")) {
            tokens.id();
        }
        for (Subgraph subgraph : open) {
            subgraph.members().add(vertex);
        }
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
            open.push(subgraph);
            statements();
            open.pop();
        }
        return subgraph.members();
    }

    /** Reads any attribute lists, and returns any name, label and weight among them. */
    private Map<String, String> attributes() throws IOException {
        Map<String, String> kept = new HashMap<>();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                String key = tokens.id();
                String value = tokens.accept("=") ? tokens.id() : "";
                if (key.equals("name") || key.equals("weight") || (key.equals("label") && !kept.containsKey(key))) {
                    kept.put(key, value);
                }
                if (!tokens.accept(",")) {
                    tokens.accept(";");
                }
            }
        }
        return kept;
    }

    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter names =
                writer.names(name -> '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        writer.out().put("graph {\n");
        writer.vertices("  ", names, ";\n");
        writer.edges("  ", names, " -- ", ";\n");
        writer.out().put("}\n");
    }
}
