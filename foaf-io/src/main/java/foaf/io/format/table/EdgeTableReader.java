package foaf.io.format.table;

import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.cells.RowReader;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an edge list whose layout has been decided, and checks every row against that layout. */
final class EdgeTableReader {
    private static final Pattern WEIGHT_ATTRIBUTE = Pattern.compile("['\"]weight['\"]: *+([^,}]++)");

    private final LineReader lines;
    private final TableSample sample;
    private final TableHeader tableHeader;
    private final EndColumns ends;
    private final ReadOptions options;
    private final OptionSpeller speller;
    private final ParsedGraphBuilder builder;
    private final EdgeListMetadata declared;
    private final NamedEdges edges;
    private final SuspiciousNames suspiciousNames;
    private final TableDirection direction;
    private final List<SampledRow> body;
    private final boolean twoMode;
    private final int size;
    private final int width;
    private final int weight;
    private final int floatColumn;
    private final boolean numbered;
    /** Takes the rows too, if the table is read as a history. */
    private final @Nullable TimedEdges timed;

    private long count;
    private int shortest = Integer.MAX_VALUE;

    EdgeTableReader(EdgeColumns columns, EndColumns ends, ParsedGraphBuilder builder, @Nullable TimedEdges timed) {
        this.ends = ends;
        this.builder = builder;
        this.timed = timed;
        sample = columns.sample;
        lines = sample.lines();
        tableHeader = columns.tableHeader;
        options = builder.options();
        speller = options.speller();
        suspiciousNames = new SuspiciousNames(speller);
        declared = columns.declared;
        edges = new NamedEdges(lines::number);
        body = sample.from(tableHeader.firstEdge());
        builder.declare(declared.direction());
        direction = new TableDirection(columns, ends, builder);
        columns.noteLists(ends, builder);
        twoMode = columns.hasTwoModes(ends, builder);
        size = TableSample.mode(body, SampledRow::size);
        // A header sets the width, unless every row is wider.
        int narrowest = body.stream().mapToInt(SampledRow::size).min().orElse(0);
        width = tableHeader.inRow()
                ? Math.max(sample.row(tableHeader.top()).width(), body.size() == 1 ? 0 : narrowest)
                : TableSample.mode(body, SampledRow::width);
        List<Integer> times = timed == null ? List.of() : timed.ownCells();
        weight = columns.weight(ends, times);
        floatColumn = isFloats(ends.source(), ends.target())
                ? ends.source()
                : isFloats(ends.target(), ends.source()) ? ends.target() : -1;
        numbered = SampledRow.column(body, ends.source()).anyMatch(CellText::isDigits)
                || SampledRow.column(body, ends.target()).anyMatch(CellText::isDigits);
    }

    private boolean isFloats(int column, int other) {
        return body.size() > 1
                && CellText.areFloatsBesideDigits(SampledRow.column(body, column), SampledRow.column(body, other));
    }

    /** With {@code expectsSizeLine}, the name of the file suggests that a line of sizes comes first. */
    NamedEdges read(boolean expectsSizeLine) throws IOException {
        SampledRow top = sample.row(tableHeader.top());
        boolean undecided = !tableHeader.settled() && declared.edges() < 0 && !declared.konect() && body.size() > 1;
        // A first row that may be a line of sizes is judged once the rest has been counted.
        boolean deferred = undecided
                && !twoMode
                && FirstRowClassifier.couldBeSizeLine(top)
                && (top.size() != size || (ends.target() == 1 && timed == null));
        readRows(body.get(deferred ? 1 : 0).line(), top);
        FirstRowClassifier firstRow = new FirstRowClassifier(sample, tableHeader.top(), builder);
        boolean sizes = deferred
                ? firstRow.isSizeLine(size, edges, count, expectsSizeLine)
                : tableHeader.inRow() && !twoMode && FirstRowClassifier.couldBeSizeLine(top);
        if (sizes) {
            EdgeListMetadata.applySizeLine(top, count, edges);
        } else if (deferred) {
            addDeferred(top);
        } else if (undecided && !twoMode && count > 1) {
            firstRow.reconsiderAsHeader(ends, edges, count);
        }
        long vertices = edges.finish(builder);
        builder.requireZerosExplained(vertices, count);
        declared.check(vertices, count, builder);

        if (!twoMode) {
            suspiciousNames.check(vertices, edges.texts(), builder);
        }
        return edges;
    }

    private void addDeferred(SampledRow top) {
        String advice = "; to skip it, give " + speller.spell(ReadOption.HEADER, true);
        if (timed != null) {
            throw top.error(top.shown() + " is shorter than the rows below it, and has no time" + advice);
        }
        if (top.cell(Math.max(ends.source(), ends.target())).isEmpty()) {
            throw top.error("an edge needs two vertices, but " + top.shown() + " has one" + advice);
        }
        add(edges.key(top.cell(ends.source())), edges.key(top.cell(ends.target())), weight < 0 ? "" : top.cell(weight));
    }

    private void readRows(long firstLine, SampledRow top) throws IOException {
        RowReader rows = sample.reread(
                comment -> !comment || suspiciousNames.comment(lines, sample.separator(), lines.number() < top.line()));
        boolean typed = direction.matters(timed != null);
        boolean fastPath = ends.source() + ends.target() == 1 && size >= 2 && !twoMode && timed == null && !typed;
        int used = timed == null ? 2 : 2 + timed.ownCells().size();
        LineReader.PairConsumer pairs = ends.source() == 0 ? edges::edge : (one, other) -> edges.edge(other, one);
        String header = "";
        int headerBytes = -1;
        boolean edgeData = false;
        while (rows.next()) {
            if (rows.line() < firstLine) {
                header = lines.text(0, lines.length());
                headerBytes = tableHeader.inRow() ? lines.length() : -1;
            } else if (lines.length() == headerBytes
                    && !CellText.isDigits(rows.cell(ends.target()))
                    && lines.text(0, headerBytes).equals(header)) {
                builder.note("skipped the repeats of the header");
            } else if (options.missingAsIsolated()
                    && isMissing(rows, ends.source()) != isMissing(rows, ends.target())
                    && hasPairs()) {
                edges.vertex(key(rows, isMissing(rows, ends.source()) ? ends.target() : ends.source()));
                count++;
            } else {
                check(rows);
                int source = key(rows, ends.source());
                int target = key(rows, ends.target());
                if (add(source, target, weight < 0 || rows.isPositive(weight) ? "" : rows.cell(weight))) {
                    addTime(source, target, rows);
                    if (typed && source != target && direction.isBothWays(rows::cell)) {
                        edges.edge(target, source);
                        addTime(target, source, rows);
                    }
                }
                edgeData = edgeData
                        || (rows.size() > used && !rows.cell(rows.size() - 1).equals("{}"));
                count += fastPath && rows.size() == size ? lines.readPairs(sample.separator(), size - 2, pairs) : 0;
            }
        }
        if (edgeData) {
            builder.droppedWeights();
        }
    }

    private void addTime(int source, int target, RowReader rows) {
        if (timed != null) {
            timed.add(source, target, rows::cell, rows.size(), rows.line());
        }
    }

    /** Returns whether the row is an edge or a loop. */
    private boolean add(int one, int other, String data) {
        Matcher attribute = data.startsWith("{") ? WEIGHT_ATTRIBUTE.matcher(data) : null;
        count++;
        if (one == other || builder.keepsWeight(attribute != null && attribute.find() ? attribute.group(1) : data)) {
            edges.edge(one, other);
            return true;
        }
        edges.vertex(one);
        edges.vertex(other);
        return false;
    }

    private boolean hasPairs() {
        return count > 0 || sample.rows().stream().anyMatch(row -> row.size() > 1);
    }

    private static boolean isMissing(RowReader rows, int column) {
        return rows.isEmpty(column) || (!rows.isQuoted(column) && CellText.marksIsolated(rows.cell(column)));
    }

    private void check(RowReader rows) {
        if (rows.isEmpty(ends.source())
                || rows.isEmpty(ends.target())
                || (options.missingAsIsolated() && isMissing(rows, ends.source()))) {
            int column = rows.isEmpty(ends.target()) ? ends.target() : ends.source();
            String advice = options.missingAsIsolated() ? "" : suspiciousNames.isolatedAdvice();
            throw rows.error("an edge needs two vertices, but " + lines.quoted() + " has nothing in column "
                    + (column + 1) + (lines.isTerminated() ? "" : "; the file may be cut off")
                    + (hasPairs() ? advice : "; a tab, comma, semicolon, | or blank must separate the columns"));
        }
        if (rows.width() < shortest && count > 1 && !lines.isTerminated() && rows.size() < size) {
            throw rows.error(
                    "the last row, " + lines.quoted() + ", is shorter than all the others; the file may be cut off");
        }
        if (!declared.konect()
                && options.columns().isEmpty()
                && !fits(rows)
                && (timed == null || !timed.checksWidth(rows))) {
            throw rows.error(
                    lines.quoted() + " has " + rows.size() + " columns where " + (tableHeader.inRow() ? width : size)
                            + " are expected; put names that hold a space or other separator in quotes, or give "
                            + speller.spell(ReadOption.COLUMNS) + " to ignore the rest, or "
                            + speller.spell(ReadOption.FORMAT, "adjlist") + " or " + speller.spellValues("metis")
                            + " for lists of neighbours");
        }
        shortest = Math.min(shortest, rows.width());
    }

    private boolean fits(RowReader rows) {
        if (tableHeader.inRow() || rows.size() == size || rows.width() == width) {
            return !tableHeader.inRow() || rows.size() <= Math.max(width, size == 2 ? 2 : 0);
        }
        // Only a weight may come and go.
        return Math.max(rows.size(), size) == 3
                && (rows.size() == 2
                        ? ColumnProfile.isNumeric(sample, 2, tableHeader.top() - 1)
                        : LineTokenizer.isNumber(rows.cell(2)) || rows.cell(2).startsWith("{"));
    }

    private int key(RowReader rows, int column) {
        if (twoMode) {
            return edges.key((column == ends.source() ? "left-" : "right-") + rows.cell(column));
        }
        boolean respelled = column == floatColumn
                ? CellText.isWholeFloat(rows.cell(column))
                : numbered && rows.hasExponent(column) && LineTokenizer.isScientificInteger(rows.cell(column));
        if (respelled && !rows.isQuoted(column)) {
            builder.note("read numbers such as " + (column == floatColumn ? "1.0" : "1e+05")
                    + " as whole numbers, like those beside them");
            return edges.key(CellText.asDigits(rows.cell(column)));
        }
        int known = edges.texts().size();
        int key = rows.key(column, edges);
        if (~key == known) {
            suspiciousNames.add(rows, column);
        }
        return key;
    }
}
