package foaf.io.format.table;

import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.Cells;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.Hints;
import foaf.io.format.cells.Rows;
import foaf.io.format.cells.Sample;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NameTable;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * An adjacency matrix as a table, with labels above it, beside it, both or neither. A cell that is neither empty nor
 * zero is an edge. A row and a column of one label are one vertex, so they may share all, some or none.
 */
public final class AdjacencyMatrix {
    private static final int MOST_WRITTEN = 10_000;

    private AdjacencyMatrix() {}

    public static void read(Lines lines, Hints hints, Draft draft) throws IOException {
        Sample sample = Sample.of(lines, "rows");
        read(sample, MatrixShape.likeliest(sample, hints), hints, draft);
    }

    static void read(Sample sample, MatrixShape shape, Hints hints, Draft draft) throws IOException {
        boolean apart = !hints.twoMode() && shape.isLabelledApart();
        boolean byPlace = !hints.twoMode() && (shape.offset() == 0 || (apart && !shape.countsColumns()));
        List<String> labels = apart && !byPlace ? List.of() : shape.labels();
        if (apart) {
            draft.note("took the rows for the columns in their order, though their labels differ;"
                    + " if they are different things, give " + hints.speller().spell(ReadOption.TWO_MODES));
        }
        Rows rows = sample.reread(comment -> true);
        NameTable names = new NameTable(rows::line);
        for (int column = 0; column < (hints.twoMode() ? shape.size() : labels.size()); column++) {
            String label = labels.isEmpty() ? Integer.toString(column + 1) : labels.get(column);
            if (label.isEmpty() || names.add(hints.twoMode() ? "column-" + label : label) != column) {
                throw Faults.at(
                        sample.rows().get(sample.top()).line(),
                        "the matrix has an empty or repeated column label, " + Faults.quote(label));
            }
        }
        BitSet done = new BitSet();
        int count = 0;
        double total = 0;
        while (rows.next()) {
            if (!shape.body().isEmpty() && rows.line() >= shape.body().get(0).line()) {
                String label = shape.offset() == 0 ? Integer.toString(count + 1) : rows.cell(shape.offset() - 1);
                int vertex = hints.twoMode()
                        ? names.add("row-" + label)
                        : byPlace || isRespelled(labels, count, label, names) ? count : names.add(label);
                if (done.get(vertex)) {
                    throw rows.fault("the matrix has a second row for " + Faults.quote(label));
                }
                done.set(vertex);
                count++;
                double sum = readRow(rows, shape, vertex, draft);
                if (sum == total && count > 2 && label.matches("(?i)(grand )?total|sum|all")) {
                    throw rows.fault(Faults.quote(label) + " holds the totals of the columns; delete the totals");
                }
                total += sum;
            }
        }
        // The rows and columns that share a label, and whether they are the first ones, as in a matrix that was cut.
        int shared = done.get(0, shape.size()).cardinality();
        boolean leading = done.nextClearBit(0) == count || (shape.countsColumns() && shared == shape.size());
        if (count != shape.size() && leading) {
            throw Faults.at(
                    rows.line(),
                    "this looks like an adjacency matrix, but its " + count + " rows do not match its " + shape.size()
                            + " columns, so it may be cut off; if they are different things, give "
                            + hints.speller().spell(ReadOption.TWO_MODES) + "; for an edge list, give "
                            + hints.speller().spell(ReadOption.FORMAT, "edgelist"));
        }
        if (shared < Math.max(count, shape.size())) {
            draft.note(
                    shared == 0
                            ? "no row has the label of a column, so the rows and the columns are separate vertices"
                            : "only " + Faults.counted(shared, "row has", "rows have")
                                    + " the label of a column, and each such pair is one vertex; to keep them apart, give "
                                    + hints.speller().spell(ReadOption.TWO_MODES));
        }
        OddNames.checkCase(names, draft);
        draft.vertices(Math.max(count, names.size()), names.size() == 0 ? null : names.names());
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
    private static double readRow(Rows rows, MatrixShape shape, int vertex, Draft draft) {
        double sum = 0;
        int width = shape.offset() + shape.size();
        if (rows.size() > width || rows.width() < width) {
            throw rows.fault("this row of the adjacency matrix has " + (rows.width() - shape.offset()) + " values, not "
                    + shape.size());
        }
        for (int column = 0; column < shape.size(); column++) {
            String value = rows.cell(shape.offset() + column);
            if (value.equals("0") || (MatrixShape.isZero(value) && (column == vertex || !Cells.marksMissing(value)))) {
                continue;
            }
            if (!MatrixShape.isOne(value)) {
                if (!Words.isNumber(value)) {
                    throw rows.fault("expected a number in the adjacency matrix but found " + Faults.quote(value));
                }
                draft.droppedWeights();
            }
            sum += Cells.isDigits(value) ? Double.parseDouble(value) : 1;
            draft.edge(vertex, column);
        }
        return sum;
    }

    /** Writes CSV with labels above and beside, as pandas and R do. */
    public static void write(Writing to) throws IOException {
        Network network = to.network();
        if (network.vertices() > MOST_WRITTEN) {
            throw new TooLargeException(
                    "a full matrix is written for at most " + Faults.number(MOST_WRITTEN) + " vertices, not "
                            + Faults.number(network.vertices()) + "; Matrix Market (.mtx) holds a sparse one");
        }
        Writing.Vertex names = to.names(Cells::forSpreadsheet);
        to.vertices(",", names, "");
        to.out().put('\n');
        for (int row = 0; row < network.vertices(); row++) {
            names.write(row);
            for (int column = 0; column < network.vertices(); column++) {
                to.out().put(',').put(network.areFriends(row, column) ? '1' : '0');
            }
            to.out().put('\n');
        }
    }
}
