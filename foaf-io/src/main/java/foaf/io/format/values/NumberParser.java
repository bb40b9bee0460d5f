package foaf.io.format.values;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.CellText;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as numbers of 0 or more, and will not guess whether 1,234 is a thousand or one. */
public final class NumberParser {
    private static final int LONG_DIGITS = 18;
    private static final int LONGEST = 100;
    private static final Pattern HUGE_EXPONENT = Pattern.compile(".*[eEdD][+-]?\\d{4,}");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}|\\.(?!000)\\d{3})");

    /** What the column shows about a point, or about a comma. */
    private static final class SeparatorEvidence {
        boolean decimal;

        @Nullable
        BadInputException ambiguity;
    }

    private final SeparatorEvidence point = new SeparatorEvidence();
    private final SeparatorEvidence comma = new SeparatorEvidence();
    private final OptionSpeller speller;
    private boolean plainDigits;

    public NumberParser(OptionSpeller speller) {
        this.speller = speller;
    }

    public static long count(String cell, long line) {
        if (cell.length() <= LONG_DIGITS && CellText.isDigits(cell)) {
            return Long.parseLong(cell);
        }
        BigDecimal value = decimal(cell, line, "count");
        if (THOUSANDS.matcher(cell).matches()) {
            throw error(
                    cell,
                    line,
                    "is not a whole number, or has a mark between thousands; write each count in plain digits");
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw error(cell, line, "is not a whole number, and a count must be");
        }
        if (value.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw error(cell, line, "is past the largest count, " + ParseErrors.number(Long.MAX_VALUE));
        }
        return value.longValue();
    }

    /** Any number. Call {@link #requireUnambiguousSeparators} after the last. */
    public double real(String cell, long line) {
        if (cell.length() <= LONG_DIGITS && CellText.isDigits(cell)) {
            plainDigits = true;
            return (double) Long.parseLong(cell);
        }
        BigDecimal exact = decimal(cell, line, "value");
        double value = exact.doubleValue();
        if (Double.isInfinite(value) || (value == 0 && exact.signum() > 0)) {
            throw error(cell, line, "is too " + (value == 0 ? "small" : "large") + " to be held; use another unit");
        }
        SeparatorEvidence evidence = cell.contains(",") ? comma : point;
        if (evidence.decimal || !THOUSANDS.matcher(cell).matches()) {
            evidence.decimal |= value != Math.rint(value);
        } else if (evidence.ambiguity == null) {
            String doubt =
                    "may be a fraction or have a mark between thousands; write whole numbers in plain digits, or ";
            String advice = cell.contains(",")
                    ? "fractions with a point"
                    : "give " + speller.spell(ReadOption.CONTINUOUS) + " if it is a fraction";
            evidence.ambiguity = error(cell, line, doubt + advice);
        }
        return value;
    }

    /**
     * Refuses a cell such as 1,234 or 1.234, unless another such as 0,5 or 1.25 has shown that its separator is a
     * decimal one. With a point, the cell is ambiguous only among whole numbers or decimal commas.
     */
    public void requireUnambiguousSeparators(boolean surelyFractions) {
        if (comma.ambiguity != null && !comma.decimal) {
            throw comma.ambiguity;
        }
        if (point.ambiguity != null && !point.decimal && (comma.decimal || plainDigits) && !surelyFractions) {
            throw point.ambiguity;
        }
    }

    private static BigDecimal decimal(String cell, long line, String noun) {
        if (cell.length() > LONGEST
                || !LineTokenizer.isNumber(cell)
                || HUGE_EXPONENT.matcher(cell).matches()) {
            throw ParseErrors.at(
                    line,
                    "expected a " + noun + " but found "
                            + (cell.isEmpty() ? "an empty cell" : ParseErrors.quote(cell)));
        }
        BigDecimal value =
                new BigDecimal(cell.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        if (value.signum() < 0) {
            throw error(cell, line, "is negative, and a " + noun + " cannot be");
        }
        return value;
    }

    private static BadInputException error(String cell, long line, String cause) {
        return ParseErrors.at(line, ParseErrors.quote(cell) + " " + cause);
    }
}
