package foaf.io.format.syntax;

import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.EdgeAttributes;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.VertexLabels;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pajek networks and the first network of a project: any number of edge, arc, list and matrix sections. */
public final class Pajek {
    /** The most lines of text that may stand before the first section. */
    public static final int TITLE_LINES = 5;

    private static final Set<String> VERTEX_DATA =
            Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

    private static final String DROPPED_VERTEX_DATA =
            "dropped the coordinates, partitions or other data of the vertices";

    private static final Pattern INTERVALS = Pattern.compile("\\[([^\\[\\]]*+)]");
    private static final Pattern KEY_AND_VALUE = Pattern.compile("(?<!\\S)(\\p{L}\\w*+)\\s++(\"[^\"]*+\"|\\S++)");

    private final LineReader lines;
    private final LineTokenizer words;
    private final ParsedGraphBuilder builder;
    private final VertexLabels labels;
    private boolean more;
    private long vertices = -1;
    private long firstMode;
    private long declaredOn;
    private long entries;

    public Pajek(LineReader lines, ParsedGraphBuilder builder) {
        this.lines = lines;
        this.builder = builder;
        words = new LineTokenizer(lines);
        labels = new VertexLabels(lines::number);
        builder.edgeAttributes().countLinesBy(lines::number);
    }

    public void read() throws IOException {
        more = words.nextDataLine();
        for (int title = 0; more && words.peek() != '*' && title < TITLE_LINES; title++) {
            builder.note("skipped the title " + lines.quoted());
            more = words.nextDataLine();
        }
        while (more) {
            String keyword = words.word().toLowerCase(Locale.ROOT).replaceFirst("^\\*net$", "*network");
            if (vertices >= 0 && (keyword.equals("*network") || keyword.equals("*vertices"))) {
                builder.droppedLaterNetworks(lines.number());
                break;
            }
            if (keyword.equals("*network") || keyword.equals("*description")) {
                skipRows();
            } else if (VERTEX_DATA.contains(keyword)) {
                builder.note(DROPPED_VERTEX_DATA);
                skipRows();
                if (more && lines.quoted().toLowerCase(Locale.ROOT).startsWith("'*vertices")) {
                    skipRows();
                }
            } else if (keyword.equals("*vertices")) {
                vertexRows();
            } else if (vertices < 0) {
                throw lines.error("expected *Vertices but found " + lines.quoted());
            } else {
                edgeSection(keyword);
            }
        }
        if (vertices < 0) {
            throw lines.error("there is no *Vertices line");
        }
        ParsedGraphBuilder.requirePlausible(vertices, entries, declaredOn);
        labels.assignNames(builder, (int) vertices, vertex -> Integer.toString(vertex + 1));
    }

    private void edgeSection(String keyword) throws IOException {
        boolean counted = Character.isDigit(words.peek());
        long declared = counted ? words.wholeNumber("the number of edges") : 0;
        long line = lines.number();
        long before = entries;
        DeclaredDirection direction = DeclaredDirection.of(keyword.startsWith("*arcs"), keyword.startsWith("*edges"));
        switch (keyword) {
            case "*edges", "*arcs", "*links" -> pairRows(direction);
            case "*edgeslist", "*arcslist" -> listRows(direction);
            case "*matrix" -> matrixRows();
            default -> throw lines.error("Pajek has no section " + ParseErrors.quote(keyword));
        }
        if (entries - before < declared) {
            throw ParseErrors.countMismatch(line, declared, entries - before, "edges");
        }
    }

    /** Goes to the next line, and tells whether it belongs to the same section. */
    private boolean nextRow() throws IOException {
        more = words.nextDataLine();
        return more && words.peek() != '*';
    }

    private void skipRows() throws IOException {
        boolean inside = true;
        while (inside) {
            inside = nextRow();
        }
    }

    private void vertexRows() throws IOException {
        declaredOn = lines.number();
        vertices = words.wholeNumber("the number of vertices");
        ParsedGraphBuilder.requirePossible(vertices, declaredOn);
        if (Character.isDigit(words.peek())) {
            firstMode = words.wholeNumber("the size of the first mode");
            if (firstMode > vertices) {
                throw lines.error("the first mode is larger than the whole network");
            }
        }
        while (nextRow()) {
            int vertex = words.index("a vertex number", vertices);
            labels.put(vertex, CharacterReferences.decode(words.wordOrQuoted()));
            if (builder.isHistory()) {
                starts(words.rest(), start -> builder.edgeAttributes().putStart(vertex, start));
            } else if (words.hasWord()) {
                builder.note(DROPPED_VERTEX_DATA);
            }
            if (++entries > vertices) {
                throw lines.error("there are more vertex lines than the " + vertices + " declared; is *Edges missing?");
            }
        }
        if (!more && entries > 0 && entries < vertices) {
            throw ParseErrors.countMismatch(declaredOn, vertices, entries, "vertices");
        }
    }

    private void pairRows(DeclaredDirection direction) throws IOException {
        boolean weighted = false;
        while (nextRow()) {
            if (lines.at(lines.skipWord(lines.skipBlanks(0)) - 1) == ':') {
                // The number of a relation, in a network that has several.
                words.word();
            }
            int one = end();
            int other = end();
            weighted |= words.hasWord();
            String weight = words.hasWord() && words.peek() != '[' ? words.word() : "";
            if (builder.isHistory()) {
                edgeData(weight, words.rest());
            }
            builder.edge(one, other, weight, direction);
            entries++;
        }
        if (weighted) {
            builder.droppedWeights();
        }
    }

    /** After its weight an edge may have times in brackets, and keys with values. */
    private void edgeData(String weight, String rest) {
        EdgeAttributes attributes = builder.edgeAttributes();
        attributes.put("weight", weight);
        starts(rest, attributes::putStart);
        for (Matcher pair = KEY_AND_VALUE.matcher(rest); pair.find(); ) {
            attributes.put(pair.group(1), pair.group(2).replace("\"", ""));
        }
    }

    /** The start of each interval in brackets such as {@code [3-5,9,12-*]}. */
    private static void starts(String rest, Consumer<String> starts) {
        Matcher intervals = INTERVALS.matcher(rest.replaceAll("\"[^\"]*+\"", ""));
        if (intervals.find()) {
            for (String interval : intervals.group(1).split(",", -1)) {
                String start = interval.strip().replaceFirst("^(-?[\\d.]++|\\*)\\s*+-\\s*+(-?[\\d.]++|\\*)$", "$1");
                starts.accept(start.equals("*") ? EdgeAttributes.NO_START : start);
            }
        }
    }

    private int end() {
        if (!words.hasWord() || Character.isDigit(words.peek())) {
            return words.index("a vertex number", vertices);
        }
        String label = CharacterReferences.decode(words.wordOrQuoted());
        int vertex = labels.vertexOf(label);
        if (vertex < 0) {
            throw lines.error("expected a vertex number but found " + ParseErrors.quote(label));
        }
        return vertex;
    }

    private void listRows(DeclaredDirection direction) throws IOException {
        while (nextRow()) {
            int one = end();
            while (words.hasWord()) {
                words.skipSign();
                builder.edge(one, end(), "", direction);
                entries++;
            }
        }
    }

    /** A square matrix, or in a two-mode network one with the first mode down and the second across. */
    private void matrixRows() throws IOException {
        long line = lines.number();
        long columns = vertices - firstMode;
        long size = columns * (firstMode == 0 ? vertices : firstMode);
        long cells = 0;
        while (nextRow()) {
            for (; words.hasWord(); cells++) {
                if (words.nonZero() && cells < size) {
                    builder.edge((int) (cells / columns), (int) (firstMode + cells % columns));
                }
            }
        }
        if (cells != size) {
            throw ParseErrors.countMismatch(line, size, cells, "matrix cells");
        }
        entries += cells;
    }

    public static void write(GraphWriter writer) throws IOException {
        // Python's readers take a backslash for an escape, and some other readers take any of these for a line break.
        GraphWriter.VertexWriter names = writer.names(
                name -> CharacterReferences.encode(name, c -> c == '\\' || c == 0x85 || c == 0x2028 || c == 0x2029));
        GraphWriter.VertexWriter ids = vertex -> writer.out().number(vertex + 1);
        writer.put("*Vertices ").number(writer.network().vertices()).put('\n');
        writer.vertices("", ids.then(" \"", names), "\"\n");
        writer.put(writer.isDirected() ? "*Arcs\n" : "*Edges\n");
        writer.edges("", ids, " ", "\n");
    }
}
