package foaf.io.format.values;

import foaf.io.format.cells.Rows;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;

/**
 * Notices a row of empty cells amid a table's data, which {@link Rows} passes over. Those after the last value are only
 * the unused end of a sheet.
 */
final class EmptyRows implements Rows.Skipped {
    private final Lines lines;
    private final long cellsFrom;
    private final long blanksFrom;
    private long pending;

    /**
     * @param cellsFrom the line from which a row such as {@code ""} or {@code ,,} is a missing value
     * @param blanksFrom the line from which a blank line is one too
     */
    EmptyRows(Lines lines, long cellsFrom, long blanksFrom) {
        this.lines = lines;
        this.cellsFrom = cellsFrom;
        this.blanksFrom = blanksFrom;
    }

    @Override
    public boolean goOn(boolean comment) {
        boolean blank = lines.skipBlanks(0) >= lines.length();
        if (!comment && pending == 0 && lines.number() >= (blank ? blanksFrom : cellsFrom)) {
            pending = lines.number();
        }
        return true;
    }

    /** Called at each row of data. */
    void requireNoneAbove() {
        if (pending > 0) {
            throw Faults.at(pending, "expected a value but found an empty cell; fill it in, or delete the row");
        }
    }
}
