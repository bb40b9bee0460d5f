package foaf.io.format.syntax;

import foaf.io.format.graph.GraphWriter;
import foaf.io.format.graph.NamedEdges;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cytoscape's Simple Interaction Format: a line is a vertex alone, or a vertex, a kind of link and its targets. In a
 * file that has tabs only they separate, so names may hold spaces.
 */
public final class Sif {
    private static final Pattern TABS = Pattern.compile("\t");
    private static final Pattern BLANKS = Pattern.compile("\\s++");

    public static void read(LineReader lines, ParsedGraphBuilder builder) throws IOException {
        NamedEdges edges = new NamedEdges(lines::number);
        boolean tabs = false;
        while (lines.next()) {
            String line = lines.text(0, lines.length());
            tabs = tabs || line.contains("\t") || (lines.number() == 1 && lines.contains('\t'));
            List<String> cells = cells(line, tabs);
            if (cells.size() > ReadLimits.COLUMNS) {
                throw ParseErrors.pastLimit(lines.number(), "the row", ReadLimits.COLUMNS, "columns");
            }
            if (cells.size() == 2) {
                throw lines.error(lines.quoted() + " has a kind of link but no target");
            }
            if (!cells.isEmpty()) {
                int source = edges.key(cells.get(0));
                edges.vertex(source);
                cells.stream().skip(2).forEach(target -> edges.edge(source, edges.key(target)));
            }
        }
        edges.finish(builder);
    }

    private static List<String> cells(String line, boolean tabs) {
        return (tabs ? TABS : BLANKS)
                .splitAsStream(line)
                .map(String::trim)
                .filter(cell -> !cell.isEmpty())
                .limit(ReadLimits.COLUMNS + 1L)
                .toList();
    }

    /** As {@link Lgl#plausibility}: lines of several lengths, whose second word is one of a few that name no vertex. */
    public static int plausibility(List<String> lines) {
        boolean tabs = lines.stream().anyMatch(line -> line.contains("\t"));
        List<List<String>> rows = lines.stream().map(line -> cells(line, tabs)).toList();
        Set<String> kinds = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (List<String> row : rows) {
            IntStream.range(0, row.size()).forEach(i -> (i == 1 ? kinds : names).add(row.get(i)));
        }
        long linked = rows.stream().filter(row -> row.size() > 2).count();
        boolean fits = rows.stream().noneMatch(row -> row.size() == 2)
                && rows.stream().noneMatch(row -> row.size() == 1 && row.get(0).matches(".*[,;|].*"))
                && rows.stream().map(List::size).distinct().count() > 1
                && kinds.size() <= Math.min(linked - 1, 1 + linked / 10)
                && kinds.stream().noneMatch(kind -> names.contains(kind) || LineTokenizer.isNumber(kind));
        // Further words on a line could be weights, or the rest of a name.
        return !fits ? 0 : tabs && rows.stream().allMatch(row -> row.size() <= 3) ? 2 : 1;
    }

    public static void write(GraphWriter writer) throws IOException {
        GraphWriter.VertexWriter names = writer.namesWithout("[\\t\\n]|^[ *{\\[\\x{feff}]| \\z");
        // The tab marks the file as one whose names may hold spaces, even if it has no edge.
        writer.vertices("", names, "\t\n");
        writer.edges("", names, "\tlink\t", "\n");
    }
}
