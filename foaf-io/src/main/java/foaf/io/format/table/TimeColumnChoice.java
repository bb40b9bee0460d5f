package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.DateScanner;
import foaf.io.format.time.NoTimesException;
import foaf.io.format.time.NumberValues;
import foaf.io.format.time.TimeForm;
import foaf.io.format.time.TimeLists;
import foaf.io.format.time.TimeWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the column of times beside the two ends: the one with the strongest {@link TimeEvidence}, if there is just one. */
final class TimeColumnChoice {
    /** Why a column may be the time, from the weakest reason to the strongest. */
    enum TimeEvidence {
        NONE,
        /** Bare numbers, which only their order and spread tell from weights. */
        SPREAD,
        /** Numbers in the range of years, or of a spreadsheet's days. */
        RANGE,
        FORM,
        NAME,
        NAME_AND_FORM,
        /** Gephi's own column of times. */
        DECLARED
    }

    private static final int MOST_COLUMNS = 200;
    private static final int MOST_ATTRIBUTES = 20;
    private static final int MANY_VALUES = 100;

    private final List<SampledRow> rows;
    private final SampledRow first;
    private final List<String> names;
    private final OptionSpeller speller;
    private final List<TimeColumn> candidates = new ArrayList<>();
    private final int width;

    TimeColumnChoice(
            List<SampledRow> rows, List<String> names, DateRuns dates, EndColumns ends, OptionSpeller speller) {
        this.rows = rows;
        this.names = names;
        this.speller = speller;
        first = rows.get(0);
        width = Math.max(
                names.size(), rows.stream().mapToInt(SampledRow::width).max().orElse(0));
        List<Integer> calendar = TimeWords.calendarColumns(names);
        Optional<TimeColumn> inParts = calendar.size() > 1 && calendar.stream().noneMatch(ends::has)
                ? new TimeColumn(calendar, "", true, TimeForm.DATES).in(rows)
                : Optional.empty();
        inParts.ifPresent(candidates::add);
        for (int column = 0; column < Math.min(width, MOST_COLUMNS); column++) {
            List<Integer> cells = dates.containing(column)
                    .filter(run -> run.stream().noneMatch(ends::has))
                    .orElse(List.of(column));
            if (cells.get(0) == column && !ends.has(column) && !(inParts.isPresent() && calendar.contains(column))) {
                String cell = first.cell(column);
                List<TimeColumn> trials =
                        cell.startsWith("{") ? TimeColumn.attributes(column, cell) : List.of(new TimeColumn(cells));
                trials.stream()
                        .limit(MOST_ATTRIBUTES)
                        .forEach(trial -> trial.in(rows).ifPresent(candidates::add));
            }
        }
        joinClock();
    }

    /** Joins the only column of days to the only column of clock times, wherever they stand. */
    private void joinClock() {
        List<TimeColumn> clocks =
                where(column -> column.form() == TimeForm.CLOCK_TIMES && column.isRun() && !isQuantity(column));
        List<TimeColumn> days = where(column -> holdsDays(column) && column.isRun());
        if (clocks.size() == 1 && days.size() == 1) {
            List<Integer> cells = new ArrayList<>(days.get(0).cells());
            cells.addAll(clocks.get(0).cells());
            new TimeColumn(cells).in(rows).ifPresent(both -> {
                candidates.set(candidates.indexOf(days.get(0)), both);
                candidates.remove(clocks.get(0));
            });
        }
    }

    private boolean holdsDays(TimeColumn column) {
        DateScanner scanner = new DateScanner();
        boolean clock = scanner.scan(column.text(first::cell)) && scanner.hasClock();
        return column.form() == TimeForm.PACKED_DATES || (column.form() == TimeForm.DATES && !clock);
    }

    private List<TimeColumn> where(Predicate<TimeColumn> test) {
        return candidates.stream().filter(test).toList();
    }

    private boolean isQuantity(TimeColumn column) {
        return TimeWords.isQuantity(name(column));
    }

    private String name(TimeColumn column) {
        return column.name(names);
    }

    /** The columns that a user named: one, or the parts of a date from the largest down. */
    TimeColumn given(List<String> parts) {
        if (parts.size() == 1) {
            return given(parts.get(0));
        }
        List<Integer> cells = parts.stream()
                .map(part -> HeaderWords.resolveColumn(part, names, width))
                .toList();
        TimeColumn joined = new TimeColumn(cells, "", true, TimeForm.DATES);
        return joined.in(rows)
                .filter(column -> column.form() == TimeForm.DATES)
                .orElseThrow(() -> first.error(joined.shown(names)
                        + " make no date. Several columns can be a date and a clock time, a date and an"
                        + " hour, or the year, the month and so on; join any others into one number"));
    }

    /** The column that a user named, with the rest of its date. */
    private TimeColumn given(String column) {
        for (TimeColumn candidate : candidates) {
            if (!column.isEmpty() && candidate.attribute().equals(column)) {
                return candidate;
            }
        }
        int index;
        try {
            index = HeaderWords.resolveColumn(column, names, width);
        } catch (BadInputException e) {
            throw new NoTimesException(e);
        }
        return candidates.stream()
                .filter(candidate -> candidate.cells().contains(index)
                        && (candidate.attribute().isEmpty() || TimeWords.isTime(candidate.attribute())))
                .findFirst()
                .orElseGet(() -> new TimeColumn(List.of(index)));
    }

    TimeEvidence evidence(TimeColumn column) {
        String name = name(column);
        TimeForm form = column.form();
        if (HeaderWords.key(name).matches("time(set|interval)")) {
            return TimeEvidence.DECLARED;
        }
        if (form != TimeForm.DATES && (isQuantity(column) || isIdentifier(column))) {
            return TimeEvidence.NONE;
        }
        if (TimeWords.isTime(name) && (form != TimeForm.CLOCK_TIMES || !hasSureForm())) {
            // Beside whole dates, a year or a day of the week is only a part of them.
            boolean part =
                    !form.isSure() && hasSureForm() && HeaderWords.key(name).matches("year|month|week|day|hour");
            return form.isSure() ? TimeEvidence.NAME_AND_FORM : part ? TimeEvidence.RANGE : TimeEvidence.NAME;
        }
        if (form != TimeForm.NUMBERS) {
            return form.isSure() ? TimeEvidence.FORM : TimeEvidence.RANGE;
        }
        return TimeWords.isBlank(name) ? TimeEvidence.SPREAD : TimeEvidence.NONE;
    }

    private boolean hasSureForm() {
        return candidates.stream()
                .anyMatch(column -> column.form().isSure() && !isIdentifier(column) && !isQuantity(column));
    }

    private boolean isIdentifier(TimeColumn column) {
        return column.first() < names.size()
                && (HeaderWords.isCounter(name(column)) || name(column).matches("(?s).*([_ .]id|Id|ID)"));
    }

    /** The best column, or a refusal that gives the option for each one that could be meant. */
    TimeColumn find() {
        TimeEvidence best = candidates.stream()
                .map(this::evidence)
                .max(Comparator.naturalOrder())
                .orElse(TimeEvidence.NONE);
        if (best.compareTo(TimeEvidence.RANGE) < 0) {
            // If its cells are no times, reading them says which line is wrong.
            for (int i = 0; i < names.size(); i++) {
                if (TimeWords.isSurelyTime(names.get(i))) {
                    return given(Integer.toString(i + 1));
                }
            }
        }
        if (best == TimeEvidence.NONE) {
            throw noTimes();
        }
        List<TimeColumn> tied = where(column -> evidence(column) == best);
        List<TimeColumn> likely = best != TimeEvidence.SPREAD || tied.size() == 1
                ? tied
                : tied.stream()
                        .filter(column -> distinctTimes(column, rows) > 1)
                        .toList();
        if (likely.size() == 1 || (likely.size() == 2 && isSpan(likely.get(0), likely.get(1)))) {
            return likely.get(0);
        }
        throw first.error("cannot tell which column holds the times" + advice(tied)
                + ". If each is only a part of the time, join them into one column first");
    }

    private boolean isConstant(TimeColumn column) {
        return Arrays.stream(NumberValues.valuesOf(column.texts(rows)))
                        .distinct()
                        .count()
                < 2;
    }

    /** The other columns of bare numbers with one value in all sampled rows, as the first time of a sorted file may have. */
    List<TimeColumn> constants(TimeColumn chosen) {
        return where(column -> !column.equals(chosen) && evidence(column) == TimeEvidence.SPREAD && isConstant(column));
    }

    /** How many values a column has, or 0 unless they are numbers that could be times. */
    static long distinctTimes(TimeColumn column, List<SampledRow> rows) {
        double[] numbers = NumberValues.valuesOf(column.texts(rows));
        return whyTimes(numbers).isPresent() ? Arrays.stream(numbers).distinct().count() : 0;
    }

    /** Whether two columns with no names are a start and an end. Their ranges overlap, unlike those of weights and times. */
    private boolean isSpan(TimeColumn start, TimeColumn end) {
        double[] starts = start.texts(rows).mapToDouble(TimeLists::value).toArray();
        double[] ends = end.texts(rows).mapToDouble(TimeLists::value).toArray();
        double firstEnd = Arrays.stream(ends).min().orElse(0);
        return start.form() == end.form()
                && TimeWords.isBlank(name(start))
                && IntStream.range(0, starts.length).noneMatch(i -> starts[i] > ends[i])
                && !Arrays.equals(starts, ends)
                && (start.form().isSure() || Arrays.stream(starts).anyMatch(time -> time >= firstEnd));
    }

    /**
     * Why bare numbers are more likely times than weights, if they are. Ratings have few values, counts crowd at the low
     * end, and other weights are mostly fractions.
     */
    static Optional<String> whyTimes(double[] values) {
        if (IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1])) {
            return Optional.of("its numbers never fall");
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        long distinct = 1
                + IntStream.range(1, sorted.length)
                        .filter(i -> sorted[i] > sorted[i - 1])
                        .count();
        boolean spread = distinct > Math.min(0.75 * sorted.length, MANY_VALUES)
                && 8 * (sorted[sorted.length / 2] - sorted[0]) >= sorted[sorted.length - 1] - sorted[0]
                && Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
        return spread ? Optional.of("its numbers are whole, varied and widely spread") : Optional.empty();
    }

    BadInputException noTimes() {
        return new NoTimesException(first.error("found no times in rows such as " + first.shown()
                + "; a history needs a column that says when each edge was made, as a number or a date, which "
                + speller.spell(ReadOption.TIME) + " can name"
                + advice(where(column -> !isQuantity(column)))));
    }

    /** The other columns that have the name or the form of times, or that end the spans which the chosen one starts. */
    List<TimeColumn> rivals(TimeColumn chosen) {
        return where(column -> !column.equals(chosen)
                && (evidence(column).compareTo(TimeEvidence.RANGE) >= 0 || isSpan(chosen, column)));
    }

    String advice(List<TimeColumn> columns) {
        return columns.stream()
                .limit(6)
                .map(column -> "; for " + column.shown(names) + ", which starts with "
                        + ParseErrors.quote(column.text(first::cell)) + ", give "
                        + speller.spell(ReadOption.TIME, column.option()))
                .collect(Collectors.joining());
    }
}
