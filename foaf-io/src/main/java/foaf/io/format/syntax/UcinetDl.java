package foaf.io.format.syntax;

import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.VertexLabels;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * UCINET's DL: settings and labels, then {@code data:} and a matrix, half a matrix, an edge list or a node list, in one
 * mode or two. Of several matrices the first is read.
 */
public final class UcinetDl {
    private static final Pattern SETTING = Pattern.compile("(?i)(n[rcm]?|format|diagonal)(\\s*+=\\s*+|\\s++)(\\w++)");
    private static final Pattern SECTION = Pattern.compile(
            "(?i)data\\s*+:|(?:(row|col|matrix|level)(?:umn)?\\s++)?labels\\s*+(?::|=?\\s*+(embedded)(?:\\s*+:)?)");
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|[^\\s,]++");

    /** The rows or the columns. In a network of one mode they are the same. */
    private static final class Side {
        private final List<String> labels = new ArrayList<>();
        private final Map<String, Integer> places = new HashMap<>();
        private int size;
        private int offset;

        void add(String label) {
            places.putIfAbsent(label, labels.size());
            labels.add(label);
        }
    }

    private final LineReader lines;
    private final ParsedGraphBuilder builder;
    private final Map<String, String> settings = new HashMap<>();
    private final Side rows = new Side();
    private Side columns = new Side();
    private boolean rowsEmbedded;
    private boolean columnsEmbedded;
    private String line = "";
    private int position;
    private long entries;

    public UcinetDl(LineReader lines, ParsedGraphBuilder builder) {
        this.lines = lines;
        this.builder = builder;
    }

    public void read() throws IOException {
        if (!seekToken() || !token().equalsIgnoreCase("dl")) {
            throw lines.error("expected DL but found " + lines.quoted());
        }
        header();
        long dataLine = lines.number();
        String format = settings.getOrDefault("format", "fullmatrix");
        int vertices = sizeSides(format);
        switch (format) {
            case "edgelist", "edgelist1", "edgelist2", "el1", "el2" -> lists(true);
            case "nodelist", "nodelist1", "nodelist2", "nl1", "nl2" -> lists(false);
            case "fullmatrix", "full", "fm" -> matrix(true, true);
            case "upperhalf", "uh" -> matrix(false, true);
            case "lowerhalf", "lh" -> matrix(true, false);
            default ->
                throw lines.error(
                        "the DL format " + ParseErrors.quote(format) + " cannot be read; export the network as"
                                + " fullmatrix, upperhalf, lowerhalf, edgelist1 or 2, or nodelist1 or 2");
        }
        if (seekToken()) {
            if (settings.getOrDefault("nm", "1").equals("1")) {
                throw lines.error("there is more data than the header declares");
            }
            builder.droppedLaterNetworks(lines.number());
        }
        ParsedGraphBuilder.requirePlausible(vertices, entries, dataLine);
        VertexLabels labels = new VertexLabels(lines::number);
        for (Side side : List.of(rows, columns)) {
            IntStream.range(0, side.labels.size()).forEach(i -> labels.put(side.offset + i, side.labels.get(i)));
        }
        int offset = columns.offset;
        IntFunction<String> twoModes = v -> v < offset ? "row-" + (v + 1) : "column-" + (v - offset + 1);
        labels.assignNames(builder, vertices, offset == 0 ? v -> Integer.toString(v + 1) : twoModes);
    }

    private void header() throws IOException {
        Side labelled = null;
        while (seekToken()) {
            Matcher setting = SETTING.matcher(line).region(position, line.length());
            Matcher section = SECTION.matcher(line).region(position, line.length());
            if (section.lookingAt()) {
                position = section.end();
                String side = Objects.toString(section.group(1), "").toLowerCase(Locale.ROOT);
                if (section.group().regionMatches(true, 0, "data", 0, 4)) {
                    return;
                } else if (section.group(2) != null) {
                    rowsEmbedded |= side.isEmpty() || side.equals("row");
                    columnsEmbedded |= side.isEmpty() || side.equals("col");
                } else {
                    labelled = side.isEmpty() || side.equals("row") ? rows : side.equals("col") ? columns : new Side();
                }
            } else if (setting.lookingAt()
                    && (labelled == null || setting.group(2).contains("="))) {
                position = setting.end();
                settings.put(
                        setting.group(1).toLowerCase(Locale.ROOT),
                        setting.group(3).toLowerCase(Locale.ROOT));
            } else if (labelled != null) {
                labelled.add(token());
            } else if (token().equalsIgnoreCase("embedded")) {
                rowsEmbedded = true;
                columnsEmbedded = true;
            } else {
                throw lines.error("expected a setting such as n=5, labels: or data: in " + lines.quoted());
            }
        }
        throw lines.error("there is no 'data:'; the file may be cut off");
    }

    /** Returns the number of vertices. */
    private int sizeSides(String format) {
        rows.size = size("nr");
        columns.size = size("nc");
        for (Side side : List.of(rows, columns)) {
            if (side.labels.size() > side.size) {
                throw ParseErrors.countMismatch(lines.number(), side.size, side.labels.size(), "labels");
            }
        }
        boolean sameLabels = !rows.labels.isEmpty() && rows.labels.equals(columns.labels);
        if (rows.size == columns.size
                && !format.endsWith("2")
                && (settings.containsKey("n") || format.matches(".*(1|half)|uh|lh") || sameLabels)) {
            if (rows.labels.isEmpty()) {
                columns.labels.forEach(rows::add);
            }
            columns = rows;
            return rows.size;
        }
        ParsedGraphBuilder.requirePossible((long) rows.size + columns.size, lines.number());
        builder.note("the network has two modes, so its rows and its columns are separate vertices");
        columns.offset = rows.size;
        return rows.size + columns.size;
    }

    private int size(String key) {
        String size = settings.getOrDefault(key, settings.getOrDefault("n", ""));
        if (!size.matches("\\d{1,18}")) {
            throw lines.error("expected n=, or nr= and nc=, with the number of vertices before 'data:'");
        }
        ParsedGraphBuilder.requirePossible(Long.parseLong(size), lines.number());
        return Integer.parseInt(size);
    }

    /** A line is an edge and its weight, or a vertex and its neighbours. A line of ! or | ends the matrix. */
    private void lists(boolean pairs) throws IOException {
        while (seekToken()) {
            String first = token();
            if (first.matches("[!|]") && !hasToken()) {
                return;
            }
            int one = vertex(first, rows, rowsEmbedded);
            if (pairs && !hasToken() && !rowsEmbedded) {
                throw lines.error("expected two vertices but found " + lines.quoted() + "; the file may be cut off");
            }
            while (hasToken()) {
                int other = vertex(token(), columns, columnsEmbedded);
                String weight = pairs && hasToken() ? number(token()) : "";
                if (pairs && hasToken()) {
                    throw lines.error("expected two vertices and perhaps a weight but found " + lines.quoted());
                }
                builder.edge(one, other, weight);
                entries++;
            }
        }
    }

    private void matrix(boolean lowerHalf, boolean upperHalf) throws IOException {
        // A label that is listed before the data too may stand in another place here.
        List<Integer> order = new ArrayList<>();
        builder.declare(lowerHalf && upperHalf ? DeclaredDirection.UNSTATED : DeclaredDirection.UNDIRECTED);
        while (columnsEmbedded && order.size() < columns.size) {
            order.add(vertex(nextCell(), columns, true));
        }
        boolean diagonal = !settings.getOrDefault("diagonal", "").equals("absent") || columns.offset > 0;
        for (int row = 0; row < rows.size; row++) {
            int one = rowsEmbedded ? vertex(nextCell(), rows, true) : row;
            int end = upperHalf ? columns.size : Math.min(row + 1, columns.size);
            for (int column = lowerHalf ? 0 : row; column < end; column++) {
                if ((diagonal || column != row) && !LineTokenizer.isZero(number(nextCell()))) {
                    builder.edge(one, columnsEmbedded ? order.get(column) : columns.offset + column);
                }
                entries++;
            }
        }
    }

    private String number(String token) {
        if (!LineTokenizer.isNumber(token)) {
            throw lines.error("expected a number but found " + ParseErrors.quote(token));
        }
        if (!token.equals("0") && !token.equals("1")) {
            builder.droppedWeights();
        }
        return token;
    }

    private int vertex(String token, Side side, boolean embedded) {
        if (!embedded && token.matches("\\d{1,9}")) {
            int number = Integer.parseInt(token);
            if (number < 1 || number > side.size) {
                throw lines.error(
                        "expected a vertex from 1 to " + side.size + ", as the file declares, but found " + token);
            }
            return side.offset + number - 1;
        }
        if (embedded && !side.places.containsKey(token) && side.labels.size() < side.size) {
            side.add(token);
        }
        Integer known = side.places.get(token);
        if (known == null) {
            throw lines.error(
                    ParseErrors.quote(token) + " is none of the " + side.size + " vertices that the file declares"
                            + (embedded ? "" : "; names among the data need 'labels embedded'"));
        }
        return side.offset + known;
    }

    private String nextCell() throws IOException {
        if (!seekToken()) {
            throw lines.error("the matrix has fewer cells than the header declares; the file may be cut off");
        }
        return token();
    }

    /** Goes to the next token, on whatever line, and tells whether there is one. */
    private boolean seekToken() throws IOException {
        while (!hasToken()) {
            if (!lines.next()) {
                return false;
            }
            line = lines.text(0, lines.length());
            position = 0;
        }
        return true;
    }

    private boolean hasToken() {
        while (position < line.length() && (line.charAt(position) <= ' ' || line.charAt(position) == ',')) {
            position++;
        }
        return position < line.length();
    }

    private String token() {
        Matcher token = TOKEN.matcher(line).region(position, line.length());
        position = token.lookingAt() ? token.end() : line.length();
        return token.group(1) == null ? token.group() : token.group(1);
    }

    public static void write(GraphWriter writer) throws IOException {
        writer.put("dl n=" + writer.network().vertices() + "\nformat=edgelist1\nlabels:\n");
        writer.vertices("\"", writer.namesWithout("[\"\\n]"), "\"\n");
        writer.put("data:\n");
        writer.edges("", vertex -> writer.out().number(vertex + 1), " ", "\n");
    }
}
