package foaf.io.format.frame;

import foaf.core.NetworkBuilder;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.EdgeAttributes;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.TimeLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the edges of a graph file with their attributes, as the columns of a {@link TimedGraph}. */
public final class AttributedEdges implements EdgeAttributes {
    private static final int MOST_ATTRIBUTES = 100;

    /** No time is longer, so the rest of a value is not kept. */
    private static final int LONGEST_VALUE = 120;

    private final Map<String, List<String>> byName = new LinkedHashMap<>();
    private final Map<String, String> defaults = new HashMap<>();
    private final List<String> starts = new ArrayList<>();
    private final Map<Integer, String> vertexStarts = new HashMap<>();
    private final BitSet ownArcs = new BitSet();
    private final BitSet ownUndirected = new BitSet();
    private LongSupplier line = () -> 1;
    private int[] ends = new int[32];
    private long[] lines = new long[16];
    private int size;

    @Override
    public void countLinesBy(LongSupplier reader) {
        line = reader;
    }

    @Override
    public void put(String name, String value) {
        if (!name.isBlank() && (byName.size() < MOST_ATTRIBUTES || byName.containsKey(name))) {
            put(byName.computeIfAbsent(name, first -> new ArrayList<>()), value);
        }
    }

    private void put(List<String> column, String value) {
        while (column.size() <= size) {
            column.add("");
        }
        column.set(size, earlier(column.get(size), shortened(value)));
    }

    private static String shortened(String value) {
        String time = TimeLists.earliest(value.strip());
        return time.substring(0, Math.min(time.length(), LONGEST_VALUE));
    }

    private static String earlier(String kept, String next) {
        return kept.isEmpty() || TimeLists.isBefore(next, kept) ? next : kept;
    }

    @Override
    public void putDefault(String name, String value) {
        defaults.put(name, shortened(value));
    }

    @Override
    public void putStart(String time) {
        put(starts, time);
    }

    @Override
    public void putStart(int vertex, String time) {
        vertexStarts.merge(vertex, shortened(time), AttributedEdges::earlier);
    }

    @Override
    public void add(int source, int target, DeclaredDirection direction) {
        if (size == NetworkBuilder.MAX_EDGES) {
            throw ParseErrors.pastLimit(line.getAsLong(), "the history", size, "edges");
        }
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, (int) Math.min(NetworkBuilder.MAX_EDGES, size + size / 2L));
            ends = Arrays.copyOf(ends, 2 * lines.length);
        }
        ownArcs.set(size, direction == DeclaredDirection.DIRECTED);
        ownUndirected.set(size, direction == DeclaredDirection.UNDIRECTED);
        ends[2 * size] = source;
        ends[2 * size + 1] = target;
        lines[size++] = line.getAsLong();
    }

    @Override
    public void discard() {
        byName.values().stream().filter(column -> column.size() > size).forEach(column -> column.remove(size));
        byName.values().removeIf(List::isEmpty);
    }

    @Override
    public void renumber(IntUnaryOperator vertexOfEnd) {
        for (int end = 0; end < 2 * size; end++) {
            ends[end] = vertexOfEnd.applyAsInt(ends[end]);
        }
    }

    /** The edges so far, between the vertices that a builder was given. */
    public TimedGraph toGraph(ParsedGraphBuilder builder) {
        IntFunction<String> names = builder.names().orElse(Integer::toString);
        List<FrameColumn> columns = new ArrayList<>(List.of(
                new FrameColumn("", true, row -> names.apply(ends[2 * row])),
                new FrameColumn("", true, row -> names.apply(ends[2 * row + 1]))));
        boolean edgeStarts = starts.stream().anyMatch(AttributedEdges::isStart);
        Stream<String> ofVertices = vertexStarts.values().stream().filter(AttributedEdges::isStart);
        if (edgeStarts || ofVertices.distinct().count() > 1) {
            String[] times = starts(builder::note);
            columns.add(new FrameColumn(TimedGraph.START, true, row -> times[row]));
        }
        byName.forEach((name, column) -> columns.add(new FrameColumn(
                name, true, row -> cell(column, row).isEmpty() ? defaults.getOrDefault(name, "") : column.get(row))));
        Frame frame = new Frame(columns, size, true, row -> lines[row]);
        boolean byDefault = builder.direction() == DeclaredDirection.UNDIRECTED;
        IntPredicate undirected = row -> ownUndirected.get(row) || (byDefault && !ownArcs.get(row));
        return new TimedGraph(frame, builder.buildVertices(), builder.isDirected(), undirected, edgeStarts);
    }

    private static boolean isStart(String time) {
        return !time.isEmpty() && !time.equals(NO_START);
    }

    private static String cell(List<String> column, int row) {
        return row < column.size() ? column.get(row) : "";
    }

    /** The start of each edge. One that has always existed gets the first time. */
    private String[] starts(Consumer<String> notes) {
        List<String> own =
                IntStream.range(0, size).mapToObj(row -> start(row, notes)).toList();
        long open = own.stream().filter(time -> !isStart(time)).count();
        String first =
                open == 0 ? "" : own.stream().filter(AttributedEdges::isStart).reduce("", AttributedEdges::earlier);
        if (open > 0) {
            notes.accept("gave the first time to " + ParseErrors.counted(open, "edge", "edges") + " with no start");
        }
        return own.stream().map(time -> isStart(time) ? time : first).toArray(String[]::new);
    }

    private String start(int row, Consumer<String> notes) {
        if (isStart(cell(starts, row))) {
            return starts.get(row);
        }
        String one = vertexStarts.getOrDefault(ends[2 * row], NO_START);
        String other = vertexStarts.getOrDefault(ends[2 * row + 1], NO_START);
        String later = TimeLists.isBefore(one, other) ? other : one;
        if (isStart(later)) {
            notes.accept("an edge with no start of its own got that of its later end");
        }
        return later;
    }
}
