package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.Ends;
import foaf.io.format.cells.Hints;
import foaf.io.format.cells.Row;
import foaf.io.format.cells.Sample;
import foaf.io.format.text.Faults;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs each pair of columns as the ends of the edges, by the header, the values and the usual order. */
final class EdgeColumns {
    private static final int WEIGHED = 24;
    private static final double NAMED = 7.5;

    private final Sample sample;
    private final Heading heading;
    private final List<Row> body;
    private final int size;
    private final List<String> names;
    private final List<String> given;
    private final OptionSpeller speller;
    private final Map<Integer, Column> columns = new HashMap<>();
    private final Map<Ends, Double> evidence = new HashMap<>();
    private final Map<Ends, Double> scores = new LinkedHashMap<>();
    private boolean plain;

    EdgeColumns(Sample sample, Heading heading, Hints hints, boolean konect) {
        this.sample = sample;
        this.heading = heading;
        speller = hints.speller();
        List<Row> rows = sample.from(heading.firstEdge());
        size = Sample.usual(rows, Row::size);
        // A first row of another length may hold sizes.
        body = rows.get(0).size() == size ? rows : rows.subList(1, rows.size());
        given = konect && hints.columns().isEmpty() ? List.of("1", "2") : hints.columns();
        // R and pandas write no cell above their row numbers, but a header may also just leave out the last column.
        List<String> moved =
                Stream.concat(Stream.of(""), heading.names().stream()).toList();
        boolean numbered = heading.inRow()
                && moved.size() == size
                && column(0).isNumeric()
                && column(0).distinct() == body.size();
        names = numbered
                        && (body.get(0).quoted()
                                || (body.get(0).isText(1) && column(0).countsRows()))
                ? moved
                : heading.names();
        if (!given.isEmpty()) {
            scores.put(picked(konect), 0.0);
        } else {
            weigh(names);
            if (numbered && column(0).countsRows() && body.size() > 2) {
                weigh(moved);
            }
        }
    }

    private Column column(int index) {
        return columns.computeIfAbsent(index, i -> new Column(body, i));
    }

    private Ends picked(boolean konect) {
        if (given.size() != 2 && given.size() != 3) {
            throw new BadInputException(speller.spell(ReadOption.COLUMNS)
                    + " takes the two columns that hold the ends of an edge, such as " + speller.spellValues("1", "2")
                    + " or " + speller.spellValues("from", "to") + ", and then perhaps that of its weight");
        }
        List<Integer> picked =
                IntStream.range(0, given.size()).map(this::given).boxed().toList();
        if (!konect && Set.copyOf(picked).size() < picked.size()) {
            throw new BadInputException(speller.spell(ReadOption.COLUMNS) + " names one column twice");
        }
        return new Ends(picked.get(0), picked.get(1));
    }

    private int given(int place) {
        return HeaderWords.picked(
                given.get(place),
                names,
                sample.rows().stream().mapToInt(Row::width).max().orElse(0));
    }

    private void weigh(List<String> header) {
        Optional<Ends> named = HeaderWords.named(header);
        int width = Math.min(WEIGHED, Math.max(2, Math.max(size, header.size())));
        List<Integer> likely = IntStream.range(0, width)
                .filter(i -> !(i < header.size() && describesRows(header.get(i), i))
                        && body.stream().anyMatch(row -> !row.cell(i).isEmpty()))
                .boxed()
                .toList();
        // A column called source may say where a row came from, so words settle it only in the usual place.
        plain = named.filter(ends -> likely.stream().limit(2).allMatch(ends::has))
                        .isPresent()
                || width == 2;
        named.or(() -> Optional.of(new Ends(0, 1)).filter(only -> width == 2))
                .ifPresent(ends -> scores.put(ends, NAMED + (plain && header.size() >= size ? 0 : score(ends))));
        for (int second = 1; second < width && !plain; second++) {
            for (int first = 0; first < second; first++) {
                Ends ends = new Ends(first, second);
                int place = likely.indexOf(first);
                int next = likely.indexOf(second);
                List<String> words =
                        second < header.size() ? List.of(header.get(first), header.get(second)) : List.of("", "");
                double order = place < 0 || next < 0 ? -9 : next == 1 ? 3 : next == place + 1 ? 0.5 : 0;
                // In a tree the ids of the children may well count the rows.
                order = next == 0 && words.get(0).equalsIgnoreCase("id") ? 2 : order;
                double prior = HeaderWords.named(words).isPresent() && named.isPresent()
                        ? NAMED - 4
                        : order + (HeaderWords.areAlike(words.get(0), words.get(1), header) ? 2 : 0);
                if (named.filter(other -> other.has(ends.source()) && other.has(ends.target()))
                        .isEmpty()) {
                    scores.merge(ends, score(ends) + prior, Math::max);
                }
            }
        }
    }

    private double score(Ends ends) {
        return evidence.computeIfAbsent(ends, pair -> column(pair.source()).scoreWith(column(pair.target())));
    }

    private boolean describesRows(String name, int column) {
        return name.isEmpty()
                || HeaderWords.isEdgeData(name)
                || (HeaderWords.isCounter(name)
                        && column(column).distinct() == body.size()
                        && (column > 0 || column(0).countsRows() || !name.equalsIgnoreCase("id")));
    }

    /** Adds each pair with its score less that of the best, and the look-alikes that no option can read. */
    <T> void addReadings(Readings<T> readings, Function<Ends, T> reader) {
        Ends best = Collections.max(scores.keySet(), Comparator.comparing(scores::get));
        boolean usual = !given.isEmpty() || (names.isEmpty() ? best.target() == 1 : plain && scores.size() == 1);
        String firstRow = heading.settled() || !FirstRow.couldBeHeader(sample, heading.top())
                ? ""
                : " with " + speller.spell(ReadOption.HEADER, true) + " or " + speller.spell(ReadOption.HEADER, false);
        scores.forEach((ends, score) -> readings.add(
                reader.apply(ends),
                score - Objects.requireNonNull(scores.get(best)),
                shown(ends),
                "give " + advised(ends.source(), ends.target()) + firstRow,
                !usual && size > 2));
        if (!given.isEmpty()) {
            return;
        }
        // Two columns that show little sign of being a network, as in a two-mode list, leave more room for doubt.
        readings.far(scores.size() == 1 ? 5 : Math.max(5, Math.min(10, 8 - score(best))));
        T same = reader.apply(best);
        if (Stream.of(best.source(), best.target())
                .anyMatch(i -> i < names.size() && HeaderWords.isEdgeData(names.get(i)))) {
            readings.add(
                    same,
                    0,
                    "a table of other things under " + HeaderWords.listed(names),
                    "find the file of edges",
                    false);
        }
        if (sample.isSpaced() && names.isEmpty() && best.target() > 1 && hasSplitName()) {
            readings.add(same, 0, "names with spaces", "put them in quotes or write GraphML", false);
        }
        if (sample.isComplete()
                && names.isEmpty()
                && body.size() == 2
                && size > 5
                && IntStream.range(0, size).allMatch(i -> column(i).isNumeric())) {
            readings.add(same, 0, "an edge in each column", "transpose the table", false);
        }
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
        Object[] numbers = new Object[indices.length];
        for (int i = 0; i < indices.length; i++) {
            numbers[i] = Integer.toString(indices[i] + 1);
        }
        return speller.spell(ReadOption.COLUMNS, numbers);
    }

    private String shown(Ends ends) {
        Row example = body.stream()
                .filter(row -> Stream.of("", row.cell(ends.source()), row.cell(ends.target()))
                                .distinct()
                                .count()
                        == 3)
                .findFirst()
                .orElse(body.get(0));
        return Stream.of(ends.source(), ends.target())
                .map(i -> Faults.quote(example.cell(i)) + " ("
                        + (i < names.size() && !names.get(i).isEmpty()
                                ? Faults.quote(names.get(i))
                                : "column " + (i + 1))
                        + ")")
                .collect(Collectors.joining(" to ", "edges such as ", ""));
    }

    /** The column of the weights, or -1: the one given, or named, or else the only other one that could hold them. */
    int weight(Ends ends, boolean konect, boolean needed) {
        if (given.size() == 3 || konect) {
            return given.size() == 3 ? given(2) : 2;
        }
        List<Integer> others = IntStream.range(0, Math.min(WEIGHED, Math.max(size, names.size())))
                .filter(i -> i != ends.source() && i != ends.target())
                .boxed()
                .toList();
        List<Integer> found = others.stream()
                .filter(i -> i < names.size() && HeaderWords.isWeight(names.get(i)))
                .limit(1)
                .toList();
        if (found.isEmpty()) {
            found = others.stream()
                    .filter(i -> i > ends.target()
                            && (needed
                                    || (names.isEmpty()
                                            ? !column(i).isRising()
                                            : others.size() == 1 && column(i).distinct() == 2)))
                    .filter(i -> body.stream()
                            .map(row -> row.cell(i))
                            .anyMatch(cell -> others.size() == 1 || (!cell.isEmpty() && MatrixShape.isZero(cell))))
                    .toList();
            found = needed || others.size() == 1 ? found : List.of();
        }
        if (needed && found.size() != 1 && !others.isEmpty()) {
            throw new BadInputException("cannot tell which column holds the weights; name it third in "
                    + speller.spell(ReadOption.COLUMNS) + ", as in "
                    + advised(ends.source(), ends.target(), (found.isEmpty() ? others : found).get(0)));
        }
        return found.size() == 1 ? found.get(0) : -1;
    }

    /** Whether a header such as userId, movieId stands above numbers, so that 7 may name two different things. */
    boolean mayBeTwoMode(Ends ends) {
        return ends.target() < names.size()
                && ends.source() < names.size()
                && HeaderWords.areIdsOfTwoKinds(names.get(ends.source()), names.get(ends.target()))
                && column(ends.source()).isNumeric()
                && column(ends.source()).overlap(column(ends.target())) > 0;
    }
}
