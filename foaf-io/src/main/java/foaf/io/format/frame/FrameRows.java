package foaf.io.format.frame;

import foaf.core.Runner;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.table.EdgeColumns;
import foaf.io.format.table.TableDirection;
import foaf.io.format.table.TimedEdges;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.NumberValues;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads each row of a {@link Frame} as an edge. */
final class FrameRows {
    private final Frame frame;
    private final @Nullable TimedGraph graph;
    private final ParsedGraphBuilder builder;
    private final ReadOptions options;
    private int row;

    FrameRows(Frame frame, @Nullable TimedGraph graph, ParsedGraphBuilder builder) {
        this.frame = frame;
        this.graph = graph;
        this.builder = builder;
        options = builder.options();
    }

    NamedEdges read(EdgeColumns columns, EndColumns ends, @Nullable TimedEdges timed) {
        List<Integer> times = timed == null ? List.of() : timed.ownCells();
        int weight = graph != null
                ? Math.max(HeaderWords.find(frame.labels(), "weight"), HeaderWords.find(frame.labels(), "value"))
                : columns.weight(ends, times);
        boolean twoMode = columns.hasTwoModes(ends, builder);
        columns.noteLists(ends, builder);
        BooleanSupplier bothWays = direction(columns, ends);
        FrameColumn sources = names(ends.source(), ends.target());
        FrameColumn targets = names(ends.target(), ends.source());
        NamedEdges edges = new NamedEdges(() -> frame.line(row));
        for (row = 0; row < frame.rows(); row++) {
            Runner.checkInterrupt();
            String source = sources.cell(row);
            String target = targets.cell(row);
            requireEnds(source, target);
            int one = edges.key(source.isEmpty() ? "0" : twoMode ? "left-" + source : source);
            int other = edges.key(target.isEmpty() ? "0" : twoMode ? "right-" + target : target);
            if (source.isEmpty() || target.isEmpty()) {
                edges.vertex(source.isEmpty() ? other : one);
            } else if (one == other || weight < 0 || times.contains(weight) || builder.keepsWeight(cell(weight))) {
                add(one, other, edges, timed);
                if (one != other && bothWays.getAsBoolean()) {
                    builder.declareOfEdge(DeclaredDirection.UNDIRECTED);
                    add(other, one, edges, timed);
                }
            } else {
                edges.vertex(one);
                edges.vertex(other);
            }
        }
        builder.requireZerosExplained(edges.finish(builder), frame.rows());
        if (frame.columns().size() > 2 + times.size()) {
            builder.droppedWeights();
        }
        return edges;
    }

    /** Declares the direction, and gives the test of whether the current row needs its reverse arc too. */
    private BooleanSupplier direction(EdgeColumns columns, EndColumns ends) {
        if (graph != null) {
            builder.declareOfEdge(graph.direction());
            IntPredicate undirected = graph.undirected();
            return () -> options.directed() && undirected.test(row);
        }
        TableDirection direction = new TableDirection(columns, ends, builder);
        return () -> direction.matters(false) && direction.isBothWays(this::cell);
    }

    private void add(int source, int target, NamedEdges edges, @Nullable TimedEdges timed) {
        edges.edge(source, target);
        if (timed != null) {
            timed.add(source, target, this::cell, frame.columns().size(), frame.line(row));
        }
    }

    private String cell(int column) {
        return frame.columns().get(column).cell(row);
    }

    private void requireEnds(String source, String target) {
        if (options.missingAsIsolated() ? (source + target).isEmpty() : source.isEmpty() || target.isEmpty()) {
            throw ParseErrors.at(
                    frame.line(row),
                    "an edge needs two vertices, but "
                            + ((source + target).isEmpty()
                                    ? "both ends are missing"
                                    : "the one beside " + ParseErrors.quote(source + target)
                                            + " is missing; if that marks an isolated vertex, give "
                                            + options.speller().spell(ReadOption.MISSING_AS_ISOLATED)));
        }
    }

    /** The names in a column of ends. pandas turns integers into floats if one is missing, so 1.0 beside 1 is 1. */
    private FrameColumn names(int index, int beside) {
        FrameColumn column = frame.columns().get(index);
        if (column.isText()) {
            return column;
        }
        boolean whole = CellText.areFloatsBesideDigits(frame.cells(index), frame.cells(beside));
        return new FrameColumn(column.label(), false, at -> {
            String cell = column.cell(at);
            if (cell.startsWith("-") && CellText.marksIsolated(cell)) {
                if (options.missingAsIsolated()) {
                    return "";
                }
                builder.note("read " + cell + " as a name; if it marks an isolated vertex, give "
                        + options.speller().spell(ReadOption.MISSING_AS_ISOLATED));
            }
            if (cell.contains(".") && Math.abs(NumberValues.valueOf(cell)) >= 0x1p53) {
                throw ParseErrors.at(
                        frame.line(at),
                        "the float " + cell + " is too long to be exact, so different vertices may have become one;"
                                + " load the names as text or as Int64");
            }
            return whole ? CellText.asDigits(cell) : cell;
        });
    }
}
