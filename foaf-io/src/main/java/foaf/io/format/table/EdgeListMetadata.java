package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.ParseErrors;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the comments of SNAP and KONECT say about an edge list. A count that is not given is -1.
 *
 * @param konect whether it is in KONECT's format, whose rows may differ in length
 * @param twoMode whether each column numbers its own set of vertices
 */
record EdgeListMetadata(
        boolean konect, boolean twoMode, DeclaredDirection direction, long line, long vertices, long edges) {
    private static final Pattern KIND = Pattern.compile("%\\s*(sym|asym|bip)(\\s.*)?");
    private static final Pattern KONECT_SIZE =
            Pattern.compile("%\\s*(?<edges>\\d{1,18})\\s+(?<vertices>\\d{1,18})\\s+(?<others>\\d{1,18})");
    private static final Pattern SNAP_SIZE =
            Pattern.compile("(?i)#\\s*nodes:\\s*(?<vertices>\\d{1,18})[\\s,]+edges:\\s*(?<edges>\\d{1,18})");

    static EdgeListMetadata parse(List<TableSample.Comment> comments) {
        Matcher kind = KIND.matcher(comments.isEmpty() ? "" : comments.get(0).text());
        boolean konect = kind.matches();
        boolean twoMode = konect && kind.group(1).equals("bip");
        boolean arcs = konect
                ? kind.group(1).equals("asym")
                : comments.stream().anyMatch(comment -> comment.text().startsWith("# Directed"));
        boolean undirected =
                konect || comments.stream().anyMatch(comment -> comment.text().startsWith("# Undirected"));
        DeclaredDirection direction = DeclaredDirection.of(arcs, undirected);
        for (TableSample.Comment comment : konect ? comments.subList(1, Math.min(2, comments.size())) : comments) {
            Matcher size = (konect ? KONECT_SIZE : SNAP_SIZE).matcher(comment.text());
            if (size.matches()) {
                long vertices = group(size, "vertices") + (twoMode ? group(size, "others") : 0);
                return new EdgeListMetadata(konect, twoMode, direction, comment.line(), vertices, group(size, "edges"));
            }
        }
        return new EdgeListMetadata(konect, twoMode, direction, 0, -1, -1);
    }

    private static long group(Matcher matcher, String name) {
        return Long.parseLong(matcher.group(name));
    }

    /** Too few edges are an error. Other differences are notes, since undamaged files have them. */
    void check(long foundVertices, long foundEdges, ParsedGraphBuilder builder) {
        if (foundEdges < edges) {
            BadInputException mismatch = ParseErrors.countMismatch(line, edges, foundEdges, "edges");
            throw ParseErrors.withContext("", mismatch, " (to read it as it is, delete this line)");
        }
        if (edges >= 0 && (foundEdges != edges || foundVertices != vertices)) {
            builder.note("line " + line + " declares " + ParseErrors.number(vertices) + " vertices and "
                    + ParseErrors.number(edges)
                    + " edges, but the file has " + ParseErrors.number(foundVertices) + " names on "
                    + ParseErrors.number(foundEdges) + " rows");
        }
    }

    /** Checks the rows against a line of sizes, and adds the vertices that it counts and no edge mentions. */
    static void applySizeLine(SampledRow sizes, long rows, NamedEdges edges) {
        int vertices = Integer.parseInt(sizes.cell(0));
        long declared = Long.parseLong(sizes.cell(sizes.size() - 1));
        if (sizes.size() == 3 && rows < declared && 2 * rows != declared) {
            throw ParseErrors.countMismatch(sizes.line(), declared, rows, "edges");
        }
        int first = edges.hasNumber(0) ? 0 : 1;
        if (edges.texts().size() == 0
                && edges.largestNumber() < first + vertices
                && (sizes.size() > 1 || declared != rows)) {
            ParsedGraphBuilder.requirePlausible(vertices, rows, sizes.line());
            IntStream.range(first, first + vertices).forEach(edges::vertex);
        }
    }
}
