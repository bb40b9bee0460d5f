package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.LoadedHistory;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.table.TimeColumnChoice.TimeEvidence;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.NoTimesException;
import foaf.io.format.time.NumberValues;
import foaf.io.format.time.TimeForm;
import foaf.io.format.time.TimeValues;
import foaf.io.format.time.TimeWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table of timed edges. Columns that are plainly times are set aside, {@link EdgeColumns} finds the ends among
 * the rest, {@link TimeColumnChoice} picks the time, and {@link EdgeTableReader} reads the rows as it does for a network.
 */
public final class HistoryReader {
    private static final int KONECT_TIME = 4;
    private static final int MOST_COLUMNS = 24;
    private static final double USUAL_LAYOUT_BONUS = 3;

    /** Reads all rows of the table as edges, once its columns are chosen, and hands their times on. */
    public interface EdgeRows {
        NamedEdges read(EdgeColumns columns, EndColumns ends, ParsedGraphBuilder builder, TimedEdges timed)
                throws IOException;
    }

    private final TableSample sample;
    private final ReadOptions options;
    private final OptionSpeller speller;
    private final ParsedGraphBuilder builder;
    private final List<String> time;

    private final boolean timeIsThird;
    private final boolean konect;
    private final TableHeader header;
    private final List<SampledRow> body;
    private final SampledRow first;
    private final int size;
    private final DateRuns dates;
    /** The columns that look like Unix times, and have no other name. Long numbers for vertices would fill two. */
    private final List<Integer> unixLike;

    /** Finds the header and the dates of a table. */
    public HistoryReader(TableSample sample, ReadOptions given) {
        this.sample = sample;
        builder = new ParsedGraphBuilder(given);
        speller = given.speller();
        if (given.columns().size() > 3) {
            throw new BadInputException(speller.spell(ReadOption.COLUMNS)
                    + " takes the source, the target and perhaps the time; give a time in several columns with "
                    + speller.spell(ReadOption.TIME));
        }
        // A third column is the weight, as for a network, only if another is given for the time.
        Optional<String> third =
                given.columns().stream().skip(2).map(String::strip).findFirst();
        Optional<String> timeText = given.time().map(String::strip).or(() -> third);
        timeIsThird = given.time().isEmpty() && third.isPresent();
        options = third.isPresent() && third.equals(timeText)
                ? given.withColumns(given.columns().get(0), given.columns().get(1))
                : given;
        time = timeText.map(this::columnsIn).orElse(List.of());
        konect = EdgeListMetadata.parse(sample.comments()).konect();
        List<String> wanted =
                Stream.concat(options.columns().stream(), time.stream()).toList();
        // Our own header is sure, even above vertices that are called source and target.
        wanted = sample.row(0).cells().equals(EdgeTableWriter.TIMED_HEADER) ? EdgeTableWriter.TIMED_HEADER : wanted;
        ReadOptions forHeader = given.header().isEmpty() && hasWordsAboveTimes() ? given.withHeader(true) : given;
        TableHeader found = TableHeader.of(sample, forHeader.withColumns(wanted.toArray(String[]::new)), builder);
        body = sample.from(found.firstEdge());
        first = body.get(0);
        size = TableSample.mode(body, SampledRow::size);
        dates = new DateRuns(body, size, found.names(), sample.isSpaced());
        header = new TableHeader(found.top(), found.inRow(), dates.alignedNames(), found.settled());
        List<String> names = header.names();
        unixLike = IntStream.range(0, Math.min(MOST_COLUMNS, names.isEmpty() ? size : names.size()))
                .filter(i -> names.isEmpty() || TimeWords.isTime(names.get(i)))
                .filter(i -> new TimeColumn(List.of(i))
                        .in(body).stream().anyMatch(column -> column.form().isSure()))
                .boxed()
                .toList();
    }

    /** Commas divide columns, unless they are in a column's name. */
    private List<String> columnsIn(String text) {
        boolean isName = sample.rows().stream()
                        .limit(TableSample.PREAMBLE_ROWS)
                        .anyMatch(row -> row.cells().contains(text))
                && !text.matches("[\\d,]+");
        return isName
                ? List.of(text)
                : Stream.of(text.split(",", -1)).map(String::strip).toList();
    }

    public LoadedHistory readText() throws IOException {
        return read((columns, ends, into, timed) -> new EdgeTableReader(columns, ends, into, timed).read(false));
    }

    public LoadedHistory read(EdgeRows rows) throws IOException {
        EdgeColumns columns = new EdgeColumns(sample, header, options, this::isTime);
        EndColumns ends = chooseEnds(columns);
        TimeColumnChoice choice = new TimeColumnChoice(body, columns.names(), dates, ends, speller);
        TimeColumn column = chooseTime(choice, ends, columns.names());
        String shown = column.shown(columns.names());
        TimeValues values = column.newValues(options);
        boolean endsRow =
                sample.isSpaced() && column.form() == TimeForm.DATES && column.isRun() && column.last() >= size - 1;
        TimedEdges timed = new TimedEdges(column, endsRow, values);
        NamedEdges edges = rows.read(columns, ends, builder, timed);
        values.finish(builder::note);
        String remarks = !time.isEmpty() ? "" : choice.advice(choice.rivals(column));
        if (time.isEmpty()
                && !konect
                && choice.evidence(column) == TimeEvidence.SPREAD
                && values instanceof NumberValues numbers) {
            Optional<String> reason = TimeColumnChoice.whyTimes(numbers.values());
            if (reason.isEmpty()) {
                throw new NoTimesException(
                        first.error("found no sure times: " + shown + " could hold weights or ratings;"
                                + " if it holds times, give " + speller.spell(ReadOption.TIME, column.option())));
            }
            remarks = "; no header says so, but " + reason.get() + ". If they are weights, the file is no history"
                    + remarks;
            if (!sample.isComplete() && !choice.constants(column).isEmpty()) {
                builder.note(
                        "another column has one value in the first rows, and so may hold the times of a sorted file"
                                + choice.advice(choice.constants(column)));
            }
        }
        if (options.dateOrder().isPresent() && column.form().isNumeric()) {
            builder.note(speller.spell(ReadOption.DATE_ORDER) + " changes nothing, since the times are numbers");
        }
        HistoryBuilder contacts = timed.toBuilder(edges.numbering()).directed(options.directed());
        History history = build(contacts, edges.vertices(), column, shown);
        List<String> notes = new ArrayList<>(builder.notes());
        notes.add(0, "read " + shown + " as the time: " + values.describe(history) + remarks);
        return new LoadedHistory(history, contacts.loopsDropped(), contacts.duplicatesMerged(), notes);
    }

    private EndColumns chooseEnds(EdgeColumns columns) {
        // Small steps look much like vertices, but source, target, time is by far the commonest layout.
        if (size == 3 && time.isEmpty() && distinctTimes(2) > 1 && distinctTimes(2) >= distinctTimes(0)) {
            columns.favour(new EndColumns(0, 1), USUAL_LAYOUT_BONUS);
        }
        return columns.choose(builder);
    }

    private long distinctTimes(int column) {
        return TimeColumnChoice.distinctTimes(new TimeColumn(List.of(column)), body);
    }

    private TimeColumn chooseTime(TimeColumnChoice choice, EndColumns ends, List<String> names) {
        if (konect && time.isEmpty() && size < KONECT_TIME) {
            throw choice.noTimes();
        }
        TimeColumn column = !time.isEmpty()
                ? choice.given(time)
                : konect ? choice.given(List.of(Integer.toString(KONECT_TIME))) : choice.find();
        if (column.cells().stream().anyMatch(ends::has)) {
            throw new NoTimesException(column.shown(names)
                    + " cannot be both the time and an end of the edges; give the ends with "
                    + speller.spell(ReadOption.COLUMNS) + " and another column with " + speller.spell(ReadOption.TIME));
        }
        List<TimeColumn> rivals = choice.rivals(column);
        if (timeIsThird && !rivals.isEmpty() && choice.evidence(column).compareTo(TimeEvidence.RANGE) < 0) {
            throw new BadInputException("in a history the third of " + speller.spell(ReadOption.COLUMNS)
                    + " is the time, but another column looks more like one"
                    + choice.advice(
                            Stream.concat(rivals.stream(), Stream.of(column)).toList()));
        }
        return column;
    }

    private History build(HistoryBuilder contacts, long vertices, TimeColumn column, String shown) {
        History history = builder.names().map(contacts::build).orElseGet(contacts::build);
        if (history.events() == 0) {
            throw first.error("no row from here on joins two different vertices");
        }
        if (history.firstLaterEvent(0) == history.events()) {
            throw new NoTimesException(first.error("every edge is first made at one and the same time, so " + shown
                    + ", which starts with " + ParseErrors.quote(column.text(first::cell))
                    + ", gives no order; a history needs at least two times. If another column has them, give "
                    + speller.spell(ReadOption.TIME)));
        }
        builder.noteZeros();
        builder.noteDirection();
        if (vertices > history.vertices()) {
            builder.note("left out " + ParseErrors.counted(vertices - history.vertices(), "vertex", "vertices")
                    + " with no edge to another");
        }
        return history;
    }

    /** Whether the first row can only be a header: it has no time, and its words do not come up again. */
    private boolean hasWordsAboveTimes() {
        int top = sample.top();
        SampledRow row = sample.row(top);
        List<SampledRow> below = sample.from(top + 1);
        Predicate<String> isTime = cell -> TimeForm.of(List.of(cell)).isPresent();
        boolean words = row.size() > 2
                && !below.isEmpty()
                && !FirstRowClassifier.namesEnds(sample, top)
                && FirstRowClassifier.couldBeHeader(sample, top)
                && row.cells().stream().noneMatch(cell -> cell.startsWith("{") || isTime.test(cell))
                && below.get(0).cells().stream().anyMatch(isTime);
        if (words && row.cells().stream().noneMatch(TimeWords::isTime)) {
            builder.note("read the row " + row.shown() + " as a header, since it has no time");
        }
        return words;
    }

    /** Whether a column is surely no end of the edges. */
    private boolean isTime(String name, int column) {
        boolean picked = time.stream()
                .anyMatch(text -> CellText.isDigits(text)
                        ? text.equals(Integer.toString(column + 1))
                        : !name.isEmpty() && HeaderWords.find(List.of(name), text) == 0);
        // In SocioPatterns' t, i, j the t is no target.
        boolean letter = name.equals("t") && header.names().containsAll(List.of("i", "j"));
        return size > 2
                && (picked
                        || letter
                        || unixLike.equals(List.of(column))
                        || TimeWords.isSurelyTime(name)
                        || dates.containing(column).isPresent());
    }
}
