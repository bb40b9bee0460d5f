package foaf.io.format.table;

import foaf.core.HistoryBuilder;
import foaf.core.NetworkBuilder;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.RowReader;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.TimeValues;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a history in the order of the file: the keys of their ends, and their times. */
public final class TimedEdges {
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
    public List<Integer> ownCells() {
        return column.attribute().isEmpty() ? column.cells() : List.of();
    }

    /** Whether reading the time will judge a row of unusual width, and better than a count of its cells can. */
    boolean checksWidth(RowReader row) {
        return endsRow || row.isEmpty(column.first());
    }

    public void add(int source, int target, IntFunction<String> row, int width, long line) {
        if (size == NetworkBuilder.MAX_EDGES) {
            throw ParseErrors.pastLimit(line, "the history", size, "rows");
        }
        String text = endsRow
                ? joined(row, column.first(), width, " ")
                : column.text(row).strip();
        boolean inParts = !endsRow && column.cells().size() > 1;
        if (isMissing(text) || (inParts && column.cells().stream().anyMatch(cell -> isMissing(row.apply(cell))))) {
            String cells = ParseErrors.quote(joined(row, 0, width, ", "));
            throw ParseErrors.at(line, "the time is missing from " + cells + "; give the edge a time, or delete it");
        }
        times.add(text, line);
        if (2 * size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * (int) Math.min(NetworkBuilder.MAX_EDGES, size + size / 2L));
        }
        keys[2 * size] = source;
        keys[2 * size++ + 1] = target;
    }

    private static String joined(IntFunction<String> row, int from, int to, String between) {
        return IntStream.range(from, to).mapToObj(row).collect(Collectors.joining(between));
    }

    static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(0)) && (cell.equals("NaT") || CellText.marksMissing(cell)));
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
