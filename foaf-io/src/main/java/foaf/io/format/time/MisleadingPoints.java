package foaf.io.format.time;

import foaf.io.format.text.ParseErrors;
import java.util.regex.Pattern;

/** Refuses a column of numbers whose points may not be decimal ones, where that would change their order. */
final class MisleadingPoints {
    private static final Pattern MONTH_YEAR = Pattern.compile("(0?[1-9]|1[0-2])\\.(19|20)\\d\\d?");
    private static final Pattern YEAR_MONTH = Pattern.compile("(19|20)\\d\\d\\.(0?[1-9]|1[0-2])");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private boolean monthYear = true;
    private boolean yearMonth = true;
    private boolean thousands = true;
    private boolean hasWhole;
    private boolean hasMixedWidths;
    private boolean hasTrailingZero;
    private String first = "";
    private long firstLine;

    void add(String text, long line) {
        if (!monthYear && !yearMonth && !thousands) {
            return;
        }
        if (text.indexOf('.') < 0) {
            hasWhole = true;
            return;
        }
        if (first.isEmpty()) {
            first = text;
            firstLine = line;
        }
        monthYear &= MONTH_YEAR.matcher(text).matches();
        yearMonth &= YEAR_MONTH.matcher(text).matches();
        thousands &= THOUSANDS.matcher(text).matches();
        hasMixedWidths |= text.length() != first.length();
        hasTrailingZero |= text.endsWith("0");
    }

    void finish() {
        // A program that writes decimals either pads all of them, or leaves no zero at the end of any.
        if (thousands && hasWhole && hasTrailingZero) {
            throw ParseErrors.at(
                    firstLine,
                    "the point in " + ParseErrors.quote(first)
                            + " could mark thousands or a fraction; write the times without marks for thousands");
        }
        if (!first.isEmpty() && !hasWhole && (monthYear || (yearMonth && hasMixedWidths))) {
            throw ParseErrors.at(
                    firstLine,
                    ParseErrors.quote(first) + " and the other times could be months or decimal numbers, which sort"
                            + " differently; write months as 2019-11");
        }
    }
}
