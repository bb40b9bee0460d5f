package foaf.io.format.table;

import foaf.io.format.ReadOptions;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.DateValues;
import foaf.io.format.time.NumberValues;
import foaf.io.format.time.TimeForm;
import foaf.io.format.time.TimeLists;
import foaf.io.format.time.TimeValues;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a row that make one time: one, or several where a date has blanks in it or its parts stand apart.
 *
 * @param attribute the key of the time if the cell holds an edge's attributes as NetworkX writes them, or else empty
 * @param calendar whether the cells are the year, the month and so on, or a date, the hour and so on
 */
record TimeColumn(List<Integer> cells, String attribute, boolean calendar, TimeForm form) {
    private static final List<String> CALENDAR_MARKS = List.of("", "-", "-", "T", ":", ":");
    private static final int YEAR_DIGITS = 4;
    private static final Pattern ATTRIBUTE =
            Pattern.compile("'(\\w{1,100}+)': (?:Timestamp\\(|np\\.\\w++\\()?+(?:'([^']*+)'|(\\[[^]]*+]|[^,})]*+))");

    /** Cells whose form is not yet known. */
    TimeColumn(List<Integer> cells) {
        this(cells, "", false, TimeForm.DATES);
    }

    /** A column for each of the attributes in a cell such as <code>{'time': 5}</code>. */
    static List<TimeColumn> attributes(int column, String cell) {
        return ATTRIBUTE
                .matcher(cell)
                .results()
                .map(match -> new TimeColumn(List.of(column), match.group(1), false, TimeForm.DATES))
                .toList();
    }

    /** These cells with the form that they have in most rows, if they hold times. */
    Optional<TimeColumn> in(List<SampledRow> rows) {
        return TimeForm.of(texts(rows).toList())
                .filter(found -> cells.size() == 1 || !found.isNumeric())
                .map(found -> new TimeColumn(cells, attribute, calendar, found));
    }

    TimeValues newValues(ReadOptions options) {
        return form.isNumeric() ? new NumberValues(form) : new DateValues(form, options.dateOrder(), options.speller());
    }

    int first() {
        return cells.get(0);
    }

    int last() {
        return cells.get(cells.size() - 1);
    }

    /** Whether the cells stand side by side, in the order in which they are read. */
    boolean isRun() {
        return !calendar
                && attribute.isEmpty()
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i) == first() + i);
    }

    Stream<String> texts(List<SampledRow> rows) {
        return rows.stream().map(row -> text(row::cell));
    }

    String text(IntFunction<String> row) {
        if (!attribute.isEmpty()) {
            for (Matcher match = ATTRIBUTE.matcher(row.apply(first())); match.find(); ) {
                if (match.group(1).equals(attribute)) {
                    return TimeLists.earliest(Objects.requireNonNullElse(match.group(2), match.group(3)));
                }
            }
            return "";
        }
        if (cells.size() == 1) {
            return TimeLists.earliest(row.apply(first()));
        }
        StringBuilder text = new StringBuilder(row.apply(first()));
        int skipped = text.length() > YEAR_DIGITS ? 2 : 0;
        for (int i = 1; i < cells.size(); i++) {
            text.append(calendar && i + skipped < CALENDAR_MARKS.size() ? CALENDAR_MARKS.get(i + skipped) : " ")
                    .append(row.apply(cells.get(i)));
        }
        return text.toString();
    }

    String name(List<String> header) {
        return attribute.isEmpty() ? HeaderWords.name(header, first()) : attribute;
    }

    String option() {
        return attribute.isEmpty() ? Integer.toString(first() + 1) : attribute;
    }

    String shown(List<String> header) {
        if (!attribute.isEmpty()) {
            return "the attribute " + ParseErrors.quote(attribute);
        }
        String named = cells.stream()
                .filter(i -> i < header.size() && !header.get(i).isEmpty())
                .map(i -> ParseErrors.quote(header.get(i)))
                .collect(Collectors.joining(", "));
        String numbers = cells.size() > 2 && isRun()
                ? (first() + 1) + " to " + (last() + 1)
                : cells.stream()
                        .map(i -> Integer.toString(i + 1))
                        .collect(Collectors.joining(cells.size() == 2 ? " and " : ", "));
        return (cells.size() == 1 ? "column " : "columns ") + numbers + (named.isEmpty() ? "" : " (" + named + ")");
    }
}
