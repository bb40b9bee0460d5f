package foaf.io.format.table;

import foaf.io.format.cells.SampledRow;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.DateScanner;
import foaf.io.format.time.TimeForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cells of a row that make one time: one, or several where a date has blanks in it or its clock time stands apart.
 *
 * @param calendar whether the cells are the year, the month and so on
 */
record TimeColumn(List<Integer> cells, boolean calendar, TimeForm form) {
    private static final int MOST_WORDS = 8;
    private static final List<String> CALENDAR_MARKS = List.of("", "-", "-", "T", ":", ":");

    /** These cells, if in most rows they hold a time. */
    static Optional<TimeColumn> of(List<Integer> cells, boolean calendar, List<SampledRow> rows) {
        TimeColumn trial = new TimeColumn(cells, calendar, TimeForm.NUMBERS);
        return TimeForm.of(rows.stream().map(row -> trial.text(row::cell)).toList())
                .filter(form -> cells.size() == 1 || !form.isNumeric())
                .map(form -> new TimeColumn(cells, calendar, form));
    }

    /** The longest run of cells from a column on that is a date or a clock time in most rows, or else none. */
    static List<Integer> dateAt(int column, int width, List<SampledRow> rows) {
        DateScanner scanner = new DateScanner();
        for (int end = Math.min(width, column + MOST_WORDS); end > column; end--) {
            TimeColumn run = new TimeColumn(IntStream.range(column, end).boxed().toList(), false, TimeForm.DATES);
            List<SampledRow> filled = rows.stream()
                    .filter(row -> run.cells.stream().noneMatch(i -> row.cell(i).isEmpty()))
                    .toList();
            long dates = filled.stream()
                    .filter(row -> scanner.scan(run.text(row::cell)))
                    .count();
            if (2 * dates > filled.size() && 4 * dates > rows.size()) {
                return run.cells;
            }
        }
        return List.of();
    }

    int first() {
        return cells.get(0);
    }

    int last() {
        return cells.get(cells.size() - 1);
    }

    String text(IntFunction<String> row) {
        if (cells.size() == 1) {
            return row.apply(first());
        }
        StringBuilder text = new StringBuilder(row.apply(first()));
        for (int i = 1; i < cells.size(); i++) {
            text.append(calendar ? CALENDAR_MARKS.get(i) : " ").append(row.apply(cells.get(i)));
        }
        return text.toString();
    }

    /** These cells and then those of a clock time. */
    List<Integer> and(TimeColumn clock) {
        List<Integer> both = new ArrayList<>(cells);
        both.addAll(clock.cells);
        return both;
    }

    String shown(List<String> names) {
        return cells.stream()
                .map(i -> (i + 1)
                        + (i < names.size() && !names.get(i).isEmpty()
                                ? " (" + ParseErrors.quote(names.get(i)) + ")"
                                : ""))
                .collect(Collectors.joining(" and ", cells.size() == 1 ? "column " : "columns ", ""));
    }
}
