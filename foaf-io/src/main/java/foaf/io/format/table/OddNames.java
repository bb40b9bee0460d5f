package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.Cells;
import foaf.io.format.cells.Rows;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NameTable;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Watches for names and comments that are seldom meant as written, such as the few words in a list of numbers. */
final class OddNames {

    private static final int FEW = 10;
    private static final int TYPED = 10_000;
    private static final int LONGEST_MARK = 9;
    private static final Pattern PUNCTUATED = Pattern.compile("\\d++[:;,]");
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d{1,5})?E\\+[12]\\d");

    private final OptionSpeller speller;
    private int odd;
    private int missing;
    private String firstOdd = "";
    private String firstMissing = "";
    private String firstRounded = "";
    private String firstHidden = "";
    private boolean minusOne;
    private int hiddenAbove;

    OddNames(OptionSpeller speller) {
        this.speller = speller;
    }

    /** The end of a message about a missing value. */
    String isolatedAdvice() {
        return "; if that marks an isolated vertex, give " + speller.spell(ReadOption.MISSING_AS_ISOLATED);
    }

    /** Takes the first sight of a name that is not a small number. */
    void add(Rows rows, int column) {
        if (odd > FEW && (missing > 0 || rows.length(column) > LONGEST_MARK)) {
            return;
        }
        String name = rows.cell(column);
        if (odd <= FEW && !rows.isQuoted(column) && PUNCTUATED.matcher(name).matches()) {
            throw rows.fault(Faults.quote(name) + " is a number with a mark after it, and would be a vertex of its own;"
                    + " remove the marks, or put the name in quotes, or give "
                    + speller.spell(ReadOption.FORMAT, "adjlist") + " for lines like '1: 2 3'");
        }
        if (firstRounded.isEmpty() && ROUNDED.matcher(name).matches()) {
            firstRounded = "line " + rows.line() + ": " + Faults.quote(name);
        }
        if (!Cells.isDigits(name) && odd++ == 0) {
            firstOdd = "line " + rows.line() + ": " + Faults.quote(name);
        }
        if (!rows.isQuoted(column) && Cells.marksIsolated(name) && missing++ == 0) {
            minusOne = name.startsWith("-1");
            firstMissing = "line " + rows.line() + ": " + Faults.quote(name);
        }
    }

    /** Takes a comment, and says to go on. Above the table a few that look like rows are headers or remarks. */
    boolean comment(Lines lines, char separator, boolean above) {
        boolean row = lines.at(1) > ' '
                && lines.at(1) != lines.at(0)
                && lines.text(0, lines.length()).indexOf(separator) > 0;
        hiddenAbove += above && row && separator != ' ' ? 1 : 0;
        if (firstHidden.isEmpty()
                && (above ? row && hiddenAbove > 2 : row || (lines.length() == 1 && lines.at(0) == '#'))) {
            firstHidden = row
                    ? "skipped the comments shaped like a row, such as line " + lines.number()
                            + "; a name that starts with # or % needs quotes"
                    : "skipped the # on line " + lines.number() + "; if it divides nodes from edges, give "
                            + speller.spell(ReadOption.FORMAT, "tgf");
        }
        return true;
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

    void check(long vertices, NameTable names, Draft draft) {
        checkCase(names, draft);
        if (!firstHidden.isEmpty()) {
            draft.note(firstHidden);
        }
        if (missing > 0 && missing == odd && vertices > odd && !minusOne) {
            throw new BadInputException(firstMissing + " marks a missing value where every other vertex is a number;"
                    + " delete the row, or put the name in quotes" + isolatedAdvice());
        }
        if (!firstRounded.isEmpty()) {
            draft.note(firstRounded + " looks like a long number that a spreadsheet has rounded,"
                    + " so different vertices may have become one; export the names as text");
        }
        if (missing > 0) {
            draft.note(firstMissing + " was read as a name, though it may mark a missing value" + isolatedAdvice());
        } else if (odd > 0 && odd <= FEW && vertices > 2L * odd) {
            draft.note(firstOdd + " was read as a name of its own, though most names are whole numbers");
        }
    }
}
