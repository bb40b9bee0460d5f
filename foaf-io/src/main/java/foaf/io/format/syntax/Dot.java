package foaf.io.format.syntax;

import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Nodes;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Limits;
import foaf.io.format.text.Lines;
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

    private final DotTokens tokens;
    private final Draft draft;
    private final Nodes nodes;
    private final Subgraph root = new Subgraph();
    private final Deque<Subgraph> open = new ArrayDeque<>();
    private long implied;
    private boolean edgeData;

    private Dot(Lines lines, Draft draft) throws IOException {
        this.draft = draft;
        tokens = new DotTokens(lines);
        nodes = new Nodes(tokens::line);
    }

    public static void read(Lines lines, Draft draft) throws IOException {
        new Dot(lines, draft).graph();
    }

    private void graph() throws IOException {
        tokens.accept("strict");
        if (tokens.accept("digraph")) {
            draft.droppedDirection();
        } else if (!tokens.accept("graph")) {
            throw tokens.unexpected("graph or digraph");
        }
        if (tokens.atId()) {
            tokens.id();
        }
        statements();
        tokens.accept(";");
        if (tokens.at("strict") || tokens.at("graph") || tokens.at("digraph")) {
            draft.droppedLaterNetworks(tokens.line());
        } else if (!tokens.atEnd()) {
            throw tokens.unexpected("the end of the file");
        }
        if (edgeData) {
            draft.droppedWeights();
        }
        nodes.finish(draft);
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
            if (implied > Limits.IMPLIED_EDGES) {
                throw Faults.pastLimit(tokens.line(), "joining these subgraphs", Limits.IMPLIED_EDGES, "edges");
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
            draft.edge(end.nextInt(), end.nextInt(), weight);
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
        if (open.size() == Limits.NESTING) {
            throw Faults.pastLimit(tokens.line(), "the nesting", Limits.NESTING, "levels");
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

    public static void write(Writing to) throws IOException {
        Writing.Vertex names = to.names(name -> '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        to.out().put("graph {\n");
        to.vertices("  ", names, ";\n");
        to.edges("  ", names, " -- ", ";\n");
        to.out().put("}\n");
    }
}
