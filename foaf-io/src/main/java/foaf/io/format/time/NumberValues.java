package foaf.io.format.time;

import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.support.Require;
import foaf.io.format.text.ParseErrors;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of times that are numbers. They keep their unit, whatever it is, and all their digits decide the order. */
public final class NumberValues implements TimeValues {
    private static final int EXACT_DIGITS = 15;
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,40}+([.,]\\d{0,40}+)?|\\.\\d{1,40}+)([eE][+-]?\\d{1,3}+)?");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}+([,. '])\\d{3}(\\1\\d{3}){1,6}+");
    private static final Pattern ONE_GROUP = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+(09|1\\d)");

    private final TimeForm form;
    private final MisleadingPoints points = new MisleadingPoints();
    private final SixDigitDates dates = new SixDigitDates();
    private double[] values = new double[16];
    private @Nullable BigDecimal[] exact = {};
    private int size;
    private int commas;
    private int groups;
    private String firstGroup = "";
    private long firstGroupLine;
    private String rounded = "";
    private int strays;
    private String firstStray = "";

    /** The first line with a time in each Unix unit, or with any other number above 0. */
    private final Map<TimeForm, Long> units = new LinkedHashMap<>();

    public NumberValues(TimeForm form) {
        this.form = form;
    }

    /** The value of a number, or NaN if the text is none. */
    public static double valueOf(String text) {
        double value = shortValue(text);
        BigDecimal decimal = Double.isNaN(value) ? longValue(text) : null;
        return decimal == null ? value : decimal.doubleValue();
    }

    public static double[] valuesOf(Stream<String> texts) {
        return texts.mapToDouble(NumberValues::valueOf)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    /** The quick way, for a few digits and perhaps a point. The one division rounds correctly. */
    private static double shortValue(String text) {
        long digits = 0;
        long scale = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next >= '0' && next <= '9' && at < EXACT_DIGITS) {
                digits = 10 * digits + next - '0';
                scale *= 10;
            } else if (next == '.' && scale == 0 && at > 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        return text.isEmpty() ? Double.NaN : (double) digits / Math.max(1, scale);
    }

    /** Whether a text is digits with at most one point, which spares nanoseconds the pattern. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int at = 0; at < text.length(); at++) {
            if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
                return false;
            }
        }
        return text.length() > 1 && text.length() <= 40;
    }

    private static @Nullable BigDecimal longValue(String text) {
        if (isPlain(text) || DECIMAL.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        return GROUPED.matcher(text).matches() ? new BigDecimal(text.replaceAll("\\D", "")) : null;
    }

    @Override
    public void add(String text, long line) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        points.add(text, line);
        double value = shortValue(text);
        if (Double.isNaN(value)) {
            value = addLong(text, line);
        }
        dates.add(value);
        if (value > 0 && !(form.covers(value) && units.containsKey(form)) && !units.containsKey(TimeForm.NUMBERS)) {
            units.putIfAbsent(TimeForm.unixUnit(value), line);
        }
        if (form.isSure() && !form.covers(value) && strays++ == 0) {
            firstStray = "line " + line + ": " + ParseErrors.quote(text);
        }
        values[size++] = value;
    }

    private double addLong(String text, long line) {
        BigDecimal decimal = longValue(text);
        double value = decimal == null ? Double.NaN : isPlain(text) ? Double.parseDouble(text) : decimal.doubleValue();
        if (decimal == null || Double.isInfinite(value)) {
            throw ParseErrors.at(
                    line, ParseErrors.quote(text) + " cannot be read as a time in a column of " + form.words());
        }
        if (decimal.precision() > EXACT_DIGITS) {
            exact = exact.length > size ? exact : Arrays.copyOf(exact, values.length);
            exact[size] = decimal;
        } else if (rounded.isEmpty()
                && text.indexOf('E') > 0
                && ROUNDED.matcher(text).matches()) {
            rounded = "line " + line + ": " + ParseErrors.quote(text);
        }
        if (text.indexOf(',') > 0 && text.indexOf(',') == text.lastIndexOf(',')) {
            commas++;
            if (ONE_GROUP.matcher(text).matches() && groups++ == 0) {
                firstGroup = text;
                firstGroupLine = line;
            }
        }
        return value;
    }

    @Override
    public void finish(Consumer<String> notes) {
        points.finish();
        dates.finish(notes);
        // If every number is like 1,234, both readings give one order.
        if (groups > 0 && groups == commas && groups < size) {
            throw ParseErrors.at(
                    firstGroupLine,
                    "the comma in " + ParseErrors.quote(firstGroup)
                            + " could mark thousands or a fraction; write the times without commas");
        }
        if (units.size() > 1 && !units.containsKey(TimeForm.NUMBERS)) {
            List<TimeForm> both = List.copyOf(units.keySet());
            throw ParseErrors.at(
                    units.getOrDefault(both.get(1), 0L),
                    "this time looks like " + both.get(1).words() + ", but that on line " + units.get(both.get(0))
                            + " like " + both.get(0).words() + "; write all times in one unit");
        }
        if (strays > 0) {
            notes.accept(firstStray + (strays == 1 ? " is" : " and " + ParseErrors.number(strays - 1) + " more are")
                    + " far from the other " + form.words() + "; every time is sorted as it stands");
        }
        if (!rounded.isEmpty()) {
            notes.accept(rounded + " looks like a time that a spreadsheet has rounded, so different times may have"
                    + " become one; export them with all their digits");
        }
    }

    public double[] values() {
        return Arrays.copyOf(values, size);
    }

    @Override
    public double value(int row) {
        return values[row];
    }

    @Override
    public void addContact(HistoryBuilder builder, int source, int target, int row) {
        BigDecimal decimal = row < exact.length ? exact[row] : null;
        if (decimal == null) {
            builder.add(source, target, values[row]);
        } else {
            builder.add(source, target, decimal);
        }
    }

    @Override
    public String describe(History history) {
        boolean covered = form.covers(history.time(history.events() - 1));
        boolean dated = covered && form != TimeForm.YEARS;
        return (covered ? form.words() : "numbers") + ", "
                + TimeText.range(
                        history, dated ? time -> TimeText.date(Math.floor(form.seconds(time))) : TimeText::number);
    }

    /** Refuses a column of numbers whose points may not be decimal ones, where that would change their order. */
    private static final class MisleadingPoints {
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

    /** Watches a column of numbers for dates such as 991231 or 311299, where those sort otherwise than numbers do. */
    private static final class SixDigitDates {
        private final BitSet firstPairs = new BitSet();
        private final BitSet lastPairs = new BitSet();
        private boolean yearFirst = true;
        private boolean yearLast = true;

        void add(double value) {
            int digits = value == (int) value && value > 0 && value < 1e6 ? (int) value : 0;
            int first = digits / 10_000;
            int middle = digits / 100 % 100;
            yearFirst &= middle >= 1 && middle <= 12 && digits % 100 >= 1 && digits % 100 <= 31;
            yearLast &= Math.min(first, middle) >= 1 && Math.min(first, middle) <= 12 && Math.max(first, middle) <= 31;
            firstPairs.set(first);
            lastPairs.set(digits % 100);
        }

        void finish(Consumer<String> notes) {
            String doubt =
                    "the times seem to be dates of six digits, which sort wrongly as numbers if they span the year"
                            + " 2000 or their year comes last; write them as 1999-12-31";
            Require.not(yearFirst && firstPairs.get(0) && firstPairs.get(99), doubt);
            // Days take more values than years do.
            boolean daysFirst = yearLast && firstPairs.cardinality() > Math.max(2, lastPairs.cardinality());
            if (daysFirst
                    || (yearLast && !yearFirst)
                    || (yearFirst && firstPairs.nextSetBit(0) < 50 && firstPairs.length() > 69)) {
                notes.accept(doubt);
            }
        }
    }
}
