package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.format.graph.Draft;
import foaf.io.format.text.Faults;

/** Watches for the few names that are not numbers in a list of numbers, since they are seldom meant as names. */
final class OddNames {
    private static final int FEW = 10;
    private static final int LONGEST_MARK = 9;

    private int odd;
    private int missing;
    private String firstOdd = "";
    private String firstMissing = "";

    /** Takes the first sight of a name that is not a small number. */
    void add(Rows rows, int column) {
        if (odd > FEW && (missing > 0 || rows.length(column) > LONGEST_MARK)) {
            return;
        }
        String name = rows.cell(column);
        if (!Cells.isDigits(name) && odd++ == 0) {
            firstOdd = "line " + rows.line() + ": " + Faults.quote(name);
        }
        if (!rows.isQuoted(column) && Cells.marksMissing(name) && missing++ == 0) {
            firstMissing = "line " + rows.line() + ": " + Faults.quote(name);
        }
    }

    void check(int vertices, Draft draft) {
        if (missing > 0 && missing == odd && vertices > odd) {
            throw new BadInputException(firstMissing + " marks a missing value where every other vertex is a number;"
                    + " delete the row, or put the name in quotes");
        }
        if (missing > 0) {
            draft.note(firstMissing + " was read as a name, though it may mark a missing value");
        } else if (odd > 0 && odd <= FEW && vertices > 2 * odd) {
            draft.note(firstOdd + " was read as a name of its own, though most names are whole numbers");
        }
    }
}
