package foaf.io.format.syntax;

import foaf.core.BadInputException;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.NameTable;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.VertexLabels;
import foaf.io.format.text.ParseErrors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The nodes and edges of node-link JSON. How the edges refer to the nodes shows only once all are read. */
final class JsonGraph {
    private final LongSupplier line;
    private final ParsedGraphBuilder builder;
    private final NameTable ids;
    private final VertexLabels labels;

    private final NameTable ends;

    /** The vertex of each value, by which the edges in NetworkX's {@code cytoscape_data} refer to their nodes. */
    private final Map<String, Integer> byValue = new HashMap<>();

    private boolean givenIds;

    JsonGraph(LongSupplier line, ParsedGraphBuilder builder) {
        this.line = line;
        this.builder = builder;
        ids = new NameTable(line);
        labels = new VertexLabels(line);
        ends = new NameTable(line);
    }

    boolean hasNodes() {
        return ids.size() > 0;
    }

    boolean hasIds() {
        return givenIds;
    }

    static Optional<String> first(Map<String, String> fields, String... keys) {
        return Arrays.stream(keys).map(fields::get).filter(Objects::nonNull).findFirst();
    }

    /** Returns its vertex. */
    int node(Map<String, String> fields, boolean cytoscape) {
        int vertex = ids.size();
        Optional<String> given = first(fields, "id", "key");
        givenIds |= given.isPresent();
        String id = given.orElse(Integer.toString(vertex));
        if (ids.add(id) != vertex) {
            throw ParseErrors.at(line.getAsLong(), "a second node has the id " + ParseErrors.quote(id));
        }
        if (VertexLabels.isSerial(id)) {
            first(fields, "name", "label").ifPresent(label -> labels.put(vertex, label));
        }
        if (cytoscape) {
            first(fields, "value").ifPresent(value -> byValue.put(value, vertex));
        }
        return vertex;
    }

    void edge(Map<String, String> fields) {
        int one = ends.add(first(fields, "source", "from")
                .orElseThrow(() -> ParseErrors.at(line.getAsLong(), "an edge has no source")));
        int other = ends.add(first(fields, "target", "to")
                .orElseThrow(() -> ParseErrors.at(line.getAsLong(), "an edge has no target")));
        String weight = first(fields, "weight", "value").orElse("");
        if (!weight.isEmpty()) {
            builder.droppedWeights();
        }
        String direction = "true".equals(fields.get("undirected")) ? "undirected" : fields.get("directed");
        builder.edge(one, other, weight, DeclaredDirection.of(direction));
    }

    /**
     * The ends are ids, or else names, or else list indices from 0, as in D3 before version 4 and NetworkX before 2.
     *
     * @param textEnds whether any end is no integer
     * @param values whether the values of the nodes take the place of their ids
     */
    void resolve(boolean textEnds, boolean values) {
        int listed = ids.size();
        int[] byId = values
                ? lookUp(end -> byValue.getOrDefault(end, -1))
                : lookUp(end -> listed == 0 ? ids.add(end) : givenIds ? ids.find(end) : -1);
        ToIntFunction<String> place =
                end -> end.matches("\\d{1,9}") && Integer.parseInt(end) < listed ? Integer.parseInt(end) : -1;
        int[] otherwise = lookUp(textEnds ? labels::vertexOf : place);
        int[] vertices = firstUnknown(byId) < 0 ? byId : otherwise;
        if (firstUnknown(vertices) >= 0) {
            String end = ends.name(firstUnknown(givenIds ? byId : otherwise));
            throw new BadInputException("an edge ends at " + ParseErrors.quote(end) + ", which is no node");
        }
        if (givenIds && !textEnds && !Arrays.equals(vertices, byId)) {
            builder.note("the ends of the edges are not all ids, so they were read as places in the list of nodes");
        }
        builder.renumber(end -> vertices[end]);
        labels.assignNames(builder, ids.size(), ids.names());
    }

    boolean endsAreValues() {
        return !byValue.isEmpty()
                && byValue.size() == ids.size()
                && IntStream.range(0, ends.size()).mapToObj(ends::name).allMatch(byValue::containsKey);
    }

    private int[] lookUp(ToIntFunction<String> vertexOf) {
        return IntStream.range(0, ends.size())
                .map(end -> vertexOf.applyAsInt(ends.name(end)))
                .toArray();
    }

    /** The first end that has no vertex, or -1. */
    private static int firstUnknown(int[] vertices) {
        return IntStream.range(0, vertices.length)
                .filter(end -> vertices[end] < 0)
                .findFirst()
                .orElse(-1);
    }
}
