package foaf.io.format.time;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.DateOrder;
import foaf.io.format.text.ParseErrors;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of dates. Each is read in every {@link DateOrder}, and the order that fits them all is kept. */
public final class DateValues implements TimeValues {
    private static final List<DateOrder> ORDERS = List.of(DateOrder.values());
    private static final int DAY = 86_400;
    private static final int LONGEST_SPAN_OF_SHORT_YEARS = 80 * 365;

    private record DateCell(long line, String text) {
        BadInputException error(String cause) {
            return ParseErrors.at(line, ParseErrors.quote(text) + " " + cause);
        }
    }

    private final DateScanner scanner = new DateScanner();
    private final TimeForm form;
    private final Optional<DateOrder> given;
    private final OptionSpeller speller;
    private final Map<DateOrder, DateCell> firstMisfit = new EnumMap<>(DateOrder.class);
    private final int[][] days = new int[ORDERS.size()][16];
    private long[] nanos = new long[16];
    private int size;
    private int zoned;
    private int swappable;
    private int dotted;
    private int bareYears;
    private @Nullable DateCell firstAmbiguous;
    private @Nullable DateCell firstShortYear;
    private DateOrder order = DateOrder.DMY;

    public DateValues(TimeForm form, Optional<DateOrder> given, OptionSpeller speller) {
        this.form = form;
        this.given = given;
        this.speller = speller;
    }

    @Override
    public void add(String text, long line) {
        DateCell cell = new DateCell(line, text);
        boolean bareYear = form == TimeForm.DATES && TimeForm.isBareYear(text);
        bareYears += bareYear ? 1 : 0;
        if (!scanner.scan(bareYear ? text + "-01" : form == TimeForm.PACKED_DATES ? TimeForm.unpack(text) : text)
                || scanner.hasDate() == (form == TimeForm.CLOCK_TIMES)) {
            throw cell.error("cannot be read as "
                    + (form == TimeForm.CLOCK_TIMES
                            ? "a clock time, as the other rows are"
                            : "a date; the surest form is 2004-04-15 14:56:00"));
        }
        if (!scanner.isClockValid()) {
            throw cell.error("has a time of day that does not exist");
        }
        if (size == nanos.length) {
            nanos = Arrays.copyOf(nanos, size + size / 2);
            Arrays.setAll(days, i -> Arrays.copyOf(days[i], nanos.length));
        }
        boolean open = scanner.isSwappable() || scanner.hasShortYear();
        for (int i = 0; i < days.length; i++) {
            days[i][size] = open || i == 0 ? scanner.day(ORDERS.get(i)) : days[0][size];
            if (days[i][size] == DateScanner.NO_DAY) {
                firstMisfit.putIfAbsent(ORDERS.get(i), cell);
            }
        }
        requireExists(cell);
        if (firstAmbiguous == null && day(DateOrder.DMY, size) != day(DateOrder.MDY, size)) {
            firstAmbiguous = cell;
        }
        if (firstShortYear == null && scanner.hasShortYear()) {
            firstShortYear = cell;
        }
        zoned += scanner.hasZone() ? 1 : 0;
        swappable += scanner.isSwappable() ? 1 : 0;
        dotted += scanner.isSwappable() && text.lastIndexOf('.', 2) > 0 ? 1 : 0;
        nanos[size++] = scanner.nanos();
    }

    private int day(DateOrder inOrder, int row) {
        return days[ORDERS.indexOf(inOrder)][row];
    }

    /** A year of two digits comes first only if the user says so, or else 31/02/04 would pass for a day in 2031. */
    private void requireExists(DateCell cell) {
        if (day(given.orElse(DateOrder.DMY), size) == DateScanner.NO_DAY
                && day(given.orElse(DateOrder.MDY), size) == DateScanner.NO_DAY) {
            throw cell.error("is a date that does not exist"
                    + (given.isPresent()
                            ? " with " + advised(given.get())
                            : fits(DateOrder.YMD) ? "; if the year comes first, give " + advised(DateOrder.YMD) : ""));
        }
    }

    private boolean fits(DateOrder candidate) {
        return !firstMisfit.containsKey(candidate);
    }

    private String advised(DateOrder advice) {
        return speller.spell(ReadOption.DATE_ORDER, advice);
    }

    @Override
    public void finish(Consumer<String> notes) {
        order = given.orElseGet(this::decide);
        if (firstShortYear != null) {
            if (span(order) > LONGEST_SPAN_OF_SHORT_YEARS) {
                throw firstShortYear.error("has a year of two digits, and the column leaves the centuries in doubt;"
                        + " write the years in full");
            }
            notes.accept("took the years of two digits to lie from 1969 to 2068");
        }
        if (zoned > 0 && zoned < size) {
            notes.accept("took the " + ParseErrors.counted(size - zoned, "time", "times")
                    + " with no zone for UTC, though the others have one");
        }
        if (bareYears > 0) {
            notes.accept("took " + ParseErrors.counted(bareYears, "year", "years") + " with no month for 1 January");
        }
        if (dotted > 0 && dotted < swappable) {
            notes.accept("the dates are in two forms, with points and without, and both were read in one order of day"
                    + " and month; if they have different orders, write all dates in one form");
        } else if (swappable > 0 && swappable < size - bareYears) {
            notes.accept("the dates are in more than one form; if a spreadsheet converted only some of them,"
                    + " it may have swapped their days and months");
        }
    }

    private DateOrder decide() {
        DateCell monthFirst = firstMisfit.get(DateOrder.DMY);
        DateCell dayFirst = firstMisfit.get(DateOrder.MDY);
        String orYear = firstShortYear != null && fits(DateOrder.YMD)
                ? "; if the year comes first, give " + advised(DateOrder.YMD)
                : "";
        if (monthFirst != null && dayFirst != null) {
            throw dayFirst.error("has the day first, but " + ParseErrors.quote(monthFirst.text()) + " on line "
                    + monthFirst.line() + " has the month first; write all dates in one form" + orYear);
        }
        if (monthFirst == null && dayFirst == null && firstAmbiguous != null) {
            throw firstAmbiguous.error("could have the day or the month first, and no other row settles it; give "
                    + advised(DateOrder.DMY) + " or " + advised(DateOrder.MDY) + orYear);
        }
        DateOrder found = monthFirst == null ? DateOrder.DMY : DateOrder.MDY;
        // Days that are mistaken for years scatter the dates over decades.
        if (firstShortYear != null && fits(DateOrder.YMD) && span(DateOrder.YMD) < span(found)) {
            throw firstShortYear.error(
                    "could have the year last or first; give " + advised(found) + " or " + advised(DateOrder.YMD));
        }
        return found;
    }

    private int span(DateOrder inOrder) {
        IntSummaryStatistics range =
                IntStream.range(0, size).map(row -> day(inOrder, row)).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    @Override
    public double value(int row) {
        return (double) DAY * day(order, row) + (double) nanos[row] / DateScanner.NANOS;
    }

    @Override
    public void addContact(HistoryBuilder builder, int source, int target, int row) {
        long seconds = (long) DAY * day(order, row) + Math.floorDiv(nanos[row], DateScanner.NANOS);
        long fraction = Math.floorMod(nanos[row], DateScanner.NANOS);
        builder.dates(form != TimeForm.CLOCK_TIMES);
        if (fraction % 1_000_000 == 0) {
            // Milliseconds have at most 15 digits, so this one division rounds as the decimal number would.
            long millis = 1000 * seconds + fraction / 1_000_000;
            builder.add(source, target, millis / 1e3);
        } else {
            builder.add(source, target, BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(fraction, 9)));
        }
    }

    @Override
    public String describe(History history) {
        String range = TimeText.range(history, history.hasDates() ? TimeText::date : TimeText::number);
        if (form == TimeForm.CLOCK_TIMES) {
            return "clock times with no date, taken as seconds of one day, " + range;
        }
        String first = order == DateOrder.DMY ? "day" : order == DateOrder.MDY ? "month" : "year";
        return "dates" + (swappable > 0 ? " with the " + first + " first" : "")
                + (zoned == 0 ? ", taken as UTC, " : ", ") + range;
    }
}
