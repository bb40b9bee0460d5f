package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.core.HistoryBuilder;
import foaf.core.NetworkBuilder;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.RowReader;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.TimeValues;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The rows of a history in the order of the file: the keys of their ends, and their times. */
final class TimedEdges {
    private final TimeColumn column;
    private final boolean endsRow;
    private final TimeValues times;
    private int[] keys = new int[32];
    private int size;

    /** With {@code endsRow}, a date takes all the words that are left in its row, however many. */
    TimedEdges(TimeColumn column, boolean endsRow, TimeValues times) {
        this.column = column;
        this.endsRow = endsRow;
        this.times = times;
    }

    /** The columns that hold nothing but the time. */
    List<Integer> ownCells() {
        return column.attribute().isEmpty() ? column.cells() : List.of();
    }

    /** Whether reading the time will judge a row of unusual width, and better than a count of its cells can. */
    boolean checksWidth(RowReader row) {
        return endsRow || row.isEmpty(column.first());
    }

    void add(int source, int target, RowReader row) {
        if (size == NetworkBuilder.MAX_EDGES) {
            throw ParseErrors.pastLimit(row.line(), "the history", size, "rows");
        }
        String text = text(row);
        if (text.isEmpty()) {
            throw missing(row, column.first());
        }
        times.add(text, row.line());
        if (2 * size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * (int) Math.min(NetworkBuilder.MAX_EDGES, size + size / 2L));
        }
        keys[2 * size] = source;
        keys[2 * size++ + 1] = target;
    }

    private String text(RowReader row) {
        for (int i = 0; i < (endsRow ? 1 : column.cells().size()); i++) {
            int cell = column.cells().get(i);
            if (row.isEmpty(cell) || (!row.isPositive(cell) && isMissing(row.cell(cell)))) {
                throw missing(row, cell);
            }
        }
        if (!endsRow) {
            return column.text(row::cell).strip();
        }
        StringBuilder text = new StringBuilder(row.cell(column.first()));
        for (int cell = column.first() + 1; cell < row.size(); cell++) {
            text.append(' ').append(row.cell(cell));
        }
        return text.toString();
    }

    private static BadInputException missing(RowReader row, int cell) {
        return row.error("the time is missing from column " + (cell + 1) + " of "
                + ParseErrors.quote(String.join(", ", row.cells())) + "; give the row a time, or delete it");
    }

    private static boolean isMissing(String cell) {
        return !cell.startsWith("0") && (cell.equals("NaT") || CellText.marksMissing(cell));
    }

    HistoryBuilder toBuilder(IntUnaryOperator vertexOfKey) {
        HistoryBuilder builder = new HistoryBuilder();
        for (int row = 0; row < size; row++) {
            times.addContact(
                    builder, vertexOfKey.applyAsInt(keys[2 * row]), vertexOfKey.applyAsInt(keys[2 * row + 1]), row);
        }
        return builder;
    }
}
