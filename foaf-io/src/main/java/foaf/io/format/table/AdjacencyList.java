package foaf.io.format.table;

import foaf.core.Network;
import foaf.io.format.cells.RowReader;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A line for each vertex, which holds its name and then those of any neighbours, as NetworkX and Gephi write it. */
public final class AdjacencyList {
    /** The start of the lists written here, by which they are known under any name. */
    public static final String TITLE = "# adjacency list: each vertex, then ";

    public static void read(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        RowReader rows = TableSample.of(lines, "vertices").reread(comment -> true);
        NamedEdges edges = new NamedEdges(lines::number);
        if (builder.options().header().orElse(false)) {
            rows.next();
        }
        while (rows.next()) {
            if (rows.isEmpty(0)) {
                throw rows.error(lines.quoted() + " does not start with a vertex");
            }
            String name = rows.cell(0);
            int vertex =
                    edges.key(!rows.isQuoted(0) && name.endsWith(":") ? name.substring(0, name.length() - 1) : name);
            edges.vertex(vertex);
            for (int column = 1; column < rows.size() && !startsBare(rows, column, "#"); column++) {
                if (startsBare(rows, column, "{")) {
                    throw rows.error(lines.quoted() + " holds edge data, which a plain adjacency list does not;"
                            + " NetworkX's multiline lists cannot be read, so write GraphML or an edge list");
                }
                if (!rows.isEmpty(column)) {
                    edges.edge(vertex, rows.key(column, edges));
                }
            }
        }
        edges.finish(builder);
    }

    /**
     * The score, on the scale where the best edge list has 0. The evidence is that each row starts with a different
     * vertex, and every other cell is one of those.
     */
    static double score(TableSample sample) {
        List<SampledRow> rows = sample.rows();
        Set<String> owners = SampledRow.column(rows, 0).collect(Collectors.toSet());
        int size = TableSample.mode(rows, SampledRow::size);
        boolean fits = owners.size() == rows.size()
                && rows.size() > 3
                && rows.stream()
                        .allMatch(row -> owners.containsAll(row.cells())
                                && Set.copyOf(row.cells()).size() == row.size());
        if ((fits && SampledRow.distinctSizes(rows) > 2)
                || (rows.size() > 1 && owners.stream().allMatch(name -> name.matches("\\d++:")))) {
            return 6;
        }
        // Rows of one length could also hold a row number and two ends, or two ends and a weight with few values.
        return fits && size > 2 && 3 * new ColumnProfile(rows, size - 1).distinct() > rows.size() ? 0 : -99;
    }

    private static boolean startsBare(RowReader rows, int column, String start) {
        return !rows.isQuoted(column) && rows.cell(column).startsWith(start);
    }

    public static void write(GraphWriter writer) throws IOException {
        Network network = writer.network();
        GraphWriter.VertexWriter names = EdgeTableWriter.spacedNames(writer);
        boolean earlier = !network.isDirected() || GraphWriter.runsByAge(network);
        writer.put(TITLE + (earlier ? "its earlier neighbours\n" : "those that it points to\n"));
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            names.write(vertex);
            for (int i = 0; i < network.degree(vertex) && (!earlier || network.friend(vertex, i) < vertex); i++) {
                if (earlier || network.hasArcToFriend(vertex, i)) {
                    writer.out().put(' ');
                    names.write(network.friend(vertex, i));
                }
            }
            writer.out().put('\n');
        }
    }
}
