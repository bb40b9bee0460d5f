package foaf.io.format.values;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.text.ParseErrors;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Chooses the column of a table that holds a sample's values, and any that says how often each occurs.
 *
 * @param size the usual number of cells in a row, below a header that may be empty
 * @param line where faults are put
 */
public record ValueColumns(List<String> header, List<SampledRow> body, int size, long line, OptionSpeller speller) {
    public static final int NONE = -1;

    private static final Pattern VALUE = Pattern.compile(
            "(values?|val|x|k|var1|(in|out|node|vertex)?deg(ree)?s?k?|(cluster|component|group)?sizes?|length)");
    private static final Pattern COUNT = Pattern.compile(
            "counts?|cnt|freq(uency|uencies)?|n|nk|nx|num(ber)?|occurrences|times|(n|num|number|numberof)?(nodes|vertices)"
                    + "|(node|vertex)count");
    /** Above the values in what pandas writes for {@code value_counts()}, and also above plain row numbers. */
    private static final Pattern INDEX = Pattern.compile("|index|unnamed0");
    /** A number, or a bin such as 10-20 or 100+, but no name. */
    private static final Pattern NUMBER_OR_BIN = Pattern.compile("[^\\p{L}\\d]*+\\d([^\\p{L}]|[eE][+-]?\\d)*+");

    /** The chosen columns, counted from 0, and what was assumed. With no frequencies, the count is {@link #NONE}. */
    public record ColumnChoice(int value, int count, List<String> notes) {}

    public ColumnChoice choose(List<String> given, boolean frequencies) {
        if (frequencies) {
            return pair(given);
        }
        if (given.size() > 1) {
            throw new BadInputException(speller.spell(ReadOption.COLUMNS)
                    + " takes the one column that holds the values; for values and how often each occurs add "
                    + speller.spell(ReadOption.FREQUENCIES) + ", and for a network "
                    + speller.spell(ReadOption.AS_NETWORK));
        }
        Optional<ColumnChoice> named = namedPair();
        if (!given.isEmpty()) {
            int column = picked(given.get(0));
            List<String> notes = named.stream()
                    .filter(pair -> listsEachOnce(pair.value()) && (pair.value() == column || pair.count() == column))
                    .map(pair -> "took each row of " + title(column) + " as one value; if the table holds "
                            + described(pair.value(), pair.count()) + ", give " + speller.spell(ReadOption.FREQUENCIES)
                            + " in place of " + speller.spell(ReadOption.COLUMNS, given.get(0)))
                    .toList();
            return new ColumnChoice(column, NONE, notes);
        }
        if (named.isPresent()) {
            if (!listsEachOnce(named.get().value())) {
                throw ambiguous();
            }
            return noted(named.get().value(), named.get().count());
        }
        List<Integer> numeric = numeric();
        boolean index = size > 1 && numeric.size() == 1 && indexMayHoldValues(numeric.get(0));
        if (size > 1 && (numeric.size() != 1 || (index && (isTitled(1, COUNT) || isNonIncreasing(1))))) {
            throw ambiguous();
        }
        String doubt = "took column 1 for the labels of the rows; if it holds the values, give "
                + speller.spell(ReadOption.FREQUENCIES);
        return new ColumnChoice(size == 1 ? 0 : numeric.get(0), NONE, index ? List.of(doubt) : List.of());
    }

    private ColumnChoice pair(List<String> given) {
        if (size == 1) {
            throw error(speller.spell(ReadOption.FREQUENCIES)
                    + " needs a column of values and one of counts, but there is only one column");
        }
        if (given.size() == 2 && picked(given.get(0)) != picked(given.get(1))) {
            return new ColumnChoice(picked(given.get(0)), picked(given.get(1)), List.of());
        }
        if (!given.isEmpty()) {
            throw new BadInputException("with " + speller.spell(ReadOption.FREQUENCIES) + ", "
                    + speller.spell(ReadOption.COLUMNS) + " takes two different columns: "
                    + speller.spellValues("VALUE", "COUNT"));
        }
        return namedPair().orElseGet(this::unnamedPair);
    }

    private ColumnChoice unnamedPair() {
        List<Integer> pair = size == 2 ? List.of(0, 1) : numeric();
        if (pair.size() != 2) {
            throw error("cannot tell which of " + listed() + " hold the values and the counts; give "
                    + speller.spell(ReadOption.COLUMNS, "VALUE", "COUNT"));
        }
        // The counts come first in what uniq -c prints.
        boolean countFirst =
                isTitled(pair.get(0), COUNT) || (!listsEachOnce(pair.get(0)) && listsEachOnce(pair.get(1)));
        int count = countFirst && !isTitled(pair.get(1), COUNT) ? 0 : 1;
        return noted(pair.get(1 - count), pair.get(count));
    }

    private ColumnChoice noted(int value, int count) {
        return new ColumnChoice(value, count, List.of("read as " + described(value, count)));
    }

    /** One column such as value or degree, and one such as count or frequency. */
    private Optional<ColumnChoice> namedPair() {
        List<Integer> values = columns(i -> isTitled(i, VALUE)
                && mostly(row -> NUMBER_OR_BIN.matcher(row.cell(i)).matches()));
        List<Integer> counts = columns(i -> isTitled(i, COUNT));
        return values.size() == 1 && counts.size() == 1
                ? Optional.of(new ColumnChoice(values.get(0), counts.get(0), List.of()))
                : Optional.empty();
    }

    /** A table of frequencies gives each value one row. */
    private boolean listsEachOnce(int column) {
        return SampledRow.column(body, column).distinct().count() == body.size();
    }

    /** Whether an index that does not just number the rows stands before a column that may hold frequencies. */
    private boolean indexMayHoldValues(int column) {
        return column == 1
                && isTitled(0, INDEX)
                && mostly(row -> row.isNumber(0))
                && !new SampledRow(line, SampledRow.column(body, 0).toList()).isConsecutiveFrom(0);
    }

    /** Whether a column never rises, as the counts of {@code value_counts()} do not. */
    private boolean isNonIncreasing(int column) {
        double[] numbers = SampledRow.column(body, column)
                .filter(cell -> cell.matches("\\d++(\\.\\d++)?(e-\\d++)?"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] <= numbers[i - 1]);
    }

    private List<Integer> numeric() {
        return columns(
                i -> mostly(row -> row.isNumber(i)) && (i >= header.size() || !HeaderWords.namesEntity(header.get(i))));
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, size).filter(test).boxed().toList();
    }

    private boolean mostly(Predicate<SampledRow> test) {
        return 2 * body.stream().filter(test).count() >= body.size();
    }

    private boolean isTitled(int column, Pattern words) {
        return column < header.size()
                && words.matcher(HeaderWords.key(header.get(column))).matches();
    }

    private int picked(String column) {
        return HeaderWords.resolveColumn(column, header, Math.max(size, header.size()));
    }

    private BadInputException ambiguous() {
        return error(
                "cannot tell which of " + listed() + " holds the values; give " + speller.spell(ReadOption.FREQUENCIES)
                        + " if each row is a value and how often it occurs, " + speller.spell(ReadOption.COLUMNS)
                        + " with a name or number to fit one column, or " + speller.spell(ReadOption.AS_NETWORK)
                        + " if the file is a network");
    }

    private BadInputException error(String cause) {
        return ParseErrors.at(line, cause);
    }

    private String listed() {
        return header.isEmpty() ? size + " columns" : HeaderWords.listed(header);
    }

    private String described(int value, int count) {
        return "values in " + title(value) + " and how often each occurs in " + title(count);
    }

    private String title(int column) {
        String name = HeaderWords.name(header, column);
        return name.isEmpty() ? "column " + (column + 1) : ParseErrors.quote(name);
    }
}
