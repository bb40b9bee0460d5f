package foaf.io.format.frame;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.format.CountColumn;
import foaf.io.format.LoadedHistory;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.LabelSpeller;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.table.EdgeColumns;
import foaf.io.format.table.HistoryReader;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.values.NumberParser;
import foaf.io.format.values.ValueColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of labelled, typed columns. Nothing about its layout is guessed: every row is data, and every cell is taken as
 * it is. Only which columns hold the ends, the time or the values is chosen as for a file, unless the options say.
 *
 * @param named false if the labels are integers, which say nothing about their columns
 */
public record Frame(List<FrameColumn> columns, int rows, boolean named, IntToLongFunction lineOfRow) {
    private static final int SAMPLED_CELLS = 200_000;

    public Frame(List<FrameColumn> columns, int rows, boolean named) {
        this(List.copyOf(columns), rows, named, row -> row);
    }

    List<String> labels() {
        return columns.stream().map(FrameColumn::label).toList();
    }

    Stream<String> cells(int column) {
        return IntStream.range(0, rows).mapToObj(columns.get(column)::cell);
    }

    long line(int row) {
        return lineOfRow.applyAsLong(row);
    }

    /** The network with an edge for each row. The name goes into errors. */
    public LoadedNetwork readNetwork(String name, ReadOptions given) {
        return readNetwork(name, given, null);
    }

    LoadedNetwork readNetwork(String name, ReadOptions given, @Nullable TimedGraph graph) {
        try {
            ParsedGraphBuilder builder = new ParsedGraphBuilder(options(given));
            EdgeColumns ends = EdgeColumns.of(sample(2), builder);
            new FrameRows(this, graph, builder).read(ends, ends.choose(builder), null);
            return builder.build();
        } catch (BadInputException e) {
            throw inRows(name, e);
        }
    }

    /** The history with an event for each row. The name goes into errors. */
    public LoadedHistory readHistory(String name, ReadOptions options) throws IOException {
        try {
            return inRows(readHistory(options, null));
        } catch (BadInputException e) {
            throw inRows(name, e);
        }
    }

    /** Of a graph, the first two columns are the ends of the edges and the rest their attributes. */
    LoadedHistory readHistory(ReadOptions given, @Nullable TimedGraph graph) throws IOException {
        ReadOptions options = options(graph != null ? withLabels(given) : given);
        return new HistoryReader(sample(2), options)
                .read((ends, chosen, builder, timed) -> new FrameRows(this, graph, builder).read(ends, chosen, timed));
    }

    /** A column of observations, or one of values and one of how often each occurs. The name goes into errors. */
    public CountColumn.Values readValues(String name, ReadOptions given, Set<CountColumn.Hint> known) {
        try {
            OptionSpeller speller = options(given).speller();
            ValueColumns.ColumnChoice choice = new ValueColumns(
                            named ? labels() : List.of(), sample(1).from(named ? 1 : 0), columns.size(), 0, speller)
                    .choose(given.columns(), known.contains(CountColumn.Hint.FREQUENCIES));
            FrameColumn column = columns.get(choice.value());
            NumberParser numbers = new NumberParser(speller);
            double[] values = new double[rows];
            long[] counts = new long[rows];
            for (int row = 0; row < rows; row++) {
                values[row] = numbers.real(column.cell(row), row);
                counts[row] = choice.count() == ValueColumns.NONE
                        ? 1
                        : NumberParser.count(columns.get(choice.count()).cell(row), row);
            }
            numbers.requireUnambiguousSeparators(!column.isText() || known.contains(CountColumn.Hint.CONTINUOUS));
            return new CountColumn.Values(values, counts, choice.notes());
        } catch (BadInputException e) {
            throw inRows(name, e);
        }
    }

    TableSample sample(int leastColumns) {
        if (rows == 0 || columns.size() < leastColumns) {
            throw new BadInputException(rows == 0 ? "there are no rows" : "there are too few columns");
        }
        int size = Math.min(rows, Math.max(4, Math.min(TableSample.ROWS, SAMPLED_CELLS / columns.size())));
        List<SampledRow> sampled = new ArrayList<>();
        if (named) {
            sampled.add(new SampledRow(0, labels()));
        }
        IntStream.range(0, size).mapToObj(this::row).forEach(sampled::add);
        return new TableSample(sampled, size == rows);
    }

    SampledRow row(int row) {
        return new SampledRow(
                line(row), columns.stream().map(column -> column.cell(row)).toList());
    }

    private ReadOptions options(ReadOptions given) {
        return (named ? given : withLabels(given)).withHeader(named);
    }

    private ReadOptions withLabels(ReadOptions given) {
        return given.withSpeller(new LabelSpeller(given.speller(), labels()));
    }

    /** The readers count lines, where a DataFrame has rows. */
    static BadInputException inRows(String name, BadInputException error) {
        return ParseErrors.withContext(
                name + ": ", new BadInputException(inRows(String.valueOf(error.getMessage())), error), "");
    }

    static LoadedHistory inRows(LoadedHistory loaded) {
        List<String> notes = loaded.notes().stream().map(Frame::inRows).toList();
        return new LoadedHistory(loaded.history(), loaded.loopsDropped(), loaded.duplicatesMerged(), notes);
    }

    private static String inRows(String message) {
        return message.replaceAll("(^|' on )line (\\d+)", "$1row $2");
    }
}
