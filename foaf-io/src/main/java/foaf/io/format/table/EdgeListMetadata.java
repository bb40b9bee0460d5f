package foaf.io.format.table;

import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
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
record EdgeListMetadata(boolean konect, boolean twoMode, boolean directed, long line, long vertices, long edges) {
    private static final Pattern KIND = Pattern.compile("%\\s*(sym|asym|bip)(\\s.*)?");
    private static final Pattern KONECT_SIZE = Pattern.compile("%\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,18})");
    private static final Pattern SNAP_SIZE =
            Pattern.compile("(?i)#\\s*nodes:\\s*(\\d{1,18})[\\s,]+edges:\\s*(\\d{1,18})");

    static EdgeListMetadata parse(List<TableSample.Comment> comments) {
        Matcher kind = KIND.matcher(comments.isEmpty() ? "" : comments.get(0).text());
        if (kind.matches()) {
            boolean twoMode = kind.group(1).equals("bip");
            boolean directed = kind.group(1).equals("asym");
            Matcher size = KONECT_SIZE.matcher(
                    comments.size() < 2 ? "" : comments.get(1).text());
            return size.matches()
                    ? new EdgeListMetadata(
                            true,
                            twoMode,
                            directed,
                            comments.get(1).line(),
                            group(size, 2) + (twoMode ? group(size, 3) : 0),
                            group(size, 1))
                    : new EdgeListMetadata(true, twoMode, directed, 0, -1, -1);
        }
        boolean directed = comments.stream().anyMatch(comment -> comment.text().startsWith("# Directed"));
        for (TableSample.Comment comment : comments) {
            Matcher size = SNAP_SIZE.matcher(comment.text());
            if (size.matches()) {
                return new EdgeListMetadata(false, false, directed, comment.line(), group(size, 1), group(size, 2));
            }
        }
        return new EdgeListMetadata(false, false, directed, 0, -1, -1);
    }

    private static long group(Matcher matcher, int group) {
        return Long.parseLong(matcher.group(group));
    }

    /**
     * Too few edges are an error. Other differences are notes, since undamaged files from these collections have them.
     */
    void check(long foundVertices, long foundEdges, ParsedGraphBuilder builder) {
        if (foundEdges < edges) {
            throw ParseErrors.withContext(
                    "",
                    ParseErrors.countMismatch(line, edges, foundEdges, "edges"),
                    " (to read it as it is, delete this line)");
        }
        if (edges >= 0 && (foundEdges != edges || foundVertices != vertices)) {
            builder.note("line " + line + " declares " + ParseErrors.number(vertices) + " vertices and "
                    + ParseErrors.number(edges)
                    + " edges, but the file has " + ParseErrors.number(foundVertices) + " names on "
                    + ParseErrors.number(foundEdges) + " rows");
        }
    }

    /**
     * Checks the rows against a line of sizes, and adds the numbered vertices that it counts and that no edge mentions.
     */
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
