package foaf.io.format.table;

import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.table.HeaderWords.Ends;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** Reads an edge list with any separator. The layout is told from a sample, and every later row is held to it. */
public final class EdgeTable {
    private static final int MANY_ROWS = 10;

    private final Lines lines;
    private final Draft draft;
    private final Sample sample;
    private final Heading heading;
    private final Ends ends;
    private final Declared declared;
    private final NamedEdges edges;
    private final OddNames oddNames = new OddNames();
    private final Row first;
    private final boolean anyLength;
    private final int size;
    private final int width;
    private final int floatColumn;
    private long count;
    private int shortest = Integer.MAX_VALUE;
    private boolean edgeData;
    private long hiddenRows;
    private long firstHidden;

    private EdgeTable(Lines lines, Draft draft, Sample sample, Hints hints) {
        this.lines = lines;
        this.draft = draft;
        this.sample = sample;
        heading = Heading.of(sample, hints);
        List<Row> body = sample.from(heading.firstEdge());
        if (body.isEmpty()) {
            sample.rethrow();
            throw Faults.at(sample.rows().get(heading.top()).line(), "there are no edges below the header");
        }
        first = body.get(0);
        ends = new EdgeColumns(sample, heading).pick(hints.columns());
        declared = Declared.in(sample.comments());
        edges = new NamedEdges(lines::number);
        anyLength = declared.konect() || !hints.columns().isEmpty();
        size = Sample.usual(body, Row::size);
        width = heading.inRow() ? headedWidth(sample.rows().get(heading.top()), body) : Sample.usual(body, Row::width);
        floatColumn = isFloats(body, ends.source(), ends.target())
                ? ends.source()
                : isFloats(body, ends.target(), ends.source()) ? ends.target() : -1;
    }

    /** Reads a table as an edge list or, if that is what it holds, as an adjacency matrix. */
    public static void read(Lines lines, Hints hints, Draft draft) throws IOException {
        Sample sample = Sample.of(lines, "edges");
        if (!hints.surelyEdges()
                && hints.columns().isEmpty()
                && !Declared.in(sample.comments()).konect()
                && MatrixShape.of(sample).isMatrix()) {
            draft.note("read the table as an adjacency matrix; if it is an edge list, give --format edgelist");
            AdjacencyMatrix.read(sample, lines, draft);
        } else {
            new EdgeTable(lines, draft, sample, hints).readRows();
        }
    }

    /** A header sets the width, unless every row is wider. */
    private static int headedWidth(Row header, List<Row> body) {
        return Math.max(
                header.width(),
                body.size() == 1 ? 0 : body.stream().mapToInt(Row::size).min().orElse(0));
    }

    /** Whether pandas has written one column as 1.0, 2.0 beside another that holds 1, 2. */
    private static boolean isFloats(List<Row> body, int column, int other) {
        return body.size() > 1
                && body.stream()
                        .allMatch(row -> Cells.isWholeFloat(row.cell(column)) && Cells.isDigits(row.cell(other)));
    }

    private void readRows() throws IOException {
        Rows rows = sample.reread(this::skipped);
        boolean plain = ends.source() + ends.target() == 1 && size == 2 && !declared.twoMode();
        Lines.Pairs pairs = edges::edge;
        String header = "";
        int headerBytes = -1;
        while (rows.next()) {
            if (rows.line() < first.line()) {
                header = lines.text(0, lines.length());
                headerBytes = heading.inRow() ? lines.length() : -1;
            } else if (lines.length() == headerBytes
                    && !Cells.isDigits(rows.cell(ends.target()))
                    && lines.text(0, headerBytes).equals(header)) {
                draft.note("skipped the repeats of the header");
            } else {
                check(rows);
                edges.edge(key(rows, ends.source(), "left-"), key(rows, ends.target(), "right-"));
                count += 1 + (plain ? lines.takePairs(sample.separator(), pairs) : 0);
            }
        }
        if (!heading.settled() && declared.edges() < 0 && !declared.konect()) {
            FirstRow.requireEdge(sample, heading, ends, edges, count, draft);
        }
        int vertices = edges.finish(draft);
        declared.check(vertices, count, draft);
        if (!declared.twoMode()) {
            oddNames.check(vertices, draft);
            OddNames.checkCase(edges.texts(), draft);
        }
        addNotes();
    }

    private boolean skipped(boolean comment) {
        if (comment
                && lines.number() > sample.rows().get(heading.top()).line()
                && lines.at(1) > ' '
                && lines.at(1) != lines.at(0)
                && lines.text(0, lines.length()).indexOf(sample.separator()) > 0
                && hiddenRows++ == 0) {
            firstHidden = lines.number();
        }
        return true;
    }

    private void check(Rows rows) {
        if (rows.isEmpty(ends.source()) || rows.isEmpty(ends.target())) {
            int column = rows.isEmpty(ends.source()) ? ends.source() : ends.target();
            throw rows.fault("an edge needs two vertices, but " + lines.quoted() + " has nothing in column "
                    + (column + 1) + (lines.isTerminated() ? "" : "; the file may be cut off"));
        }
        if (rows.width() < shortest && count > 1 && !lines.isTerminated() && rows.size() < size) {
            throw rows.fault(
                    "the last row, " + lines.quoted() + ", is shorter than all the others; the file may be cut off");
        }
        if (!anyLength && !fits(rows)) {
            throw rows.fault(
                    lines.quoted() + " has " + rows.size() + " columns where " + (heading.inRow() ? width : size)
                            + " are expected; put names that hold a separator in quotes, or give --columns to ignore the rest,"
                            + " or --format adjlist or metis for lists of neighbours");
        }
        shortest = Math.min(shortest, rows.width());
        edgeData = edgeData || (rows.size() > 2 && !rows.cell(rows.size() - 1).equals("{}"));
    }

    private boolean fits(Rows rows) {
        if (heading.inRow()) {
            return rows.size() <= width;
        }
        if (rows.size() == size || rows.width() == width) {
            return true;
        }
        // Only a weight may come and go.
        return Math.max(rows.size(), size) == 3
                && (rows.size() == 2
                        ? sample.isNumeric(2, heading.top() - 1)
                        : Words.isNumber(rows.cell(2)) || rows.cell(2).startsWith("{"));
    }

    private int key(Rows rows, int column, String mode) {
        if (declared.twoMode()) {
            return Rows.key(mode + rows.cell(column), edges);
        }
        if (column == floatColumn && Cells.isWholeFloat(rows.cell(column)) && !rows.isQuoted(column)) {
            draft.note("read the numbers such as 1.0 in column " + (column + 1)
                    + " as whole numbers, like those beside them");
            return Rows.key(new BigDecimal(rows.cell(column)).toBigInteger().toString(), edges);
        }
        int known = edges.texts().size();
        int key = rows.key(column, edges);
        if (~key == known) {
            oddNames.add(rows, column);
        }
        return key;
    }

    private void addNotes() {
        if (heading.top() > 0) {
            draft.note("skipped " + Faults.counted(heading.top(), "line", "lines") + " above the table, from "
                    + sample.rows().get(0).shown());
        }
        if (heading.inRow() && HeaderWords.directed(heading.names()).isEmpty()) {
            Row header = sample.rows().get(heading.top());
            draft.note("took line " + header.line() + ", " + header.shown() + ", for a header, and columns "
                    + (ends.source() + 1) + " and " + (ends.target() + 1) + " for the edges");
        }
        if (heading.names().isEmpty()
                && ends.source() == 0
                && size > 2
                && count >= MANY_ROWS
                && sample.isNumbered(heading.top() - 1)) {
            draft.note("column 1 counts up with the rows; if it only numbers them, give --columns 2,3");
        }
        if (hiddenRows > 0) {
            draft.note("skipped " + Faults.counted(hiddenRows, "comment", "comments") + " shaped like a row, from line "
                    + firstHidden + "; a name that starts with # or % needs quotes");
        }
        if (edgeData) {
            draft.droppedWeights();
        }
    }
}
