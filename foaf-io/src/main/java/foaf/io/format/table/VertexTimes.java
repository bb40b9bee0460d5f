package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Network;
import foaf.core.support.Require;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.LoadedHistory;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.cells.LabelSpeller;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.TimeValues;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The times in a table of vertices, which make a history of arcs: each has the time of its source. */
public final class VertexTimes {
    private final ReadOptions options;
    private final TimeColumn column;
    private final TimeValues values;
    private final String shown;
    private final String rivals;

    /** The place of each vertex's time among the values, or -1. */
    private final int[] rowOf;

    private int rows;

    VertexTimes(TableSample sample, VertexLayout layout, int vertices, ReadOptions options) {
        this.options = options;
        List<SampledRow> body = sample.from(layout.first());
        Require.not(body.isEmpty(), "there are no rows of vertices");
        List<String> names = layout.header();
        int size = TableSample.mode(body, SampledRow::size);
        // The number of a column would first be taken for one of the edges.
        OptionSpeller speller = names.size() < size ? options.speller() : new LabelSpeller(options.speller(), names);
        DateRuns dates = new DateRuns(body, size, names, sample.isSpaced());
        EndColumns ids = new EndColumns(layout.id(), layout.id());
        TimeColumnChoice choice = new TimeColumnChoice(body, names, dates, ids, speller);
        column = options.time()
                .map(time -> choice.given(names.contains(time) ? List.of(time) : List.of(time.split(",", -1))))
                .orElseGet(choice::find);
        shown = column.attribute().isEmpty() && column.cells().size() == 1
                ? layout.shown(column.first())
                : column.shown(names);
        rivals = options.time().isPresent() ? "" : choice.advice(choice.rivals(column));
        values = column.newValues(options);
        rowOf = new int[vertices];
        Arrays.fill(rowOf, -1);
    }

    boolean takes(int cell) {
        return column.cells().contains(cell);
    }

    void add(int vertex, SampledRow row) {
        String text = column.text(row::cell).strip();
        if (rowOf[vertex] < 0 && !TimedEdges.isMissing(text)) {
            values.add(text, row.line());
            rowOf[vertex] = rows++;
        }
    }

    /** The history of a directed network that the table was joined to. Arcs of equal time come in the order of its rows. */
    public LoadedHistory history(LoadedNetwork loaded, Network network, List<String> notes) {
        values.finish(notes::add);
        // An undirected edge cannot be older than either end.
        boolean symmetric = network.arcs() == 2 * network.edges();
        HistoryBuilder builder = new HistoryBuilder().directed(options.directed());
        int[] byRow = new int[rows];
        IntStream.range(0, rowOf.length).filter(v -> rowOf[v] >= 0).forEach(v -> byRow[rowOf[v]] = v);
        long timed = 0;
        long toLater = 0;
        for (int source : byRow) {
            for (int target : network.outNeighbours(source)) {
                boolean later = rowOf[target] >= 0 && values.value(rowOf[target]) > values.value(rowOf[source]);
                toLater += later && !symmetric ? 1 : 0;
                if (!symmetric || rowOf[target] >= 0) {
                    timed++;
                    if (!symmetric
                            || options.directed()
                            || (!later
                                    && (values.value(rowOf[target]) < values.value(rowOf[source])
                                            || rowOf[target] < rowOf[source]))) {
                        values.addContact(builder, source, target, rowOf[symmetric && later ? target : source]);
                    }
                }
            }
        }
        History history = builder.build(network::name, network.traits());
        if (history.events() == 0 || history.firstLaterEvent(0) == history.events()) {
            throw new BadInputException(shown + " gives the edges fewer than two different times, and so no order");
        }
        notes.add("read " + shown + " of the table of vertices as the time, and gave each "
                + (symmetric ? "edge that of its later end: " : "arc that of its source: ") + values.describe(history)
                + rivals);
        noteLosses(network, history, network.arcs() - timed, symmetric, notes);
        if (toLater > 0) {
            notes.add(ParseErrors.counted(toLater, "arc points", "arcs point")
                    + " to a vertex with a later time, which then exists from that arc on"
                    + (2 * toLater > timed
                            ? "; if the source is in the second column, give "
                                    + options.speller().spell(ReadOption.COLUMNS, "2", "1")
                            : ""));
        }
        return new LoadedHistory(
                history, loaded.loopsDropped(), loaded.duplicatesMerged() + builder.duplicatesMerged(), notes);
    }

    private void noteLosses(Network network, History history, long untimed, boolean symmetric, List<String> notes) {
        if (untimed > 0) {
            int example = IntStream.range(0, rowOf.length)
                    .filter(v -> rowOf[v] < 0 && network.outDegree(v) > 0)
                    .findFirst()
                    .orElseThrow();
            notes.add("warning: left out "
                    + (symmetric
                            ? ParseErrors.counted(untimed / 2, "edge", "edges") + " with an end that"
                            : ParseErrors.counted(untimed, "arc", "arcs") + " whose source")
                    + " has no time, such as " + ParseErrors.quote(network.name(example)));
        }
        if (network.vertices() > history.vertices()) {
            notes.add("left out " + ParseErrors.counted(network.vertices() - history.vertices(), "vertex", "vertices")
                    + " with no timed edge to another");
        }
    }
}
