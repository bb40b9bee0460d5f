package foaf.io.format.syntax;

import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Matrix Market exchange format. Every listed entry of a coordinate matrix is an edge, and every non-zero cell of
 * an array. A matrix that is not square joins its rows to its columns. The banner may be missing or have one percent
 * sign.
 */
public final class MatrixMarket {
    /** Some copies have the size line turned into a comment, for the sake of edge list readers. */
    private static final Pattern COMMENTED_SIZE = Pattern.compile("%+\\s*(\\d{1,18})\\s+\\1\\s+(\\d{1,18})\\s*");

    private final LineReader lines;
    private final LineTokenizer words;
    private final ParsedGraphBuilder builder;
    private String banner = "";
    private long rows;
    private long columns;
    private long sizeLine;

    public MatrixMarket(LineReader lines, ParsedGraphBuilder builder) {
        this.lines = lines;
        this.builder = builder;
        words = new LineTokenizer(lines);
    }

    /** Reads the banner and the size, and returns the number of entries declared. It stops on the first of them. */
    private long preamble() throws IOException {
        Matcher commented = null;
        while (words.nextLine() && (!words.hasWord() || words.isComment())) {
            String comment = lines.text(0, Math.min(lines.length(), 200)).toLowerCase(Locale.ROOT);
            Matcher size = COMMENTED_SIZE.matcher(comment);
            if (banner.isEmpty() && comment.matches("\\s*%+\\s*matrixmarket.*")) {
                banner = comment;
            } else if (size.matches()) {
                commented = size;
                sizeLine = lines.number();
            }
        }
        rows = words.wholeNumber("the number of rows");
        columns = words.wholeNumber("the number of columns");
        if (commented != null && !words.hasWord() && !isArray()) {
            rows = Long.parseLong(commented.group(1));
            columns = rows;
            words.restart();
            return Long.parseLong(commented.group(2));
        }
        sizeLine = lines.number();
        long entries = isArray() ? 0 : words.wholeNumber("the number of entries");
        words.nextDataLine();
        return entries;
    }

    public void read() throws IOException {
        long declared = preamble();
        long vertices = firstColumn() + columns;
        ParsedGraphBuilder.requirePossible(vertices, sizeLine);
        if (rows != columns && isTriangle()) {
            throw lines.error("a symmetric matrix must be square, not " + rows + " by " + columns);
        }
        long entries = isArray() ? array() : coordinates(declared);
        ParsedGraphBuilder.requirePlausible(vertices, entries, sizeLine);
        long offset = firstColumn();
        if (rows == columns) {
            builder.vertices(vertices, vertex -> Integer.toString(vertex + 1));
        } else {
            builder.note("the matrix is not square, so its rows and its columns are separate vertices");
            builder.vertices(vertices, v -> v < offset ? "row-" + (v + 1) : "column-" + (v - offset + 1));
        }
        if (isTriangle()) {
            builder.declare(DeclaredDirection.UNDIRECTED);
        } else if (rows == columns && banner.contains("general")) {
            builder.declare(DeclaredDirection.DIRECTED);
        }
    }

    private long firstColumn() {
        return rows == columns ? 0 : rows;
    }

    private boolean isArray() {
        return banner.contains("array");
    }

    private boolean isTriangle() {
        return banner.contains("symmetric") || banner.contains("hermitian");
    }

    private long coordinates(long declared) throws IOException {
        long found = 0;
        long values = 0;
        for (; words.hasWord(); words.nextDataLine()) {
            int row = words.index("a row", rows);
            int column = (int) firstColumn() + words.index("a column", columns);
            String value = words.word();
            // A complex value is zero only if both its parts are.
            builder.edge(row, column, words.hasWord() && LineTokenizer.isZero(value) ? words.word() : value);
            if (!value.isEmpty()) {
                values++;
            } else if (values > 0 && values == found && !banner.contains("pattern")) {
                throw lines.error("the entry " + lines.quoted() + " has no value; the file may be cut off");
            }
            found++;
        }
        if (found != declared) {
            throw ParseErrors.countMismatch(sizeLine, declared, found, "entries");
        }
        if (values > 0) {
            builder.droppedWeights();
        }
        return found;
    }

    /** Cells come column by column. A symmetric matrix gives its lower triangle, a skew one without the diagonal. */
    private long array() throws IOException {
        int skew = banner.contains("skew") ? 1 : 0;
        long size = isTriangle() ? rows * (rows + 1) / 2 - skew * rows : rows * columns;
        long found = 0;
        int row = skew;
        int column = 0;
        for (; words.hasWord(); words.nextDataLine()) {
            for (; words.hasWord(); found++) {
                boolean real = words.nonZero();
                boolean imaginary = banner.contains("complex") && words.nonZero();
                if ((real || imaginary) && found < size) {
                    builder.edge(row, (int) firstColumn() + column);
                }
                if (++row == rows) {
                    column++;
                    row = isTriangle() ? column + skew : 0;
                }
            }
        }
        if (found != size) {
            throw ParseErrors.countMismatch(sizeLine, size, found, "cells");
        }
        builder.droppedWeights();
        return found;
    }

    public static void write(GraphWriter writer) throws IOException {
        int vertices = writer.network().vertices();
        writer.put(
                "%%MatrixMarket matrix coordinate pattern " + (writer.isDirected() ? "general" : "symmetric") + "\n");
        writer.put(vertices + " " + vertices + " " + writer.size() + "\n");
        GraphWriter.VertexWriter numbers = writer.numbersOnly("Matrix Market");
        // The entries of a symmetric matrix lie below the diagonal.
        writer.edges((source, target) -> {
            numbers.write(writer.isDirected() ? source : target).put(' ');
            numbers.write(writer.isDirected() ? target : source).put('\n');
        });
    }
}
