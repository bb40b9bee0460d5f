package foaf.io.format.table;

import foaf.core.History;
import foaf.core.Network;
import foaf.io.format.cells.CellText;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.RowReader;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.TraitWriter;
import foaf.io.format.graph.WrittenTrait;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.TimeText;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes edge lists: bare ones for other programs, and tables with a header for spreadsheets. */
public final class EdgeTableWriter {
    static final List<String> TIMED_HEADER = List.of("source", "target", "time");

    private static final Pattern UNSAFE_FOR_OTHER_READERS = Pattern.compile("(?U)[\\s#]");

    /** Writes two names a line and, since igraph reads no comments, nothing else unless the first line needs it. */
    public static void spaced(GraphWriter writer) throws IOException {
        if (writer.network().hasNames() && couldBeMisread(writer.network())) {
            writer.put(TableHeader.NO_HEADER + "\n");
        }
        rows(writer, spacedNames(writer), ' ');
    }

    public static void separated(GraphWriter writer, char separator) throws IOException {
        writer.put("source" + separator + "target\n");
        rows(writer, writer.names(CellText::forSpreadsheet), separator);
    }

    /** Writes the events of a history, given a writer of its network. Between blanks the header is a comment. */
    public static void timed(History history, GraphWriter writer, char separator) throws IOException {
        boolean spaced = separator == RowReader.BLANKS;
        if (spaced) {
            writer.put(names(writer.network()).allMatch(CellText::isDigits) ? "# " : TableHeader.NO_HEADER + "\n# ");
        }
        writer.put(String.join(String.valueOf(separator), TIMED_HEADER) + "\n");
        GraphWriter.VertexWriter names = spaced ? spacedNames(writer) : writer.names(CellText::forSpreadsheet);
        boolean dates = history.hasDates()
                && IntStream.range(0, history.events()).allMatch(event -> TimeText.isDate(history.time(event)));
        if (history.hasDates() && !dates) {
            writer.warn("some dates have no year of four digits, so all are written as seconds since 1970");
        }
        String time = "";
        long merged = 0;
        for (int event = 0, next = 0; event < history.events(); event++) {
            if (event == next) {
                String before = time;
                time = dates ? TimeText.date(history.time(event)) : TimeText.number(history.time(event));
                merged += time.equals(before) ? 1 : 0;
                next = history.firstLaterEvent(event);
            }
            names.write(history.source(event)).put(separator);
            names.write(history.target(event)).put(separator).put(time).put('\n');
        }
        if (merged > 0) {
            writer.warn("times are written to about 16 digits, which makes "
                    + ParseErrors.counted(merged, "new tie", "new ties") + "; the rows keep their order");
        }
    }

    public static void vertices(GraphWriter writer, char separator) throws IOException {
        List<WrittenTrait> traits = new TraitWriter(writer, name -> name, CellText::forSpreadsheet).all();
        GraphWriter.VertexWriter names = writer.names(CellText::forSpreadsheet);
        writer.put("id");
        for (WrittenTrait trait : traits) {
            writer.out().put(separator).put(CellText.forSpreadsheet(trait.name()));
        }
        writer.out().put('\n');
        for (int vertex = 0; vertex < writer.network().vertices(); vertex++) {
            names.write(vertex);
            for (WrittenTrait trait : traits) {
                writer.out().put(separator).put(trait.hasValue(vertex) ? trait.value(vertex) : "");
            }
            writer.out().put('\n');
        }
    }

    static GraphWriter.VertexWriter spacedNames(GraphWriter writer) {
        Network network = writer.network();
        if (network.hasNames()
                && names(network)
                        .anyMatch(name -> UNSAFE_FOR_OTHER_READERS.matcher(name).find())) {
            writer.warn("names with spaces or # are in quotes, which NetworkX and igraph do not read in this format;"
                    + " for them, write GraphML or GML");
        }
        return writer.names(CellText::quoteIfNeeded);
    }

    private static Stream<String> names(Network network) {
        return IntStream.range(0, network.vertices()).mapToObj(network::name);
    }

    private static void rows(GraphWriter writer, GraphWriter.VertexWriter names, char separator) throws IOException {
        writer.edges((source, target) -> {
            names.write(source).put(separator);
            names.write(target).put('\n');
        });
        Network network = writer.network();
        long isolated = IntStream.range(0, network.vertices())
                .filter(vertex -> network.degree(vertex) == 0)
                .count();
        if (isolated > 0) {
            writer.warn("an edge list cannot hold isolated vertices, so " + ParseErrors.counted(isolated, "is", "are")
                    + " left out; GraphML, GML, Pajek and the other formats keep them");
        }
    }

    /** Whether a reader might take the first edge for a header or a title. */
    private static boolean couldBeMisread(Network network) {
        int higher = IntStream.range(0, network.vertices())
                .filter(vertex -> network.degree(vertex) > 0 && network.friend(vertex, 0) < vertex)
                .findFirst()
                .orElse(-1);
        if (higher < 0) {
            return false;
        }
        int lower = network.friend(higher, 0);
        boolean down = network.isDirected() && network.hasArcToFriend(higher, 0);
        List<String> first = List.of(network.name(down ? higher : lower), network.name(down ? lower : higher));
        if (first.stream().allMatch(CellText::isDigits)) {
            // A first name that no other exceeds could be the number of vertices.
            return names(network)
                            .allMatch(name -> !CellText.isDigits(name)
                                    || name.length() < first.get(0).length()
                                    || (name.length() == first.get(0).length() && name.compareTo(first.get(0)) <= 0)
                                    || name.equals(first.get(1)))
                    || (first.equals(List.of("0", "1")) && !names(network).allMatch(CellText::isDigits));
        }
        return (network.degree(lower) == 1 && network.degree(higher) == 1)
                || names(network).anyMatch(name -> LineTokenizer.isNumber(name) || name.equalsIgnoreCase("source"))
                || HeaderWords.directedPair(first).isPresent()
                || first.stream().allMatch(HeaderWords::isGeneric);
    }
}
