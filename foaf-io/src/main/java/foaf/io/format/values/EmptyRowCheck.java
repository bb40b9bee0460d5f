package foaf.io.format.values;

import foaf.io.format.cells.RowReader;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.ParseErrors;

/**
 * Notices a row of empty cells amid a table's data, which {@link RowReader} passes over. Those after the last value are
 * only the unused end of a sheet.
 */
final class EmptyRowCheck implements RowReader.SkipListener {
    private final LineReader lines;
    private final long cellsFrom;
    private final long blanksFrom;
    private long pending;

    /**
     * @param cellsFrom the line from which a row such as {@code ""} or {@code ,,} is a missing value
     * @param blanksFrom the line from which a blank line is one too
     */
    EmptyRowCheck(LineReader lines, long cellsFrom, long blanksFrom) {
        this.lines = lines;
        this.cellsFrom = cellsFrom;
        this.blanksFrom = blanksFrom;
    }

    @Override
    public boolean onSkipped(boolean comment) {
        boolean blank = lines.skipBlanks(0) >= lines.length();
        if (!comment && pending == 0 && lines.number() >= (blank ? blanksFrom : cellsFrom)) {
            pending = lines.number();
        }
        return true;
    }

    /** Called at each row of data. */
    void requireNoneAbove() {
        if (pending > 0) {
            throw ParseErrors.at(pending, "expected a value but found an empty cell; fill it in, or delete the row");
        }
    }
}
