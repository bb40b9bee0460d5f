package foaf.io.format.table;

import foaf.core.Network;
import foaf.io.format.cells.Hints;
import foaf.io.format.cells.Row;
import foaf.io.format.cells.Rows;
import foaf.io.format.cells.Sample;
import foaf.io.format.graph.Draft;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.Writing;
import foaf.io.format.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A line for each vertex, which holds its name and then those of any neighbours, as NetworkX and Gephi write it. */
public final class AdjacencyList {
    /** The first line of the lists written here, by which they are known under any name. */
    public static final String TITLE = "# adjacency list: each vertex, then its earlier neighbours";

    private AdjacencyList() {}

    public static void read(Lines lines, Hints hints, Draft draft) throws IOException {
        Rows rows = Sample.of(lines, "vertices").reread(comment -> true);
        NamedEdges edges = new NamedEdges(lines::number);
        if (hints.header().orElse(false)) {
            rows.next();
        }
        while (rows.next()) {
            if (rows.isEmpty(0)) {
                throw rows.fault(lines.quoted() + " does not start with a vertex");
            }
            String name = rows.cell(0);
            int vertex =
                    edges.key(!rows.isQuoted(0) && name.endsWith(":") ? name.substring(0, name.length() - 1) : name);
            edges.vertex(vertex);
            for (int column = 1; column < rows.size() && !startsBare(rows, column, "#"); column++) {
                if (startsBare(rows, column, "{")) {
                    throw rows.fault(lines.quoted() + " holds edge data, which a plain adjacency list does not;"
                            + " NetworkX's multiline lists cannot be read, so write GraphML or an edge list");
                }
                if (!rows.isEmpty(column)) {
                    edges.edge(vertex, rows.key(column, edges));
                }
            }
        }
        edges.finish(draft);
    }

    /** The score against an edge list at 0: each row has a vertex of its own, and all other cells are such vertices. */
    static double score(Sample sample) {
        List<Row> rows = sample.rows();
        Set<String> owners = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        int size = Sample.usual(rows, Row::size);
        boolean fits = owners.size() == rows.size()
                && rows.size() > 3
                && rows.stream()
                        .allMatch(row -> owners.containsAll(row.cells())
                                && Set.copyOf(row.cells()).size() == row.size());
        if ((fits && rows.stream().map(Row::size).distinct().count() > 2)
                || (rows.size() > 1 && owners.stream().allMatch(name -> name.matches("\\d++:")))) {
            return 6;
        }
        // Rows of one length could also hold a row number and two ends, or two ends and a weight with few values.
        return fits && size > 2 && 3 * new Column(rows, size - 1).distinct() > rows.size() ? 0 : -99;
    }

    private static boolean startsBare(Rows rows, int column, String start) {
        return !rows.isQuoted(column) && rows.cell(column).startsWith(start);
    }

    public static void write(Writing to) throws IOException {
        Network network = to.network();
        Writing.Vertex names = EdgeTableWriter.spacedNames(to);
        to.out().put(TITLE + "\n");
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            names.write(vertex);
            for (int i = 0; i < network.degree(vertex) && network.friend(vertex, i) < vertex; i++) {
                to.out().put(' ');
                names.write(network.friend(vertex, i));
            }
            to.out().put('\n');
        }
    }
}
