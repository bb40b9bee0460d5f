package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.DateOrder;
import foaf.io.format.LoadedHistory;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableOptions;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.table.TimeColumnChoice.Evidence;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.DateValues;
import foaf.io.format.time.NumberValues;
import foaf.io.format.time.TimeForm;
import foaf.io.format.time.TimeValues;
import foaf.io.format.time.TimeWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a table of timed edges. Columns that are plainly times are set aside, {@link EdgeColumns} finds the ends among
 * the rest, {@link TimeColumnChoice} picks the time, and {@link EdgeTableReader} reads the rows as it does for a network.
 */
public final class HistoryReader {
    private static final int MOST_DATE_COLUMNS = 50;
    private static final int KONECT_TIME = 3;

    private final LineReader lines;
    private final TableSample sample;
    private final TableOptions given;
    private final Optional<String> time;
    private final OptionSpeller speller;
    private final ParsedGraphBuilder builder;
    private final boolean konect;
    private final List<List<Integer>> dates = new ArrayList<>();

    /** Samples the table. The time is the column that the user named, if any. */
    public HistoryReader(LineReader lines, TableOptions options, Optional<String> time, ParsedGraphBuilder builder)
            throws IOException {
        this.lines = lines;
        this.builder = builder;
        this.time = time;
        given = options;
        speller = options.speller();
        sample = TableSample.of(lines, "edges");
        konect = EdgeListMetadata.parse(sample.comments()).konect();
    }

    public LoadedHistory read(Optional<DateOrder> order) throws IOException {
        TableHeader found = header();
        List<SampledRow> body = sample.from(found.firstEdge());
        int size = TableSample.mode(body, SampledRow::size);
        findDates(body, size, found.names());
        TableHeader header = widened(found, size);
        // A third column is the weight, as for a network, only if the time is given apart from it.
        boolean thirdIsTime = given.columns().size() == 3
                && (time.isEmpty() || time.get().equals(given.columns().get(2)));
        Optional<String> named = thirdIsTime ? Optional.of(given.columns().get(2)) : time;
        TableOptions options = thirdIsTime ? given.withColumns(given.columns().subList(0, 2)) : given;
        EdgeColumns columns =
                new EdgeColumns(sample, header, options, konect, (name, column) -> isTime(name, column, size));
        CandidateReadings<EndColumns> readings = new CandidateReadings<>();
        columns.addReadings(readings, pair -> pair);
        EndColumns ends = readings.choose(body.get(0).line(), "the table", builder);
        TimeColumnChoice choice = new TimeColumnChoice(body, columns.names(), dates, ends, speller);
        boolean declared = konect && size > KONECT_TIME;
        if (konect && !declared && named.isEmpty()) {
            throw choice.noTimes();
        }
        TimeColumn column = named.or(() -> Optional.of("" + (KONECT_TIME + 1)).filter(fourth -> declared))
                .map(choice::given)
                .orElseGet(choice::find);
        String shown = column.shown(columns.names());
        if (column.cells().stream().anyMatch(ends::has)) {
            throw new BadInputException(shown + " cannot be both the time and an end of the edges; give the ends with "
                    + speller.spell(ReadOption.COLUMNS) + " and another column with " + speller.spell(ReadOption.TIME));
        }
        List<TimeColumn> rivals = time.isPresent() ? List.of() : choice.rivals(column);
        if (thirdIsTime && !rivals.isEmpty() && choice.evidence(column).compareTo(Evidence.RANGE) < 0) {
            throw new BadInputException("the third of " + speller.spell(ReadOption.COLUMNS) + " is the time, but "
                    + shown + " looks more like a weight"
                    + choice.advice(
                            Stream.concat(rivals.stream(), Stream.of(column)).toList()));
        }
        TimeValues values = column.form().isNumeric()
                ? new NumberValues(column.form())
                : new DateValues(column.form(), order, speller);
        boolean endsRow = sample.isSpaced()
                && column.form() == TimeForm.DATES
                && dates.contains(column.cells())
                && column.last() >= size - 1;
        TimedEdges timed = new TimedEdges(column, endsRow, values);
        NamedEdges edges = new EdgeTableReader(lines, sample, header, columns, ends, options, builder, timed).read();
        values.finish(builder::note);
        String reason = "";
        if (named.isEmpty()
                && !declared
                && choice.evidence(column) == Evidence.SPREAD
                && values instanceof NumberValues numbers) {
            reason = "; no header says so, but "
                    + TimeColumnChoice.whyTimes(numbers.values())
                            .orElseThrow(() -> ParseErrors.at(
                                    body.get(0).line(),
                                    "found no sure times: " + shown + " could hold weights or ratings"
                                            + choice.advice(List.of(column))))
                    + ". If they are weights, the file is no history";
        }
        if (order.isPresent() && column.form().isNumeric()) {
            builder.note(speller.spell(ReadOption.DATE_ORDER) + " changes nothing, since the times are numbers");
        }
        HistoryBuilder contacts = timed.toBuilder(edges.numbering());
        History history = build(contacts, edges.vertices(), body.get(0), column, shown);
        List<String> notes = new ArrayList<>(builder.notes());
        notes.add(0, "read " + shown + " as the time: " + values.describe(history) + reason + choice.advice(rivals));
        return new LoadedHistory(history, contacts.loopsDropped(), contacts.repeatsDropped(), notes);
    }

    private History build(HistoryBuilder contacts, long vertices, SampledRow first, TimeColumn column, String shown) {
        History history = builder.names().map(contacts::build).orElseGet(contacts::build);
        if (history.events() == 0) {
            throw ParseErrors.at(first.line(), "no row from here on joins two different vertices");
        }
        if (history.nextTime(0) == history.events()) {
            throw ParseErrors.at(
                    first.line(),
                    "every edge is first made at one and the same time, so " + shown
                            + ", which starts with " + ParseErrors.quote(column.text(first::cell))
                            + ", gives no order; a history needs"
                            + " at least two times. If another column has them, give "
                            + speller.spell(ReadOption.TIME));
        }
        builder.noteZeros(speller);
        if (vertices > history.vertices()) {
            builder.note("left out " + ParseErrors.counted(vertices - history.vertices(), "vertex", "vertices")
                    + " with no edge to another");
        }
        return history;
    }

    /** Words above dates are a header too, though above the names in a network they could be an edge. */
    private TableHeader header() {
        TableOptions options = given.withColumns(
                Stream.concat(given.columns().stream(), time.stream()).toList());
        TableHeader header = TableHeader.of(sample, options, builder);
        SampledRow row = sample.rows().get(header.top());
        boolean words = !header.settled()
                && row.size() > 2
                && FirstRowClassifier.couldBeHeader(sample, header.top())
                && row.cells().stream()
                        .allMatch(cell -> TimeForm.of(List.of(cell)).isEmpty())
                && row.cells().stream().anyMatch(TimeWords::isTime);
        return words && !sample.from(header.top() + 1).isEmpty()
                ? new TableHeader(header.top(), true, row.cells(), true)
                : header;
    }

    private void findDates(List<SampledRow> body, int size, List<String> names) {
        List<SampledRow> rows = body.subList(0, Math.min(body.size(), TableSample.TRIAL_ROWS));
        int column = 0;
        while (column < Math.min(size, MOST_DATE_COLUMNS)) {
            // A duration looks like a clock time.
            int limit = column + 1;
            while (limit < size && !(names.size() == size && TimeWords.isQuantity(names.get(limit)))) {
                limit++;
            }
            List<Integer> run = TimeColumn.dateAt(column, limit, rows);
            if (!run.isEmpty()) {
                dates.add(run);
            }
            column += Math.max(1, run.size());
        }
    }

    /** Moves the names along where one name stands above all the words of a date. */
    private TableHeader widened(TableHeader header, int size) {
        List<String> names = new ArrayList<>(header.names());
        for (List<Integer> run : dates) {
            if (run.get(0) < names.size() && names.size() < size) {
                names.addAll(run.get(0) + 1, Collections.nCopies(Math.min(run.size() - 1, size - names.size()), ""));
            }
        }
        return new TableHeader(header.top(), header.inRow(), names, header.settled());
    }

    /** Whether a column is surely no end of the edges. */
    private boolean isTime(String name, int column, int size) {
        boolean picked = time.filter(text -> text.strip().equals(Integer.toString(column + 1))
                        || (!name.isEmpty()
                                && !text.strip().matches("\\d+")
                                && HeaderWords.find(List.of(name), text) == 0))
                .isPresent();
        return size > 2
                && (picked || TimeWords.isSurelyTime(name) || dates.stream().anyMatch(run -> run.contains(column)));
    }
}
