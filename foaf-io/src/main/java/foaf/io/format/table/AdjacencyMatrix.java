package foaf.io.format.table;

import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.RowReader;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.NameTable;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * An adjacency matrix as a table, with labels above it, beside it, both or neither. A cell that is neither empty nor
 * zero is an edge. A row and a column with the same label are one vertex; the rows and the columns may share all, some
 * or none of their labels.
 */
public final class AdjacencyMatrix {
    private static final int MOST_WRITTEN = 10_000;

    public static void read(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        TableSample sample = TableSample.of(lines, "rows");
        read(sample, MatrixShape.likeliest(sample, builder.options()), builder);
    }

    static void read(TableSample sample, MatrixShape shape, ParsedGraphBuilder builder) throws IOException {
        ReadOptions options = builder.options();
        String keepApart = "give " + options.speller().spell(ReadOption.TWO_MODES);
        boolean mismatched = !options.twoMode() && shape.hasMismatchedLabels();
        boolean byPosition =
                !options.twoMode() && (shape.offset() == 0 || (mismatched && !shape.labelsAreColumnNumbers()));
        List<String> labels = mismatched && !byPosition ? List.of() : shape.labels();
        if (mismatched) {
            builder.note("took the rows for the columns in their order, though their labels differ;"
                    + " if they are different things, " + keepApart);
        }
        RowReader rows = sample.reread(comment -> true);
        NameTable names = new NameTable(rows::line);
        for (int column = 0; column < (options.twoMode() ? shape.size() : labels.size()); column++) {
            String label = labels.isEmpty() ? Integer.toString(column + 1) : labels.get(column);
            if (label.isEmpty() || names.add(options.twoMode() ? "column-" + label : label) != column) {
                throw ParseErrors.at(
                        sample.row(sample.top()).line(),
                        "the matrix has an empty or repeated column label, " + ParseErrors.quote(label));
            }
        }
        BitSet done = new BitSet();
        int count = 0;
        double total = 0;
        while (rows.next()) {
            if (!shape.body().isEmpty() && rows.line() >= shape.body().get(0).line()) {
                String label = shape.offset() == 0 ? Integer.toString(count + 1) : rows.cell(shape.offset() - 1);
                int vertex = options.twoMode()
                        ? names.add("row-" + label)
                        : byPosition || isRespelled(labels, count, label, names) ? count : names.add(label);
                if (done.get(vertex)) {
                    throw rows.error("the matrix has a second row for " + ParseErrors.quote(label));
                }
                done.set(vertex);
                count++;
                double sum = readRow(rows, shape, vertex, builder);
                if (sum == total && count > 2 && label.matches("(?i)(grand )?total|sum|all")) {
                    throw rows.error(ParseErrors.quote(label) + " holds the totals of the columns; delete the totals");
                }
                total += sum;
            }
        }
        // The rows and columns that share a label, and whether they are the first ones, as in a matrix that was cut.
        int shared = done.get(0, shape.size()).cardinality();
        boolean leading = done.nextClearBit(0) == count || (shape.labelsAreColumnNumbers() && shared == shape.size());
        if (count != shape.size() && leading) {
            throw rows.error(
                    "this looks like an adjacency matrix, but its " + count + " rows do not match its " + shape.size()
                            + " columns, so it may be cut off; if they are different things, " + keepApart
                            + "; for an edge list, give "
                            + options.speller().spell(ReadOption.FORMAT, "edgelist"));
        }
        if (shared == 0 && Math.max(count, shape.size()) > 0) {
            builder.note("no row has the label of a column, so the rows and the columns are separate vertices");
        } else if (shared < Math.max(count, shape.size())) {
            builder.note("only " + ParseErrors.counted(shared, "row has", "rows have")
                    + " the label of a column, and each such pair is one vertex; to keep them apart, " + keepApart);
        }
        builder.noteArcs("the rows", "the columns");
        SuspiciousNames.checkCase(names, builder);
        builder.vertices(Math.max(count, names.size()), names.size() == 0 ? null : names.names());
    }

    /** Whether a row's label is that of the column in its place as R respells it, such as Ann.Lee or X1. */
    private static boolean isRespelled(List<String> labels, int place, String label, NameTable names) {
        if (place >= labels.size() || names.find(label) >= 0) {
            return false;
        }
        String column = HeaderWords.key(labels.get(place));
        String row = HeaderWords.key(label);
        return column.equals(row) || column.equals("x" + row) || column.equals("v" + row);
    }

    /** Returns the sum of the row's values. */
    private static double readRow(RowReader rows, MatrixShape shape, int vertex, ParsedGraphBuilder builder) {
        double sum = 0;
        int width = shape.offset() + shape.size();
        if (rows.size() > width || rows.width() < width) {
            throw rows.error("this row of the adjacency matrix has " + (rows.width() - shape.offset()) + " values, not "
                    + shape.size());
        }
        for (int column = 0; column < shape.size(); column++) {
            String value = rows.cell(shape.offset() + column);
            if (value.equals("0")
                    || (MatrixShape.isZero(value) && (column == vertex || !CellText.marksMissing(value)))) {
                continue;
            }
            if (!MatrixShape.isOne(value)) {
                if (!LineTokenizer.isNumber(value)) {
                    throw rows.error("expected a number in the adjacency matrix but found " + ParseErrors.quote(value));
                }
                builder.droppedWeights();
            }
            sum += CellText.isDigits(value) ? Double.parseDouble(value) : 1;
            builder.edge(vertex, column);
        }
        return sum;
    }

    /** Writes CSV with labels above and beside, as pandas and R do. */
    public static void write(GraphWriter writer) throws IOException {
        Network network = writer.network();
        if (network.vertices() > MOST_WRITTEN) {
            throw new TooLargeException(
                    "a full matrix is written for at most " + ParseErrors.number(MOST_WRITTEN) + " vertices, not "
                            + ParseErrors.number(network.vertices()) + "; Matrix Market (.mtx) holds a sparse one");
        }
        GraphWriter.VertexWriter names = writer.names(CellText::forSpreadsheet);
        writer.vertices(",", names, "");
        writer.out().put('\n');
        for (int row = 0; row < network.vertices(); row++) {
            names.write(row);
            for (int column = 0; column < network.vertices(); column++) {
                writer.out().put(',').put(network.hasArc(row, column) ? '1' : '0');
            }
            writer.out().put('\n');
        }
    }
}
