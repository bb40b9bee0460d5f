package foaf.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import foaf.io.format.BuiltInFormat.FormatId;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.syntax.Metis;
import foaf.io.format.syntax.Pajek;
import foaf.io.format.table.AdjacencyList;
import foaf.io.format.text.LineReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Detects a format from the start of the text. Possessive quantifiers rule out catastrophic backtracking. */
final class FormatDetector {
    private static final int ROWS = 200;
    private static final String COMMENTS = "(?:\\s++|[#%][^\\r\\n]*+)*+";
    private static final String C_COMMENTS = "(?:\\s++|(?:#|//)[^\\r\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)*+";
    private static final String PAJEK_COMMENTS = "(?:\\s++|(?:[#%]|/[/*])[^\\r\\n]*+)*+";
    private static final String PROLOG = "\\s*+(?:<[?!](?s:.*?))?<(?:\\w++:)?";
    private static final String KONECT = "%\\s*+(?:sym|asym|bip)\\s++(?:un|pos|sign|weight|mult|dyn|rat)";
    private static final String GML_GRAPH = "(?i)" + COMMENTS + "(?:(?!graph\\b)[a-z]\\w*+\\s++(?:\"[^\"]*+\"|[\\w.]++)"
            + COMMENTS + ")*+graph\\s*+\\[";
    private static final String GML_CREATOR =
            COMMENTS + "Creator\\s++\"[^\"]*+\"?\\s*+(?:Version|g[raph]*+\\s*+\\z|\\z)";
    private static final String DOT_GRAPH = "(?i)" + C_COMMENTS + "(?:strict\\s++)?(?:di)?graph\\b" + C_COMMENTS
            + "(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|<[^{]*+|[^\\s{\"]++)?" + C_COMMENTS + "\\{";
    private static final String PAJEK_SECTION =
            "(?i)" + PAJEK_COMMENTS + "\\*(?:vertices|net|network|partition|vector|description|edges|arcs)\\b";
    private static final String PAJEK_TITLE = "(?i)(?:" + PAJEK_COMMENTS + "[^*\\s][^\\r\\n]*+){1," + Pajek.TITLE_LINES
            + "}+" + PAJEK_COMMENTS + "(?:\\*net[^\\r\\n]*+\\s++)?\\*vertices[ \\t]++\\d";
    private static final String DL_HEADER =
            "(?i)\\s*+dl[\\s,]++(?:(?:n[rcm]?|format)\\s*+=|n[rc]?\\s++\\d++[\\s,]++(?:nc|format|labels|data)\\b)";

    private record UnsupportedFormat(String pattern, String what) {}

    private static final List<UnsupportedFormat> UNSUPPORTED = List.of(
            new UnsupportedFormat("version https://git-lfs", "a Git LFS pointer, not the data; fetch the file itself"),
            new UnsupportedFormat(
                    "(?i)\\s*+<(?:!doctype html|html[\\s>])", "a web page, not a network; download the raw file"),
            new UnsupportedFormat(
                    "\\s*+<(?:\\?xml|!--|!DOCTYPE|\\w++(?:>\\s*+<\\w++[\\s>/]|\\s++[\\w:]++=))",
                    "XML, but neither GraphML nor GEXF, or it is cut off"),
            new UnsupportedFormat(
                    "\\s*+(?:<[^>]*sparse[^>]*+>|\\(\\d++, \\d++\\)\\t[^(\\t\\r\\n]++(?:\\R|\\z))",
                    "a SciPy sparse matrix as print shows it, which leaves entries out; save it with scipy.io.mmwrite"),
            new UnsupportedFormat("\\s*+(?:\\w*EdgeView\\()?\\[\\s*+\\(", "a printed Python list"),
            new UnsupportedFormat(
                    "\\s*+<NUMBER OF (?:ZONES|NODES)>",
                    "in the TNTP format; delete the lines above the ~, and the ~ itself, to read it as a table"),
            new UnsupportedFormat("(?i)\\s*+nodedef>", "in the GDF format"),
            new UnsupportedFormat("(?i)\\s*+\\*node (?:data|properties)", "in the VNA format"),
            new UnsupportedFormat(COMMENTS + "LEDA\\.GRAPH", "in LEDA's format"),
            new UnsupportedFormat("\\s*+\\(tlp ", "in Tulip's format"),
            new UnsupportedFormat(">>(?:di)?(?:graph|sparse)6<<", "in the graph6 format"),
            new UnsupportedFormat(
                    "(?:\\s++|c\\b[^\\r\\n]*+)*+p (?:edges?|col|sp|max|min) ++\\d++ ++\\d", "in the DIMACS format"));

    static boolean detects(FormatId id, String start) {
        return switch (id) {
            case GRAPHML -> startsLike(start, "(?i)" + PROLOG + "graphml[\\s>/]");
            case GEXF -> startsLike(start, "(?i)" + PROLOG + "gexf[\\s>/]");
            case GML -> startsLike(start, GML_GRAPH) || startsLike(start, GML_CREATOR);
            case DOT -> startsLike(start, DOT_GRAPH);
            case PAJEK -> startsLike(start, PAJEK_SECTION) || startsLike(start, PAJEK_TITLE);
            case MTX ->
                startsLike(start, "(?i)\\s*+%++\\s*+matrixmarket")
                        || (hasSizeLine(rows(start)) && !hasVertexZero(start));
            case JSON -> startsLike(start, "\\s*+(?:\\{\\s*+\"(?:[^\"\\\\]++|\\\\.)*+\"\\s*+:|\\[\\s*+[\\[{\"\\d])");
            case DL -> startsLike(start, DL_HEADER);
            case METIS -> isMetis(start);
            case ADJLIST -> start.startsWith(AdjacencyList.TITLE) || startsLike(start, "#[^\\r\\n]*+\\R# GMT ");
            case EDGELIST -> startsLike(start, KONECT);
            case CSV, TSV, MATRIX, CYTOSCAPE, GRAPHOLOGY, SIF, LGL, TGF -> false;
        };
    }

    /** Whether a text is plainly an edge list, whatever its file is called. */
    static boolean isPlainEdgeList(String start, FormatId named) {
        if (named == FormatId.MTX && hasVertexZero(start)) {
            return true;
        }
        List<String> rows = rows(start);
        Pattern pair = Pattern.compile("[\\w.-]++[ \\t,]++[\\w.-]++");
        if (rows.size() < 2 || !rows.stream().allMatch(row -> pair.matcher(row).matches())) {
            return false;
        }
        // The METIS file of a ring has pairs too, but starts with n twice.
        return named != FormatId.METIS || !rows.get(0).matches("(\\d++)\\s++\\1");
    }

    /** Refuses the formats that are known but not read, any of which an edge list reader might take for its own. */
    static void refuseUnsupported(String start) {
        for (UnsupportedFormat unsupported : UNSUPPORTED) {
            if (startsLike(start, unsupported.pattern())) {
                String what = unsupported.what();
                String advice = ", which foaf does not read; export it as GraphML or an edge list";
                throw new BadInputException("this is " + what + (what.matches(".*(;|cut off).*") ? "" : advice));
            }
        }
    }

    private static boolean startsLike(String start, String pattern) {
        return Pattern.compile(pattern).matcher(start).lookingAt();
    }

    /** The first whole lines that are neither blank nor comments. */
    private static List<String> rows(String start) {
        List<String> rows = start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("%") && !line.startsWith("#"))
                .limit(ROWS + 1)
                .toList();
        return rows.subList(0, Math.min(rows.size(), ROWS));
    }

    /** Matrix Market with no banner: "n n m", then pairs. */
    private static boolean hasSizeLine(List<String> rows) {
        return rows.size() > 1
                && rows.get(0).matches("([1-9]\\d*+)\\s++\\1\\s++\\d++")
                && rows.stream().skip(1).allMatch(row -> row.matches("\\d++\\s++\\d++"));
    }

    /** Matrix Market counts from 1. */
    private static boolean hasVertexZero(String start) {
        return Pattern.compile("(?m)^[ \\t]*+(?:0[ \\t]++\\d|\\d++[ \\t]++0\\s)")
                .matcher(start)
                .find();
    }

    /** METIS has no signature. A short text must parse as METIS; a long one must have lines of many lengths. */
    private static boolean isMetis(String start) {
        List<String> rows = rows(start);
        if (rows.isEmpty() || !rows.get(0).matches("[1-9]\\d{0,8}\\s++\\d++(\\s++[01]{1,3}(\\s++\\d++)?)?")) {
            return false;
        }
        try {
            LineReader lines = new LineReader(new ByteArrayInputStream(start.getBytes(UTF_8)));
            new Metis(lines, new ParsedGraphBuilder(ReadOptions.detect())).read();
            // With no edges there are only blank lines to go by, and "1 0" is more likely an edge.
            return rows.size() > 1 || !rows.get(0).matches("[12]\\s.*");
        } catch (BadInputException | IOException e) {
            long vertices = Long.parseLong(rows.get(0).split("\\s", 2)[0]);
            IntStream widths = rows.stream().mapToInt(row -> row.split("\\s++", -1).length);
            return vertices >= rows.size() - 1
                    && rows.stream().allMatch(row -> row.chars().allMatch(c -> c <= ' ' || (c >= '0' && c <= '9')))
                    && widths.distinct().count() > 3;
        }
    }
}
