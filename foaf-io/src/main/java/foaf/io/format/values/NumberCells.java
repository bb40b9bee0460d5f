package foaf.io.format.values;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.Cells;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Words;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as numbers of 0 or more, and will not guess whether 1,234 is a thousand or one. */
final class NumberCells {
    private static final int LONG_DIGITS = 18;
    private static final int LONGEST = 100;
    private static final Pattern HUGE_EXPONENT = Pattern.compile(".*[eEdD][+-]?\\d{4,}");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}|\\.(?!000)\\d{3})");

    /** What the column shows about a point, or about a comma. */
    private static final class Mark {
        boolean decimal;

        @Nullable
        BadInputException doubt;
    }

    private final Mark point = new Mark();
    private final Mark comma = new Mark();
    private final OptionSpeller speller;
    private boolean plainDigits;

    NumberCells(OptionSpeller speller) {
        this.speller = speller;
    }

    /** A whole number. */
    static long count(String cell, long line) {
        if (cell.length() <= LONG_DIGITS && Cells.isDigits(cell)) {
            return Long.parseLong(cell);
        }
        BigDecimal value = decimal(cell, line, "count");
        if (THOUSANDS.matcher(cell).matches()) {
            throw fault(
                    cell,
                    line,
                    "is not a whole number, or has a mark between thousands; write each count in plain digits");
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw fault(cell, line, "is not a whole number, and a count must be");
        }
        if (value.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw fault(cell, line, "is past the largest count, " + Faults.number(Long.MAX_VALUE));
        }
        return value.longValue();
    }

    /** Any number. Call {@link #requireClearMarks} after the last. */
    double real(String cell, long line) {
        if (cell.length() <= LONG_DIGITS && Cells.isDigits(cell)) {
            plainDigits = true;
            return (double) Long.parseLong(cell);
        }
        BigDecimal exact = decimal(cell, line, "value");
        double value = exact.doubleValue();
        if (Double.isInfinite(value) || (value == 0 && exact.signum() > 0)) {
            throw fault(cell, line, "is too " + (value == 0 ? "small" : "large") + " to be held; use another unit");
        }
        Mark mark = cell.contains(",") ? comma : point;
        if (!mark.decimal
                && value != Math.rint(value)
                && !THOUSANDS.matcher(cell).matches()) {
            mark.decimal = true;
        } else if (!mark.decimal
                && mark.doubt == null
                && THOUSANDS.matcher(cell).matches()) {
            mark.doubt = fault(
                    cell,
                    line,
                    "may be a fraction or have a mark between thousands; write whole numbers in plain digits, or "
                            + (cell.contains(",")
                                    ? "fractions with a point"
                                    : "give " + speller.spell(ReadOption.CONTINUOUS) + " if it is a fraction"));
        }
        return value;
    }

    /**
     * A cell such as 0,5 or 1.25 shows that its mark is a decimal one. Failing that a comma is always in doubt, and a
     * point if it stands among whole numbers.
     */
    void requireClearMarks(boolean surelyFractions) {
        if (comma.doubt != null && !comma.decimal) {
            throw comma.doubt;
        }
        if (point.doubt != null && !point.decimal && (comma.decimal || plainDigits) && !surelyFractions) {
            throw point.doubt;
        }
    }

    private static BigDecimal decimal(String cell, long line, String noun) {
        if (cell.length() > LONGEST
                || !Words.isNumber(cell)
                || HUGE_EXPONENT.matcher(cell).matches()) {
            throw Faults.at(
                    line,
                    "expected a " + noun + " but found " + (cell.isEmpty() ? "an empty cell" : Faults.quote(cell)));
        }
        BigDecimal value =
                new BigDecimal(cell.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        if (value.signum() < 0) {
            throw fault(cell, line, "is negative, and a " + noun + " cannot be");
        }
        return value;
    }

    private static BadInputException fault(String cell, long line, String cause) {
        return Faults.at(line, Faults.quote(cell) + " " + cause);
    }
}
