package foaf.io.format.table;

import foaf.core.Network;
import foaf.io.format.cells.Cells;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes edge lists: bare ones for other programs, and tables with a header for spreadsheets. */
public final class EdgeTableWriter {
    private static final Pattern TRIPS_OTHERS = Pattern.compile("(?U)[\\s#]");

    private EdgeTableWriter() {}

    /** Writes two names a line and, since igraph reads no comments, nothing else unless the first line needs it. */
    public static void spaced(Writing to) throws IOException {
        if (to.network().hasNames() && couldBeMisread(to.network())) {
            to.out().put(Heading.NO_HEADER + "\n");
        }
        rows(to, spacedNames(to), ' ');
    }

    public static void separated(Writing to, char separator) throws IOException {
        to.out().put("source" + separator + "target\n");
        rows(to, to.names(Cells::forSpreadsheet), separator);
    }

    static Writing.Vertex spacedNames(Writing to) {
        Network network = to.network();
        if (network.hasNames()
                && names(network).anyMatch(name -> TRIPS_OTHERS.matcher(name).find())) {
            to.warn("names with spaces or # are in quotes, which NetworkX and igraph do not read in this format;"
                    + " for them, write GraphML or GML");
        }
        return to.names(Cells::quoteIfNeeded);
    }

    private static Stream<String> names(Network network) {
        return IntStream.range(0, network.vertices()).mapToObj(network::name);
    }

    private static void rows(Writing to, Writing.Vertex names, char separator) throws IOException {
        to.edges((lower, higher) -> {
            names.write(lower).put(separator);
            names.write(higher).put('\n');
        });
        Network network = to.network();
        long isolated = IntStream.range(0, network.vertices())
                .filter(vertex -> network.degree(vertex) == 0)
                .count();
        if (isolated > 0) {
            to.warn("an edge list cannot hold isolated vertices, so " + Faults.counted(isolated, "is", "are")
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
        List<String> first = List.of(network.name(lower), network.name(higher));
        if (first.stream().allMatch(Cells::isDigits)) {
            // A first name that no other exceeds could be the number of vertices.
            return names(network)
                            .allMatch(name -> !Cells.isDigits(name)
                                    || name.length() < first.get(0).length()
                                    || (name.length() == first.get(0).length() && name.compareTo(first.get(0)) <= 0)
                                    || name.equals(first.get(1)))
                    || (first.equals(List.of("0", "1")) && !names(network).allMatch(Cells::isDigits));
        }
        return (network.degree(lower) == 1 && network.degree(higher) == 1)
                || names(network).anyMatch(name -> Words.isNumber(name) || name.equalsIgnoreCase("source"))
                || HeaderWords.directed(first).isPresent()
                || first.stream().allMatch(HeaderWords::isGeneric);
    }
}
