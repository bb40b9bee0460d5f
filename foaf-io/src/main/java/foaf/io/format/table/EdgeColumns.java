package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.TimeWords;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores each pair of columns as the ends of the edges: the evidence of their values, from {@link ColumnProfile}, plus
 * a prior from the header's words and the columns' positions.
 */
public final class EdgeColumns {
    private static final int MAX_SCORED_COLUMNS = 24;
    private static final double HEADER_BONUS = 7.5;
    private static final EndColumns FIRST_TWO = new EndColumns(0, 1);
    private static final Pattern LIST = Pattern.compile("[;|]\\s*+\\S|^\\[.*,");
    private static final Pattern LOOSE_LIST = Pattern.compile("[;|,]\\s*+\\S| and ");

    final TableSample sample;
    final TableHeader tableHeader;
    final EdgeListMetadata declared;
    private final ReadOptions options;
    private final List<SampledRow> body;
    private final int size;
    private final List<String> names;
    private final List<String> given;
    private final OptionSpeller speller;
    private final Map<Integer, ColumnProfile> columns = new HashMap<>();
    private final Map<EndColumns, Double> evidence = new HashMap<>();
    private final Map<EndColumns, Double> scores = new LinkedHashMap<>();
    private final BiPredicate<String, Integer> isTime;

    private boolean usualPlace = true;

    /** The predicate tells, from its name and its index, whether a column holds a history's times and so no end. */
    EdgeColumns(TableSample sample, TableHeader tableHeader, ReadOptions options, BiPredicate<String, Integer> isTime) {
        this.isTime = isTime;
        this.sample = sample;
        this.tableHeader = tableHeader;
        this.options = options;
        speller = options.speller();
        declared = EdgeListMetadata.parse(sample.comments());
        List<SampledRow> rows = sample.from(tableHeader.firstEdge());
        size = TableSample.mode(rows, SampledRow::size);
        // A first row of another length may hold sizes.
        body = rows.get(0).size() == size ? rows : rows.subList(1, rows.size());
        given = declared.konect() && options.columns().isEmpty() ? List.of("1", "2") : options.columns();
        // R and pandas write no cell above their row numbers, but a header may also just leave out the last column.
        List<String> shifted = HeaderWords.shifted(tableHeader.names());
        boolean numbered = tableHeader.inRow()
                && shifted.size() == size
                && column(0).isNumeric()
                && column(0).distinct() == body.size();
        boolean rowNumbers = numbered && column(0).isRowNumbers();
        SampledRow first = body.get(0);
        names = (numbered && first.quoted()) || (rowNumbers && first.isText(1)) ? shifted : tableHeader.names();
        if (!given.isEmpty()) {
            scores.put(picked(), 0.0);
        } else {
            scorePairs(names);
            if (rowNumbers && body.size() > 2) {
                scorePairs(shifted);
            }
        }
    }

    /** The columns of a table that is read as a network. Notes on its header go to the builder. */
    public static EdgeColumns of(TableSample sample, ParsedGraphBuilder builder) {
        TableHeader header = TableHeader.of(sample, builder.options(), builder);
        return new EdgeColumns(sample, header, builder.options(), (name, column) -> false);
    }

    List<String> names() {
        return names;
    }

    SampledRow firstRow() {
        return body.get(0);
    }

    /** The names of the ends outrank their order, unless the user gave that. */
    private EndColumns oriented(EndColumns ends) {
        boolean reversed = options.directed()
                && given.isEmpty()
                && HeaderWords.runFromTo(name(ends.target()), name(ends.source()));
        return reversed ? new EndColumns(/* source= */ ends.target(), /* target= */ ends.source()) : ends;
    }

    void favour(EndColumns ends, double points) {
        scores.computeIfPresent(ends, (pair, score) -> score + points);
    }

    private ColumnProfile column(int index) {
        return columns.computeIfAbsent(index, i -> new ColumnProfile(body, i));
    }

    private EndColumns picked() {
        if (given.size() != 2 && given.size() != 3) {
            throw new BadInputException(speller.spell(ReadOption.COLUMNS)
                    + " takes the two columns that hold the ends of an edge, such as " + speller.spellValues("1", "2")
                    + " or " + speller.spellValues("from", "to") + ", and then perhaps that of its weight");
        }
        List<Integer> picked =
                IntStream.range(0, given.size()).map(this::given).boxed().toList();
        if (!declared.konect() && Set.copyOf(picked).size() < picked.size()) {
            throw new BadInputException(speller.spell(ReadOption.COLUMNS) + " names one column twice");
        }
        return new EndColumns(picked.get(0), picked.get(1));
    }

    private int given(int place) {
        int width = sample.rows().stream().mapToInt(SampledRow::width).max().orElse(0);
        return HeaderWords.resolveColumn(given.get(place), names, width);
    }

    private void scorePairs(List<String> header) {
        int width = Math.min(MAX_SCORED_COLUMNS, Math.max(2, Math.max(size, header.size())));
        IntPredicate free = i -> !isTime.test(HeaderWords.name(header, i), i);
        List<Integer> open = IntStream.range(0, width).filter(free).boxed().toList();
        if (open.size() < 2) {
            SampledRow first = body.get(0);
            throw first.error("a history needs two ends beside the time, but its rows are like " + first.shown()
                    + "; if a column that looks like times holds vertices, give " + speller.spell(ReadOption.COLUMNS));
        }
        List<Integer> likely = open.stream()
                .filter(i -> !(i < header.size() && describesRows(header.get(i), i)))
                .filter(i -> !SampledRow.column(body, i).allMatch(String::isEmpty))
                .toList();
        Optional<EndColumns> fromAndTo = HeaderWords.fromAndTo(header)
                .filter(ends -> !describesEnds(ends, likely))
                .findFirst();
        Optional<EndColumns> named = HeaderWords.namedEnds(header)
                .or(() -> fromAndTo)
                .or(() -> Optional.of(FIRST_TWO).filter(this::namesTwoKinds))
                .filter(ends -> free.test(ends.source()) && free.test(ends.target()));
        // A column called source may say where a row came from, so most words settle it only in the usual place.
        usualPlace = open.size() == 2
                || (named.isPresent() && likely.stream().limit(2).allMatch(named.get()::has));
        boolean unambiguous = usualPlace || (named.isPresent() && named.equals(fromAndTo));
        if (named.isPresent() || open.size() == 2) {
            EndColumns ends = named.orElse(new EndColumns(open.get(0), open.get(1)));
            scores.put(ends, HEADER_BONUS + (unambiguous && header.size() >= size ? 0 : score(ends)));
        }
        for (int i = 1; i < open.size() && !unambiguous; i++) {
            int second = open.get(i);
            for (int first : open.subList(0, i)) {
                EndColumns ends = new EndColumns(first, second);
                int place = likely.indexOf(first);
                int next = likely.indexOf(second);
                List<String> words =
                        second < header.size() ? List.of(header.get(first), header.get(second)) : List.of("", "");
                double order = place < 0 || next < 0 ? -9 : next == 1 ? 3 : next == place + 1 ? 0.5 : 0;
                // In a tree the ids of the children may well count the rows.
                order = next == 0 && words.get(0).equalsIgnoreCase("id") ? 2 : order;
                double prior = HeaderWords.namedEnds(words).isPresent() && named.isPresent()
                        ? HEADER_BONUS - 4
                        : order + (HeaderWords.areAlike(words.get(0), words.get(1), header) ? 2 : 0);
                if (named.filter(other -> other.has(first) && other.has(second)).isEmpty()) {
                    scores.merge(ends, score(ends) + prior, Math::max);
                }
            }
        }
    }

    /**
     * Whether a pair such as from_year and to_year holds times, or a group of each end, as from_country and to_country do
     * behind two columns that have more values.
     */
    private boolean describesEnds(EndColumns pair, List<Integer> likely) {
        ColumnProfile from = column(pair.source());
        if (from.penalty() >= 1 || likely.size() < 2 || likely.stream().limit(2).allMatch(pair::has)) {
            return from.penalty() >= 1;
        }
        ColumnProfile first = column(likely.get(0));
        ColumnProfile second = column(likely.get(1));
        long loops = body.stream()
                .filter(row -> row.cell(pair.source()).equals(row.cell(pair.target())))
                .count();
        return from.distinct() < Math.max(first.distinct(), second.distinct())
                && (first.overlap(second) > 0.1 || 10 * loops > body.size());
    }

    private double score(EndColumns ends) {
        return evidence.computeIfAbsent(ends, pair -> column(pair.source()).endpointScore(column(pair.target())));
    }

    private boolean describesRows(String name, int column) {
        return name.isEmpty()
                || HeaderWords.isEdgeData(name)
                || (HeaderWords.isCounter(name)
                        && column(column).distinct() == body.size()
                        && (column > 0 || column(0).isRowNumbers() || !name.equalsIgnoreCase("id")));
    }

    /**
     * Adds each pair, scored relative to the best. Where the table may be something that no option can read, such as
     * names split at spaces, adds that as a tie, so that it is refused.
     *
     * @param preferFirstTwo whether the first two columns of a table with no header win a tie, as the custom is
     */
    <T> void addReadings(CandidateReadings<T> readings, boolean preferFirstTwo, Function<EndColumns, T> reader) {
        EndColumns best = Collections.max(scores.keySet(), Comparator.comparing(scores::get));
        boolean usual = !given.isEmpty() || (names.isEmpty() ? best.target() == 1 : usualPlace && scores.size() == 1);
        String firstRow = tableHeader.settled() || !FirstRowClassifier.couldBeHeader(sample, tableHeader.top())
                ? ""
                : " with " + speller.spell(ReadOption.HEADER, true) + " or " + speller.spell(ReadOption.HEADER, false);
        scores.forEach((ends, score) -> {
            double relative = score - Objects.requireNonNull(scores.get(best));
            String advice = "give " + advised(ends.source(), ends.target()) + firstRow;
            readings.add(reader.apply(oriented(ends)), relative, shown(ends), advice, !usual && size > 2);
            if (preferFirstTwo && ends.equals(FIRST_TWO) && firstRow.isEmpty() && isBare()) {
                readings.prefer();
            }
        });
        if (!given.isEmpty()) {
            return;
        }
        // Two columns that show little sign of being a network, as in a two-mode list, leave more room for doubt.
        readings.noteMargin(scores.size() == 1 ? 5 : Math.max(5, Math.min(10, 8 - score(best))));
        T same = reader.apply(best);
        if (Stream.of(best.source(), best.target()).anyMatch(i -> HeaderWords.isEdgeData(name(i)))) {
            readings.addRefusal(
                    same, "a table of other things under " + HeaderWords.listed(names), "find the file of edges");
        }
        if (sample.isSpaced() && names.isEmpty() && best.target() > 1 && !isTime.test("", 0) && hasSplitName()) {
            readings.addRefusal(same, "names with spaces", "put them in quotes or write GraphML");
        }
        if (sample.isComplete()
                && names.isEmpty()
                && body.size() == 2
                && size > 5
                && IntStream.range(0, size).allMatch(i -> column(i).isNumeric())) {
            readings.addRefusal(same, "an edge in each column", "transpose the table");
        }
    }

    /** Whether the rows are of one length, and no header says anything about them. */
    private boolean isBare() {
        return names.stream().allMatch(name -> !name.isEmpty() && TimeWords.isBlank(name))
                && body.stream().allMatch(row -> row.size() == size);
    }

    /** The ends of a table that can only be an edge list. A close call is refused. */
    public EndColumns choose(ParsedGraphBuilder builder) {
        CandidateReadings<EndColumns> readings = new CandidateReadings<>();
        addReadings(readings, false, pair -> pair);
        return readings.choose(body.get(0).line(), "the table", builder);
    }

    /** Whether two columns of words, side by side, vary about as much as first names and surnames do. */
    private boolean hasSplitName() {
        return column(0).share("text") > 0.5
                && column(1).share("text") > 0.5
                && 2 * Math.min(column(0).distinct(), column(1).distinct())
                        > Math.max(2, Math.max(column(0).distinct(), column(1).distinct()));
    }

    /** The option that picks these columns, which users count from 1. */
    private String advised(int... indices) {
        Object[] numbers =
                Arrays.stream(indices).mapToObj(i -> Integer.toString(i + 1)).toArray();
        return speller.spell(ReadOption.COLUMNS, numbers);
    }

    private String shown(EndColumns ends) {
        SampledRow example = body.stream()
                .filter(row -> Stream.of("", row.cell(ends.source()), row.cell(ends.target()))
                                .distinct()
                                .count()
                        == 3)
                .findFirst()
                .orElse(body.get(0));
        return Stream.of(ends.source(), ends.target())
                .map(i -> ParseErrors.quote(example.cell(i)) + " ("
                        + (name(i).isEmpty() ? "column " + (i + 1) : ParseErrors.quote(name(i)))
                        + ")")
                .collect(Collectors.joining(" to ", "edges such as ", ""));
    }

    /** The column of the weights, or -1: the one given, or named, or else the only other one that could hold them. */
    public int weight(EndColumns ends, List<Integer> times) {
        boolean needed = options.zeroWeightsDropped().orElse(false);
        if (given.size() == 3 || declared.konect()) {
            return given.size() == 3 ? given(2) : times.contains(2) ? -1 : 2;
        }
        List<Integer> others = IntStream.range(0, Math.min(MAX_SCORED_COLUMNS, Math.max(size, names.size())))
                .filter(i -> !ends.has(i) && !times.contains(i))
                .boxed()
                .toList();
        Optional<Integer> named =
                others.stream().filter(i -> HeaderWords.isWeight(name(i))).findFirst();
        if (named.isPresent() || (!needed && others.size() != 1)) {
            return named.orElse(-1);
        }
        List<Integer> found = others.stream()
                .filter(i -> i > ends.target() && (needed || looksLikeWeights(i)))
                .filter(i -> others.size() == 1
                        || SampledRow.column(body, i).anyMatch(cell -> !cell.isEmpty() && MatrixShape.isZero(cell)))
                .toList();
        if (needed && found.size() != 1 && !others.isEmpty()) {
            throw new BadInputException("cannot tell which column holds the weights; name it third in "
                    + speller.spell(ReadOption.COLUMNS) + ", as in "
                    + advised(ends.source(), ends.target(), (found.isEmpty() ? others : found).get(0)));
        }
        return found.size() == 1 ? found.get(0) : -1;
    }

    private boolean looksLikeWeights(int index) {
        return (TimeWords.isBlank(name(index)) && !column(index).isNonDecreasing())
                || (!names.isEmpty() && column(index).distinct() == 2);
    }

    private String name(int column) {
        return HeaderWords.name(names, column);
    }

    private boolean namesTwoKinds(EndColumns ends) {
        return HeaderWords.areTwoKinds(name(ends.source()), name(ends.target()));
    }

    /**
     * Whether a name in one column and the same name in the other are different vertices: if that is declared, or if the
     * header names two kinds of thing. Notes the answer, or a doubt.
     */
    public boolean hasTwoModes(EndColumns ends, ParsedGraphBuilder builder) {
        boolean stated = declared.twoMode() || options.twoMode();
        boolean twoKinds = namesTwoKinds(ends);
        boolean shared = column(ends.source()).overlap(column(ends.target())) > 0;
        if (stated || (twoKinds && shared)) {
            builder.note((stated ? "the network has two modes" : "the header names two kinds of thing")
                    + ", so the two columns are separate vertices, named left-N and right-N"
                    + (stated ? "" : "; to make equal names one vertex, call the columns source and target"));
            return true;
        }
        boolean unlike = HeaderWords.areUnlike(name(ends.source()), name(ends.target()));
        if (unlike && column(ends.source()).isNumeric() && (shared || (twoKinds && !sample.isComplete()))) {
            builder.note("read equal numbers in the two columns as one vertex;"
                    + " if they number different things, give " + speller.spell(ReadOption.TWO_MODES));
        }
        return false;
    }

    /** Notes a column of ends whose cells list several names, as that of the authors does in a list of papers. */
    public void noteLists(EndColumns ends, ParsedGraphBuilder builder) {
        for (int end : List.of(ends.source(), ends.target())) {
            Pattern list = HeaderWords.isPlural(name(end)) ? LOOSE_LIST : LIST;
            List<String> lists =
                    SampledRow.column(body, end).filter(list.asPredicate()).toList();
            if (lists.size() > 1 && 5 * lists.size() > body.size()) {
                builder.note("column " + (end + 1) + " holds lists such as " + ParseErrors.quote(lists.get(0))
                        + ", and each whole list became one vertex; a list of papers or other groups is no edge"
                        + " list, which needs a row for each pair");
            }
        }
    }
}
