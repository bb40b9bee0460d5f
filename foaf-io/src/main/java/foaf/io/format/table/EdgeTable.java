package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.cells.Cells;
import foaf.io.format.cells.HeaderWords.Ends;
import foaf.io.format.cells.Hints;
import foaf.io.format.cells.Row;
import foaf.io.format.cells.Rows;
import foaf.io.format.cells.Sample;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an edge list whose layout has been decided, and holds every row to it. */
final class EdgeTable {
    private static final Pattern WEIGHT_ATTRIBUTE = Pattern.compile("['\"]weight['\"]: *+([^,}]++)");

    private final Lines lines;
    private final Sample sample;
    private final Heading heading;
    private final Ends ends;
    private final Hints hints;
    private final OptionSpeller speller;
    private final Draft draft;
    private final Declared declared;
    private final NamedEdges edges;
    private final OddNames oddNames;
    private final List<Row> body;
    private final boolean twoMode;
    private final int size;
    private final int width;
    private final int weight;
    private final int floatColumn;
    private final boolean numbered;
    private long count;
    private int shortest = Integer.MAX_VALUE;

    EdgeTable(Lines lines, Sample sample, Heading heading, EdgeColumns columns, Ends ends, Hints hints, Draft draft) {
        this.lines = lines;
        this.sample = sample;
        this.heading = heading;
        this.ends = ends;
        this.hints = hints;
        this.draft = draft;
        speller = hints.speller();
        oddNames = new OddNames(speller);
        declared = Declared.in(sample.comments());
        edges = new NamedEdges(lines::number);
        body = sample.from(heading.firstEdge());
        twoMode = declared.twoMode() || hints.twoMode();
        size = Sample.usual(body, Row::size);
        // A header sets the width, unless every row is wider.
        int narrowest =
                body.size() == 1 ? 0 : body.stream().mapToInt(Row::size).min().orElse(0);
        width = heading.inRow()
                ? Math.max(sample.rows().get(heading.top()).width(), narrowest)
                : Sample.usual(body, Row::width);
        weight = columns.weight(ends, declared.konect(), draft.dropZeros().orElse(false));
        floatColumn = isFloats(ends.source(), ends.target())
                ? ends.source()
                : isFloats(ends.target(), ends.source()) ? ends.target() : -1;
        numbered = body.stream()
                .anyMatch(row -> Cells.isDigits(row.cell(ends.source())) || Cells.isDigits(row.cell(ends.target())));
        if (twoMode) {
            draft.note("the network has two modes, so the two columns are separate vertices, named left-N and right-N");
        } else if (columns.mayBeTwoMode(ends)) {
            draft.note("read equal numbers in the two columns as one vertex;"
                    + " if they number different things, give " + speller.spell(ReadOption.TWO_MODES));
        }
    }

    /** Whether pandas has written one column as 1.0, 2.0 beside another that holds 1, 2. */
    private boolean isFloats(int column, int other) {
        return body.size() > 1 && holdsOnly(column, Cells::isWholeFloat) && holdsOnly(other, Cells::isDigits);
    }

    private boolean holdsOnly(int column, Predicate<String> test) {
        return body.stream().map(row -> row.cell(column)).allMatch(test.or(Cells::marksIsolated));
    }

    void read() throws IOException {
        Row top = sample.rows().get(heading.top());
        boolean open = !heading.settled() && declared.edges() < 0 && !declared.konect() && body.size() > 1;
        // What may be a line of sizes waits until the rest has been counted.
        boolean waits = open && !twoMode && FirstRow.couldBeSizes(top) && (top.size() != size || ends.target() == 1);
        readRows(body.get(waits ? 1 : 0).line(), top);
        boolean sizes = waits
                ? FirstRow.isSizes(top, size, edges, count, hints, draft)
                : heading.inRow() && !twoMode && FirstRow.couldBeSizes(top);
        if (sizes) {
            Declared.bySizes(top, count, edges);
        } else if (waits && top.cell(Math.max(ends.source(), ends.target())).isEmpty()) {
            throw Faults.at(
                    top.line(),
                    "an edge needs two vertices, but " + top.shown() + " has one; to skip it, give "
                            + speller.spell(ReadOption.HEADER, true));
        } else if (waits) {
            add(
                    edges.key(top.cell(ends.source())),
                    edges.key(top.cell(ends.target())),
                    weight < 0 ? "" : top.cell(weight));
        } else if (open && !twoMode && count > 1) {
            FirstRow.doubtEdge(sample, heading.top(), ends, edges, count, hints, draft);
        }
        long vertices = edges.finish(draft);
        if (draft.dropZeros().isEmpty()
                && vertices > 3
                && 4 * draft.zeros() > count
                && 2 * count >= vertices * (vertices - 1)) {
            throw new BadInputException(
                    "the table has a row for every pair, and many have the weight zero; for the others"
                            + " alone, give " + speller.spell(ReadOption.ZERO_WEIGHTS_DROPPED, true)
                            + "; for all, give " + speller.spell(ReadOption.ZERO_WEIGHTS_DROPPED, false));
        }
        declared.check(vertices, count, draft);
        if (!twoMode) {
            oddNames.check(vertices, edges.texts(), draft);
        }
    }

    private void readRows(long firstLine, Row top) throws IOException {
        Rows rows = sample.reread(
                comment -> !comment || oddNames.comment(lines, sample.separator(), lines.number() < top.line()));
        boolean plain = ends.source() + ends.target() == 1 && size >= 2 && !twoMode;
        Lines.Pairs pairs = edges::edge;
        String header = "";
        int headerBytes = -1;
        boolean edgeData = false;
        while (rows.next()) {
            if (rows.line() < firstLine) {
                header = lines.text(0, lines.length());
                headerBytes = heading.inRow() ? lines.length() : -1;
            } else if (lines.length() == headerBytes
                    && !Cells.isDigits(rows.cell(ends.target()))
                    && lines.text(0, headerBytes).equals(header)) {
                draft.note("skipped the repeats of the header");
            } else if (hints.missingAsIsolated()
                    && isMissing(rows, ends.source()) != isMissing(rows, ends.target())
                    && hasPairs()) {
                edges.vertex(key(rows, isMissing(rows, ends.source()) ? ends.target() : ends.source()));
                count++;
            } else {
                check(rows);
                add(
                        key(rows, ends.source()),
                        key(rows, ends.target()),
                        weight < 0 || rows.isPositive(weight) ? "" : rows.cell(weight));
                edgeData = edgeData
                        || (rows.size() > 2 && !rows.cell(rows.size() - 1).equals("{}"));
                count += plain && rows.size() == size ? lines.takePairs(sample.separator(), size - 2, pairs) : 0;
            }
        }
        if (edgeData) {
            draft.droppedWeights();
        }
    }

    private void add(int one, int other, String data) {
        Matcher attribute = data.startsWith("{") ? WEIGHT_ATTRIBUTE.matcher(data) : null;
        count++;
        if (one == other || draft.keeps(attribute != null && attribute.find() ? attribute.group(1) : data)) {
            edges.edge(one, other);
        } else {
            edges.vertex(one);
            edges.vertex(other);
        }
    }

    private boolean hasPairs() {
        return count > 0 || sample.rows().stream().anyMatch(row -> row.size() > 1);
    }

    private static boolean isMissing(Rows rows, int column) {
        return rows.isEmpty(column) || (!rows.isQuoted(column) && Cells.marksIsolated(rows.cell(column)));
    }

    private void check(Rows rows) {
        if (rows.isEmpty(ends.source())
                || rows.isEmpty(ends.target())
                || (hints.missingAsIsolated() && isMissing(rows, ends.source()))) {
            int column = rows.isEmpty(ends.target()) ? ends.target() : ends.source();
            throw rows.fault(
                    "an edge needs two vertices, but " + lines.quoted() + " has nothing in column " + (column + 1)
                            + (lines.isTerminated() ? "" : "; the file may be cut off")
                            + (!hasPairs()
                                    ? "; a tab, comma, semicolon, | or blank must separate the columns"
                                    : hints.missingAsIsolated() ? "" : oddNames.isolatedAdvice()));
        }
        if (rows.width() < shortest && count > 1 && !lines.isTerminated() && rows.size() < size) {
            throw rows.fault(
                    "the last row, " + lines.quoted() + ", is shorter than all the others; the file may be cut off");
        }
        if (!declared.konect() && hints.columns().isEmpty() && !fits(rows)) {
            throw rows.fault(
                    lines.quoted() + " has " + rows.size() + " columns where " + (heading.inRow() ? width : size)
                            + " are expected; put names that hold a space or other separator in quotes, or give "
                            + speller.spell(ReadOption.COLUMNS) + " to ignore the rest, or "
                            + speller.spell(ReadOption.FORMAT, "adjlist") + " or " + speller.spellValues("metis")
                            + " for lists of neighbours");
        }
        shortest = Math.min(shortest, rows.width());
    }

    private boolean fits(Rows rows) {
        if (heading.inRow() || rows.size() == size || rows.width() == width) {
            return !heading.inRow() || rows.size() <= Math.max(width, size == 2 ? 2 : 0);
        }
        // Only a weight may come and go.
        return Math.max(rows.size(), size) == 3
                && (rows.size() == 2
                        ? Column.isNumeric(sample, 2, heading.top() - 1)
                        : Words.isNumber(rows.cell(2)) || rows.cell(2).startsWith("{"));
    }

    private int key(Rows rows, int column) {
        if (twoMode) {
            return edges.key((column == ends.source() ? "left-" : "right-") + rows.cell(column));
        }
        if (!rows.isQuoted(column)
                && (column == floatColumn
                        ? Cells.isWholeFloat(rows.cell(column))
                        : numbered && rows.hasExponent(column) && Words.isPowerOfR(rows.cell(column)))) {
            draft.note("read numbers such as " + (column == floatColumn ? "1.0" : "1e+05")
                    + " as whole numbers, like those beside them");
            return edges.key(Cells.asDigits(rows.cell(column)));
        }
        int known = edges.texts().size();
        int key = rows.key(column, edges);
        if (~key == known) {
            oddNames.add(rows, column);
        }
        return key;
    }
}
