package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NameTable;
import foaf.io.format.text.Faults;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Watches for names that are seldom meant as written, such as the few words in a list of numbers. */
final class OddNames {
    private static final int FEW = 10;
    private static final int TYPED = 10_000;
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

    /** Notes two names that differ only in letter case, in a list small enough to have been typed. */
    static void checkCase(NameTable names, Draft draft) {
        Map<String, String> byLowerCase = new HashMap<>();
        for (int i = 0; i < names.size() && names.size() <= TYPED; i++) {
            String name = names.name(i);
            String earlier = byLowerCase.put(name.toLowerCase(Locale.ROOT), name);
            if (earlier != null) {
                draft.note("names such as " + Faults.quote(earlier) + " and " + Faults.quote(name)
                        + " differ only in letter case, and were kept apart");
                return;
            }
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
