package foaf.io.format.syntax;

import foaf.io.format.graph.Draft;
import foaf.io.format.graph.Labels;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Lines;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
    private static final Map<String, String> SHORT_FORMATS = Map.of(
            "fm",
            "fullmatrix",
            "uh",
            "upperhalf",
            "lh",
            "lowerhalf",
            "el1",
            "edgelist1",
            "el2",
            "edgelist2",
            "nl1",
            "nodelist1",
            "nl2",
            "nodelist2");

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

    private final Lines lines;
    private final Draft draft;
    private final Map<String, String> settings = new HashMap<>();
    private final Side rows = new Side();
    private Side columns = new Side();
    private boolean rowsEmbedded;
    private boolean columnsEmbedded;
    private String line = "";
    private int place;
    private long entries;

    private UcinetDl(Lines lines, Draft draft) {
        this.lines = lines;
        this.draft = draft;
    }

    public static void read(Lines lines, Draft draft) throws IOException {
        new UcinetDl(lines, draft).network();
    }

    private void network() throws IOException {
        if (!seekToken() || !token().equalsIgnoreCase("dl")) {
            throw lines.fault("expected DL but found " + lines.quoted());
        }
        header();
        long dataLine = lines.number();
        String format = settings.getOrDefault("format", "fullmatrix");
        format = SHORT_FORMATS.getOrDefault(format, format);
        int vertices = sizeSides(format);
        switch (format) {
            case "edgelist", "edgelist1", "edgelist2" -> lists(true);
            case "nodelist", "nodelist1", "nodelist2" -> lists(false);
            case "fullmatrix", "full", "upperhalf", "lowerhalf" -> matrix(format);
            default ->
                throw lines.fault("the DL format " + Faults.quote(format) + " cannot be read; export the network as"
                        + " fullmatrix, upperhalf, lowerhalf, edgelist1 or 2, or nodelist1 or 2");
        }
        if (seekToken()) {
            if (settings.getOrDefault("nm", "1").equals("1")) {
                throw lines.fault("there is more data than the header declares");
            }
            draft.droppedLaterNetworks(lines.number());
        }
        Draft.requirePlausible(vertices, entries, dataLine);
        Labels labels = new Labels(lines::number);
        for (Side side : List.of(rows, columns)) {
            IntStream.range(0, side.labels.size()).forEach(i -> labels.put(side.offset + i, side.labels.get(i)));
        }
        int offset = columns.offset;
        labels.name(
                draft,
                vertices,
                v -> offset == 0
                        ? Integer.toString(v + 1)
                        : v < offset ? "row-" + (v + 1) : "column-" + (v - offset + 1));
    }

    private void header() throws IOException {
        Side labelled = null;
        while (seekToken()) {
            Matcher setting = SETTING.matcher(line).region(place, line.length());
            Matcher section = SECTION.matcher(line).region(place, line.length());
            if (section.lookingAt()) {
                place = section.end();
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
                place = setting.end();
                settings.put(
                        setting.group(1).toLowerCase(Locale.ROOT),
                        setting.group(3).toLowerCase(Locale.ROOT));
            } else if (labelled != null) {
                labelled.add(token());
            } else if (token().equalsIgnoreCase("embedded")) {
                rowsEmbedded = true;
                columnsEmbedded = true;
            } else {
                throw lines.fault("expected a setting such as n=5, labels: or data: in " + lines.quoted());
            }
        }
        throw lines.fault("there is no 'data:'; the file may be cut off");
    }

    /** Returns the number of vertices. */
    private int sizeSides(String format) {
        rows.size = size("nr");
        columns.size = size("nc");
        for (Side side : List.of(rows, columns)) {
            if (side.labels.size() > side.size) {
                throw Faults.miscount(lines.number(), side.size, side.labels.size(), "labels");
            }
        }
        boolean sameLabels = !rows.labels.isEmpty() && rows.labels.equals(columns.labels);
        if (rows.size == columns.size
                && !format.endsWith("2")
                && (settings.containsKey("n") || format.endsWith("1") || format.endsWith("half") || sameLabels)) {
            if (rows.labels.isEmpty()) {
                columns.labels.forEach(rows::add);
            }
            columns = rows;
            return rows.size;
        }
        Draft.requirePossible((long) rows.size + columns.size, lines.number());
        draft.note("the network has two modes, so its rows and its columns are separate vertices");
        columns.offset = rows.size;
        return rows.size + columns.size;
    }

    private int size(String key) {
        String size = settings.getOrDefault(key, settings.getOrDefault("n", ""));
        if (!size.matches("\\d{1,18}")) {
            throw lines.fault("expected n=, or nr= and nc=, with the number of vertices before 'data:'");
        }
        Draft.requirePossible(Long.parseLong(size), lines.number());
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
                throw lines.fault("expected two vertices but found " + lines.quoted() + "; the file may be cut off");
            }
            while (hasToken()) {
                int other = vertex(token(), columns, columnsEmbedded);
                String weight = pairs && hasToken() ? number(token()) : "";
                if (pairs && hasToken()) {
                    throw lines.fault("expected two vertices and perhaps a weight but found " + lines.quoted());
                }
                draft.edge(one, other, weight);
                entries++;
            }
        }
    }

    private void matrix(String format) throws IOException {
        // A label that is listed before the data too may stand in another place here.
        List<Integer> order = new ArrayList<>();
        while (columnsEmbedded && order.size() < columns.size) {
            order.add(vertex(nextCell(), columns, true));
        }
        boolean diagonal = !settings.getOrDefault("diagonal", "").equals("absent") || columns.offset > 0;
        for (int row = 0; row < rows.size; row++) {
            int one = rowsEmbedded ? vertex(nextCell(), rows, true) : row;
            int end = format.equals("lowerhalf") ? Math.min(row + 1, columns.size) : columns.size;
            for (int column = format.equals("upperhalf") ? row : 0; column < end; column++) {
                if ((diagonal || column != row) && !Words.isZero(number(nextCell()))) {
                    draft.edge(one, columnsEmbedded ? order.get(column) : columns.offset + column);
                }
                entries++;
            }
        }
    }

    private String number(String token) {
        if (!Words.isNumber(token)) {
            throw lines.fault("expected a number but found " + Faults.quote(token));
        }
        if (!token.equals("0") && !token.equals("1")) {
            draft.droppedWeights();
        }
        return token;
    }

    private int vertex(String token, Side side, boolean embedded) {
        if (!embedded && token.matches("\\d{1,9}")) {
            int number = Integer.parseInt(token);
            if (number < 1 || number > side.size) {
                throw lines.fault(
                        "expected a vertex from 1 to " + side.size + ", as the file declares, but found " + token);
            }
            return side.offset + number - 1;
        }
        if (embedded && !side.places.containsKey(token) && side.labels.size() < side.size) {
            side.add(token);
        }
        Integer known = side.places.get(token);
        if (known == null) {
            throw lines.fault(Faults.quote(token) + " is none of the " + side.size + " vertices that the file declares"
                    + (embedded ? "" : "; names among the data need 'labels embedded'"));
        }
        return side.offset + known;
    }

    private String nextCell() throws IOException {
        if (!seekToken()) {
            throw lines.fault("the matrix has fewer cells than the header declares; the file may be cut off");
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
            place = 0;
        }
        return true;
    }

    private boolean hasToken() {
        while (place < line.length() && (line.charAt(place) <= ' ' || line.charAt(place) == ',')) {
            place++;
        }
        return place < line.length();
    }

    private String token() {
        Matcher token = TOKEN.matcher(line).region(place, line.length());
        place = token.lookingAt() ? token.end() : line.length();
        return token.group(1) == null ? token.group() : token.group(1);
    }

    public static void write(Writing to) throws IOException {
        to.out().put("dl n=" + to.network().vertices() + "\nformat=edgelist1\nlabels:\n");
        to.vertices("\"", to.namesWithout("[\"\\n]"), "\"\n");
        to.out().put("data:\n");
        to.edges("", vertex -> to.out().number(vertex + 1), " ", "\n");
    }
}
