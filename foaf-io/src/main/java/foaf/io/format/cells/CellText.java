package foaf.io.format.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a name is spelled in a cell, for reading and for writing. */
public final class CellText {
    /** Text that a spreadsheet would run as a formula, after any apostrophes that already escape it. */
    private static final Pattern FORMULA = Pattern.compile("(?s)(?!-\\d+\\z)'*+[=+\\-@\t\r].*");

    private static final String SHEET_ERROR = "#N/A|#[A-Z/0]{3,7}[!?]";
    private static final Pattern STARTS_WITH_ERROR = Pattern.compile(SHEET_ERROR);
    private static final Pattern MISSING =
            Pattern.compile("NA|N/A|n/a|<NA>|NaN|nan|-?(inf|Inf|Infinity)|NULL|null|None|[-?]|\\\\N|" + SHEET_ERROR);
    private static final Pattern WHOLE_FLOAT = Pattern.compile("\\d{1,18}(\\.0{1,30}|(\\.\\d{1,30})?[eE]\\+\\d\\d?)");
    private static final Pattern SAFE =
            Pattern.compile("-\\d+|(?!(source|target)\\z)[\\p{L}\\p{N}_][\\p{L}\\p{N}_.@/+'-]*");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x{feff}\\x{200b}]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    /** An unquoted cell in Unicode NFC, with every kind of space made plain and zero-width ones removed. */
    public static String normalize(String text) {
        String plain = SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(plain, Normalizer.Form.NFC).strip();
    }

    /** Whether a bare cell is how R, pandas, a database or a spreadsheet says that there is no value. */
    public static boolean marksMissing(String text) {
        return MISSING.matcher(text).matches();
    }

    /** Whether a bare cell may stand for no vertex. */
    public static boolean marksIsolated(String text) {
        return !isDigits(text) && (text.isEmpty() || text.equals("-1") || text.equals("-1.0") || marksMissing(text));
    }

    /** A whole number such as 12.0 in plain digits, and any other text as it is. */
    public static String asDigits(String text) {
        return isWholeFloat(text) ? new BigDecimal(text).toBigInteger().toString() : text;
    }

    /** Whether a line starts with a spreadsheet's error, such as #REF!, which is no comment. */
    public static boolean startsWithError(String line) {
        return STARTS_WITH_ERROR.matcher(line).lookingAt();
    }

    /** Whether text is a whole number written as 12.0 or 1.2E+01. */
    public static boolean isWholeFloat(String text) {
        return WHOLE_FLOAT.matcher(text).matches()
                && new BigDecimal(text).stripTrailingZeros().scale() <= 0;
    }

    /** Whether pandas has written one column as 1.0, 2.0 beside another that holds 1, 2. */
    public static boolean areFloatsBesideDigits(Stream<String> column, Stream<String> other) {
        return column.allMatch(cell -> isWholeFloat(cell) || marksIsolated(cell))
                && other.allMatch(cell -> isDigits(cell) || marksIsolated(cell));
    }

    public static boolean isDigits(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at > 0 && at == text.length();
    }

    /** A name in quotes, unless every reader would take it as it is. */
    public static String quoteIfNeeded(String name) {
        boolean safe = isDigits(name)
                || (SAFE.matcher(name).matches()
                        && !marksMissing(name)
                        && !isWholeFloat(name)
                        && Normalizer.isNormalized(name, Normalizer.Form.NFC));
        return safe ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** A name that a spreadsheet shows as text, and that {@link #stripFormulaEscape} gives back. */
    public static String forSpreadsheet(String name) {
        return quoteIfNeeded(FORMULA.matcher(name).matches() ? "'" + name : name);
    }

    static String stripFormulaEscape(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
    }
}
