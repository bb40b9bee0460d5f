package foaf.io.format.table;

import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NameTable;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.util.BitSet;

/**
 * An adjacency matrix as a table, with labels above it, beside it, both or neither. A cell that is neither empty nor
 * zero is an edge. If no row's label is among the columns' labels, the rows and the columns are separate vertices.
 */
public final class AdjacencyMatrix {
    private static final int MOST_WRITTEN = 10_000;

    private AdjacencyMatrix() {}

    public static void read(Lines lines, Draft draft) throws IOException {
        read(Sample.of(lines, "rows"), lines, draft);
    }

    static void read(Sample sample, Lines lines, Draft draft) throws IOException {
        MatrixShape shape = MatrixShape.of(sample);
        long firstLine =
                shape.body().isEmpty() ? Long.MAX_VALUE : shape.body().get(0).line();
        NameTable names = new NameTable(lines::number);
        for (String label : shape.labels()) {
            if (names.size() != names.add(label) || label.isEmpty()) {
                throw Faults.at(
                        sample.rows().get(sample.top()).line(),
                        "the matrix has an empty or repeated column label, " + Faults.quote(label));
            }
        }
        BitSet done = new BitSet();
        int count = 0;
        Rows rows = sample.reread(comment -> true);
        while (rows.next()) {
            if (rows.line() >= firstLine) {
                int vertex = shape.offset() == 0 || isRespelled(shape, count, rows.cell(0), names)
                        ? count
                        : names.add(rows.cell(0));
                if (done.get(vertex)) {
                    throw rows.fault("the matrix has a second row for " + Faults.quote(rows.cell(0)));
                }
                done.set(vertex);
                count++;
                readRow(rows, shape, vertex, draft);
            }
        }
        boolean twoMode =
                !shape.labels().isEmpty() && shape.offset() == 1 && count > 0 && done.nextSetBit(0) >= shape.size();
        if (twoMode) {
            draft.note("no row has the label of a column, so the rows and the columns are separate vertices");
        } else if (!shape.labels().isEmpty() && names.size() > shape.size()) {
            throw lines.fault(
                    "the adjacency matrix has a row " + Faults.quote(names.name(shape.size())) + " but no such column");
        } else if (count != shape.size()) {
            throw lines.fault("this looks like an adjacency matrix, but its " + count + " rows do not match its "
                    + shape.size() + " columns; it may be cut off (if it is an edge list, give --format edgelist)");
        }
        draft.vertices(Math.max(count, names.size()), names.size() == 0 ? null : names.names());
    }

    /** Whether a row's label is that of the column in its place as R respells it, such as Ann.Lee or X1. */
    private static boolean isRespelled(MatrixShape shape, int place, String label, NameTable names) {
        if (place >= shape.labels().size() || names.find(label) >= 0) {
            return false;
        }
        String column = HeaderWords.key(shape.labels().get(place));
        String row = HeaderWords.key(label);
        return column.equals(row) || column.equals("x" + row) || column.equals("v" + row);
    }

    private static void readRow(Rows rows, MatrixShape shape, int vertex, Draft draft) {
        int width = shape.offset() + shape.size();
        if (rows.size() > width || rows.width() < width) {
            throw rows.fault("this row of the adjacency matrix has " + (rows.width() - shape.offset()) + " values, not "
                    + shape.size());
        }
        for (int column = 0; column < shape.size(); column++) {
            String value = rows.cell(shape.offset() + column);
            if (value.isEmpty() || value.equals("0") || (column == vertex && MatrixShape.isBlank(value))) {
                continue;
            }
            if (!Words.isNumber(value)) {
                throw rows.fault("expected a number in the adjacency matrix but found " + Faults.quote(value));
            }
            if (Words.isZero(value)) {
                continue;
            }
            if (!value.equals("1")) {
                draft.droppedWeights();
            }
            draft.edge(vertex, column);
        }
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
