package foaf.io.format.time;

import foaf.io.format.DateOrder;
import foaf.io.format.cells.CellText;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a column of times holds. Among numbers the form changes no value: it is evidence that they are times. */
public enum TimeForm {
    DATES("dates", 0, 0),
    /** Digits alone, as in 20040415 or 15042004. */
    PACKED_DATES("dates", 0, 0),
    UNIX_SECONDS("Unix seconds", 3e8, 4.2e9),
    UNIX_MILLISECONDS("Unix milliseconds", 3e11, 4.2e12),
    UNIX_MICROSECONDS("Unix microseconds", 3e14, 4.2e15),
    UNIX_NANOSECONDS("Unix nanoseconds", 3e17, 4.2e18),
    YEARS("years", 1500, 2100),
    /** Days since 30 December 1899, for the years 1980 to 2050. */
    SPREADSHEET_DAYS("a spreadsheet's day numbers", 29_221, 54_789),
    CLOCK_TIMES("clock times", 0, 0),
    NUMBERS("numbers", 0, 0);

    private static final int DAYS_FROM_1899_TO_1970 = 25_569;

    private final String words;
    private final double least;
    private final double limit;

    TimeForm(String words, double least, double limit) {
        this.words = words;
        this.least = least;
        this.limit = limit;
    }

    /** The form of most of some cells, if they have one. A few bad cells are left to be refused with their lines. */
    public static Optional<TimeForm> of(List<String> column) {
        List<String> cells = column.stream()
                .filter(cell -> CellText.isDigits(cell) || !(cell.isEmpty() || CellText.marksMissing(cell)))
                .toList();
        double[] numbers = NumberValues.valuesOf(cells.stream());
        DateScanner scanner = new DateScanner();
        Predicate<String> isDate = cell -> scanner.scan(cell) && scanner.hasDate();
        boolean years = cells.stream().filter(TimeForm::isBareYear).count() == numbers.length;
        if (years && cells.stream().anyMatch(isDate) && holdsFor(0.5, cells, isDate.or(TimeForm::isBareYear))) {
            return Optional.of(DATES);
        }
        if (2 * numbers.length <= cells.size()) {
            if (holdsFor(0.5, cells, isDate)) {
                return Optional.of(DATES);
            }
            if (holdsFor(0.5, cells, scanner::scan)) {
                return Optional.of(CLOCK_TIMES);
            }
            if (numbers.length == 0 || 2 * numbers.length < cells.size()) {
                return Optional.empty();
            }
        }
        if (holdsFor(0.5, cells, cell -> scanner.scan(unpack(cell)) && exists(scanner))
                && holdsFor(
                        0.9,
                        cells,
                        cell -> !CellText.isDigits(cell) || !unpack(cell).isEmpty())) {
            return Optional.of(PACKED_DATES);
        }
        for (TimeForm form : values()) {
            long covered = Arrays.stream(numbers).filter(form::covers).count();
            if (covered >= (form.isSure() ? 0.6 : 0.98) * numbers.length) {
                return Optional.of(form);
            }
        }
        return Optional.of(NUMBERS);
    }

    static boolean isBareYear(String cell) {
        return cell.length() == 4 && CellText.isDigits(cell) && YEARS.covers(Integer.parseInt(cell));
    }

    /** The Unix unit that covers a value, or else {@link #NUMBERS}. */
    static TimeForm unixUnit(double value) {
        return Stream.of(UNIX_SECONDS, UNIX_MILLISECONDS, UNIX_MICROSECONDS, UNIX_NANOSECONDS)
                .filter(unit -> unit.covers(value))
                .findFirst()
                .orElse(NUMBERS);
    }

    private static boolean holdsFor(double share, List<String> cells, Predicate<String> test) {
        return !cells.isEmpty() && cells.stream().filter(test).count() >= share * cells.size();
    }

    private static boolean exists(DateScanner date) {
        return date.isClockValid()
                && (date.day(DateOrder.DMY) != DateScanner.NO_DAY || date.day(DateOrder.MDY) != DateScanner.NO_DAY);
    }

    /** A date of digits alone with its separators put in, or an empty text. */
    static String unpack(String cell) {
        int length = cell.length();
        if (length < 7 || !CellText.isDigits(cell)) {
            return "";
        }
        boolean yearLast = length <= 8 && DateScanner.isYear(cell, length - 4);
        // No month is 19 or 20, so 20042004 can only end in its year.
        if (yearLast) {
            return cell.substring(0, length - 6) + "/" + cell.substring(length - 6, length - 4) + "/"
                    + cell.substring(length - 4);
        }
        return (length == 8 || length == 12 || length == 14) && DateScanner.isYear(cell, 0)
                ? cell.substring(0, 8) + "T" + (length == 8 ? "00" : cell.substring(8))
                : "";
    }

    public String words() {
        return words;
    }

    /** Whether hardly anything but a time has this form. */
    public boolean isSure() {
        return compareTo(UNIX_NANOSECONDS) <= 0;
    }

    public boolean isNumeric() {
        return limit > 0 || this == NUMBERS;
    }

    boolean covers(double value) {
        return value >= least && value < limit;
    }

    /** A Unix time or a spreadsheet's day as seconds since 1970 began. */
    double seconds(double value) {
        return this == SPREADSHEET_DAYS
                ? Math.rint((value - DAYS_FROM_1899_TO_1970) * 86_400)
                : value / (least / UNIX_SECONDS.least);
    }
}
